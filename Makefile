# `make parse` and `make test` set up what they need first. Run with PYTHON=… to choose an interpreter.
PYTHON ?= python3
TEXT ?= 梅の花が咲きました。
BIN := .venv/bin

# A stale compiled module hides its edited source, so the install is redone when one changes.
ENGINE := $(wildcard jampar/*.pxd jampar/*/*.pxd)
SOURCES := setup.py setup.cfg pyproject.toml $(ENGINE) $(ENGINE:.pxd=.py) $(wildcard jampar/dictionary/*.py jampar/dictionary/sources/*.py)
SOURCES += $(wildcard lexicon/*.txt lexicon/words/*.txt)

.PHONY: parse test lint clean

parse: .venv/installed
	@$(BIN)/jmp -t '$(TEXT)'

test: .venv/dev .venv/installed
	$(BIN)/python -m pytest

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: $(SOURCES) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	@touch $@

.venv/dev: setup.cfg | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	@touch .venv/installed $@

clean:
	rm -rf .venv build dist jampar.egg-info lexicon/*.bin jampar/*.so jampar/*/*.so

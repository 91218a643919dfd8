# Each target sets up what it needs in .venv first. Run with PYTHON=… to choose an interpreter.
PYTHON ?= python3
TEXT ?= 太郎は花子が書いた本を読んだ。
export JAMPAR_COMPILE ?= auto
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
INSTALLED := .venv/installed-$(JAMPAR_COMPILE)

# What each built file is made from. A folder is listed too, since its time changes when a file is removed.
sources = $(shell find $(1) -name '*.py' -o -name '*.pxd' -o -name '*.txt' -o -name '*.rules')
DECLARATIONS := $(shell find jampar -name '*.pxd')
ENGINE := $(DECLARATIONS) $(wildcard $(DECLARATIONS:.pxd=.py)) $(shell grep -l '^. Inlined' jampar/*/*.py)
DICTIONARIES := $(call sources,lexicon $(addprefix jampar/,dictionary morphology support text limits.py)) lexicon/words
TABLES := $(call sources,jampar lexicon rules) rules

.PHONY: parse build test test-accurate lint dist clean

parse: build
	@$(BIN)/jmp -f words '$(TEXT)'
	@$(BIN)/jmp -f deps '$(TEXT)'

# The install builds everything, so only after it can make tell what is out of date.
build: $(INSTALLED)
	@$(MAKE) --silent .venv/engine .venv/dictionaries .venv/tables

test: build .venv/dev
	$(BIN)/python -m pytest

# It downloads the pretrained encoder, once.
test-accurate: build .venv/dev
	JAMPAR_REAL_ENCODER=1 $(BIN)/python -m pytest tests/encoder/test_real_encoder.py

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The wheel is built from the sdist. Each is then installed in a new environment outside the checkout, and run.
dist: .venv/packaging
	rm -rf dist build/dist
	JAMPAR_COMPILE=on $(BIN)/python -m build --outdir build/dist
ifeq ($(shell uname),Linux)
	PATH="$(CURDIR)/$(BIN):$$PATH" auditwheel repair --wheel-dir dist build/dist/*.whl
else
	mkdir dist && cp build/dist/*.whl dist
endif
	cp build/dist/*.tar.gz dist
	JAMPAR_COMPILE=on $(BIN)/python tests/installed.py dist/*.whl dist/*.tar.gz

$(BIN)/python:
	@echo 'jampar: making the environment .venv'
	@$(PYTHON) -m venv .venv

# The build tools stay in .venv, so that an edit rebuilds only what it touches.
$(INSTALLED): setup.py setup.cfg pyproject.toml | $(BIN)/python
	@echo 'jampar: installing the build tools and the source dictionaries'
	@$(BIN)/python -c 'import tomllib; print(*tomllib.load(open("pyproject.toml", "rb"))["build-system"]["requires"], sep="\n")' > .venv/tools.txt
	@$(PIP) --requirement .venv/tools.txt
	@echo 'jampar: building the dictionaries and the engine, which takes a few minutes'
	@$(PIP) --no-build-isolation --editable .
	@test $(JAMPAR_COMPILE) = debug || $(BIN)/jmp --version
	@rm -f .venv/installed-* && touch .venv/engine .venv/dictionaries .venv/tables $@

.venv/dev: setup.cfg | $(INSTALLED)
	@echo 'jampar: installing what the tests need'
	@$(BIN)/python -c 'import configparser; c = configparser.ConfigParser(); c.read("setup.cfg"); print(c["options.extras_require"]["dev"])' > .venv/dev.txt
	@$(PIP) --requirement .venv/dev.txt
	@touch $@

.venv/packaging: | $(BIN)/python
	@echo 'jampar: installing the packaging tools'
	@$(PIP) build 'auditwheel; sys_platform == "linux"' 'patchelf; sys_platform == "linux"'
	@touch $@

.venv/engine: $(ENGINE)
	@$(BIN)/python setup.py --quiet build_ext --inplace
	@touch $@

.venv/dictionaries: $(DICTIONARIES) | .venv/engine
	@echo 'jampar: building the dictionaries'
	@$(BIN)/python -m jampar.dictionary.build lexicon
	@touch $@

.venv/tables: $(TABLES) | .venv/dictionaries
	@echo 'jampar: building the tables of the rules'
	@$(BIN)/python -c 'import pathlib, jampar.pipeline.prebuild as p; p.build_tables(pathlib.Path("lexicon"))'
	@touch $@

clean:
	rm -rf .venv build dist jampar.egg-info lexicon/*.bin
	find jampar -name '*.so' -delete

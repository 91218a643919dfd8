name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  tests:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.13"]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - name: Keep the pretrained encoder between runs
        uses: actions/cache@v4
        with:
          path: ~/.cache/huggingface
          key: encoder-${{ hashFiles('jampar/encoder/source.py') }}
      - run: .ci/run
        env:
          # PyPI's torch for Linux brings several GB of CUDA, which the tests do not use.
          PIP_EXTRA_INDEX_URL: https://download.pytorch.org/whl/cpu

# Each target sets up what it needs in .venv.
PYTHON ?= python3
BIN := .venv/bin

# Without cached bytecode, each test that starts drc would compile all of it again.
unexport PYTHONDONTWRITEBYTECODE

# Each worker gets a run of neighbouring tests, which share their cached results, and needs only one thread.
PARALLEL := -n auto --dist worksteal
export OPENBLAS_NUM_THREADS := 1

.PHONY: example lint quick test

example: .venv/product
	$(BIN)/drc check examples/kai-0340.yaml

lint: .venv/tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

quick: lint
	$(BIN)/pytest $(PARALLEL) -m "not slow"

test: lint
	$(BIN)/pytest $(PARALLEL) -rs

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/product: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/tools: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: test test-whole lint demo models docs bench bench-formats

# Tests start hundreds of programs, and the bytecode must be there even where Python is told to write none.
test: lint
	$(BIN)/python -m compileall -q src
	$(BIN)/pytest -n auto --dist worksteal

test-whole: $(VENV)/.dev
	$(BIN)/pytest -n auto --dist worksteal -m whole

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

demo: $(VENV)/.plain
	$(BIN)/lcaconv --to ilcd examples/bakery -o build/bakery-ilcd.zip --report build/bakery.html --force
	$(BIN)/lcaconv inspect build/bakery-ilcd.zip
	$(BIN)/lcaconv diff examples/bakery build/bakery-ilcd.zip

models: $(VENV)/.dev
	$(BIN)/python xsd/generate.py

docs: $(VENV)/.dev
	$(BIN)/python scripts/generate_docs.py

bench: $(VENV)/.plain .venv-lavoisier/.ready
	$(BIN)/python benchmarks/run.py --lavoisier .venv-lavoisier/bin/python

bench-formats: $(VENV)/.dev
	$(BIN)/python benchmarks/jsonld.py
	$(BIN)/python benchmarks/simapro.py ../shared/samples/simapro/olca/uslci-2017.zip
	$(BIN)/python benchmarks/into_brightway.py ../shared/corpus

$(VENV)/.plain: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet -e .
	touch $@

$(VENV)/.dev: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet -e ".[dev]"
	touch $(VENV)/.plain $@

.venv-lavoisier/.ready:
	$(PYTHON) -m venv .venv-lavoisier
	.venv-lavoisier/bin/pip install --quiet lavoisier==2.0.15.post1 pint==0.20.1 xmltodict==0.13.0 "setuptools<80"
	touch $@

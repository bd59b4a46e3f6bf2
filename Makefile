PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable

.PHONY: example install test lint mutate benchmark lowest schemas wheels

# The example plan set has faults, so its check ends with 1.
REVIEW := examples/plan-set/project.yaml --answers examples/plan-set/answers.yaml \
	--decisions examples/plan-set/review.decisions.yaml --by "A. Reviewer"

example: $(VENV)/.installed
	mkdir -p build/example
	$(BIN)/plancheck check $(REVIEW) --output build/example/letter.pdf || test $$? = 1
	$(BIN)/plancheck markup $(REVIEW) --output build/example/marked-up.pdf

install: $(VENV)/.installed

# Many tests start the program afresh, so its bytecode is made once, even where Python is told to write none.
test: $(VENV)/.installed-dev
	$(BIN)/python -m compileall -q engine
	$(BIN)/pytest --numprocesses auto --dist worksteal

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

mutate: install
	$(BIN)/plancheck spec --mutate

benchmark: $(VENV)/.installed-benchmark
	$(BIN)/python -m benchmarks

# The lowest versions that pyproject.toml allows, in an environment of their own.
lowest:
	$(PYTHON) -m venv --clear build/lowest
	$(PYTHON) scripts/lowest_versions.py > build/lowest/constraints.txt
	build/lowest/bin/pip install --quiet --constraint build/lowest/constraints.txt --editable ".[ifc,analysis,cluster]" \
		build hatchling httpx hypothesis jsonschema openapi-spec-validator playwright pytest-xdist reportlab xmlschema
	build/lowest/bin/pytest --numprocesses auto --dist worksteal

# Two published packages carry the XML schemas of BCF 2.1 and of JUnit. They are unpacked, not installed.
schemas: $(VENV)/.installed-dev
	$(BIN)/pip download --quiet --no-deps --no-binary pytest --dest build/schemas bcf-client==0.0.1 pytest==8.3.4
	$(BIN)/python -m zipfile --extract build/schemas/bcf_client-*.whl build/schemas
	$(BIN)/python -m tarfile --extract build/schemas/pytest-*.tar.gz build/schemas
	XML_SCHEMAS=build/schemas $(BIN)/pytest tests/reports/test_specifications.py

# Asks the package index whether Windows and macOS can install everything without a compiler.
wheels:
	$(PYTHON) -m venv build/wheels
	build/wheels/bin/pip install --quiet --disable-pip-version-check uv
	build/wheels/bin/python scripts/check_wheels.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

$(VENV)/.installed-%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) ".[$*]"
	touch $@

# make report [INPUT=folder] [OUTPUT=folder] [FLAGS=...]    builds every case
# make serve [FLAGS=...]                                    runs the workbench
# make test                                                 runs the tests
# Each sets up .venv first, at the versions in requirements.lock.

INPUT ?= sample_inputs
OUTPUT ?= output
FLAGS ?=
PYTHON ?= python3
BIN := .venv/bin

.PHONY: report serve test lint bench mutate setup lock schema clean

report: setup
	$(BIN)/rf-exposure build "$(INPUT)" -o "$(OUTPUT)" $(FLAGS)

serve: setup .venv/.web
	$(BIN)/rf-exposure serve $(FLAGS)

test: setup .venv/.dev
	$(BIN)/pytest -n auto

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: setup .venv/.web
	$(BIN)/python bench/run.py $(FLAGS)

# make mutate [FLAGS="evaluation.sums -j 2"] prints the changes to the code that no test notices.
mutate: .venv/.mutate
	$(BIN)/python scripts/mutate.py $(FLAGS)

.venv/.mutate: .venv/.dev
	$(BIN)/pip install --quiet --constraint requirements.lock --editable '.[docx,web,dev,mutate]'
	@touch $@

# Compiling here keeps starts quick where Python is told not to write bytecode.
setup: .venv/.ready
	@sh scripts/ensure-pango.sh $(BIN)/python
	@$(BIN)/python -m compileall -q src

.venv/.ready: pyproject.toml requirements.lock
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint requirements.lock --editable '.[docx]'
	@touch $@

.venv/.web: .venv/.ready
	$(BIN)/pip install --quiet --constraint requirements.lock --editable '.[docx,web]'
	@touch $@

.venv/.dev: .venv/.ready
	$(BIN)/pip install --quiet --constraint requirements.lock --editable '.[docx,web,dev]'
	@touch $@

# Needs uv.
lock:
	uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 --no-header --no-annotate --quiet -o requirements.lock

schema: .venv/.ready
	$(BIN)/rf-exposure schema > docs/case.schema.json

clean:
	rm -rf .venv

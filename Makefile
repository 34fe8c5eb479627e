# make report [INPUT=folder] [OUTPUT=folder] [FLAGS=...]    builds every case
# make serve [JOBS=folder] [FLAGS=...]                      runs the workbench, with its jobs in cases/
# make test                                                 runs the tests
# Each sets up .venv first, at the versions in requirements.lock.

INPUT ?= sample_inputs
OUTPUT ?= output
JOBS ?= cases
FLAGS ?=
PYTHON ?= python3
BIN := .venv/bin
UV := .tools/uv/bin/uv
SCRIPTS := src/rf_exposure/web/static

.PHONY: report serve test test-windows lint bench mutate setup lock schema clean

report: setup
	$(BIN)/rf-exposure build "$(INPUT)" -o "$(OUTPUT)" $(FLAGS)

serve: setup .venv/.web
	$(BIN)/rf-exposure serve "$(JOBS)" $(FLAGS)

# The check of the pages' accessibility comes from npm. Without npm, that test says that it was skipped.
test: setup .venv/.dev $(if $(shell command -v npm),node_modules/.ready)
	$(BIN)/pytest -n auto

# Runs the program in a Python for Windows, under Wine. It is not part of CI.
test-windows: .venv/.dev $(UV)
	sh scripts/windows/set-up.sh $(UV) .tools/windows
	$(BIN)/pytest scripts/windows $(FLAGS)

lint: .venv/.dev node_modules/.ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	node_modules/.bin/eslint $(SCRIPTS)
	node_modules/.bin/prettier --log-level warn --check '$(SCRIPTS)/**/*.js'

node_modules/.ready: package.json package-lock.json
	npm ci --silent --no-audit --no-fund
	@touch $@

bench: setup .venv/.web
	$(BIN)/python bench/run.py $(FLAGS)

# make mutate [FLAGS="evaluation.sums -j 2"] prints the changes to the code that no test notices.
mutate: .venv/.mutate
	$(BIN)/python scripts/mutate.py $(FLAGS)

.venv/.mutate: .venv/.dev
	$(BIN)/pip install --quiet --constraint requirements.lock --editable '.[docx,web,sign,dev,mutate]'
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
	$(BIN)/pip install --quiet --constraint requirements.lock --editable '.[docx,web,sign,dev]'
	@touch $@

# make lock [FLAGS="--upgrade-package pypdf"] rewrites requirements.lock, and keeps every other version that still fits.
lock: $(UV)
	sh scripts/lock.sh $(UV) $(FLAGS)

# uv has an environment of its own, because .venv cannot be set up while the lock is out of date.
$(UV):
	$(PYTHON) -m venv .tools/uv
	.tools/uv/bin/pip install --quiet 'uv>=0.13,<0.14'

schema: .venv/.ready
	$(BIN)/rf-exposure schema > docs/case.schema.json

clean:
	rm -rf .venv .tools node_modules

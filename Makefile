PYTHON ?= $(shell command -v python3.11 || command -v python3)
BIN := .venv/bin
UV := uv==0.13.15
# The oldest client that must open a warehouse. A test uses it.
OLD_DUCKDB := duckdb==1.4.5

.PHONY: install install-spark demo test test-spark lint bench docs lock

install: .venv/installed

.venv/installed: pyproject.toml requirements.lock
	@echo "Installing into .venv ..."
	@test -x $(BIN)/python || $(PYTHON) -m venv .venv
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check $(UV)
	@$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode -r requirements.lock
	@$(BIN)/uv pip install --quiet --python $(BIN)/python --no-deps --editable .
	@echo "Compiling the dbt project ..."
	@$(BIN)/python -m capsettle.pipeline
	@touch $@

install-spark: .venv/spark-installed

.venv/spark-installed: .venv/installed requirements-spark.lock
	@echo "Installing Spark into .venv ..."
	@$(BIN)/uv pip install --quiet --python $(BIN)/python -r requirements-spark.lock
	@touch $@

.venv/old-duckdb: | .venv/installed
	$(BIN)/uv pip install --quiet --python $(BIN)/python --target $@ $(OLD_DUCKDB)

demo: install
	@$(BIN)/capsettle demo

test: install .venv/old-duckdb
	$(BIN)/pytest --numprocesses 2 --dist loadfile

# SPARK_TESTS narrows it to some files.
test-spark: install-spark
	$(BIN)/pytest -m spark $(SPARK_TESTS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 models tests

bench: install
	$(BIN)/python -m benchmark

# After a change to a declaration, a seed or the sample.
docs: install
	$(BIN)/python -m capsettle.manual

# After a change to the dependencies in pyproject.toml.
lock:
	$(BIN)/uv pip compile --quiet --universal --no-header --no-annotate --python-version 3.11 \
		pyproject.toml --group dev --output-file requirements.lock
	$(BIN)/uv pip compile --quiet --universal --no-header --no-annotate --python-version 3.11 \
		pyproject.toml --extra spark --constraints requirements.lock --output-file requirements-spark.lock

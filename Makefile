PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint selfcheck generated

demo: .venv/.runs
	$(BIN)/octt run TC_B_02_CS TC_B_45_CS TC_E_11_CS TC_E_29_CS TC_F_24_CSMS

test: .venv/.develops
	$(BIN)/pytest tests -n auto --dist worksteal -q

lint: .venv/.develops
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/octt lint

selfcheck: .venv/.runs
	$(BIN)/octt selfcheck

generated: .venv/.develops
	$(BIN)/python -m tools.generate

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.runs: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	touch $@

.venv/.develops: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e '.[dev]'
	touch $@ .venv/.runs

PYTHON ?= python3
BIN = .venv/bin

.PHONY: book lab test lint site refresh

book: .venv/installed
	$(BIN)/reliab book

lab: .venv/installed
	$(BIN)/reliab lab

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

site: .venv/installed
	$(BIN)/reliab build --strict

test: .venv/installed
	$(MAKE) --no-print-directory -j2 lint site
	RELIAB_SITE=_build/html $(BIN)/pytest -q -n auto --dist loadscope --nbval --nbval-current-env reliab_core docs tests book exercises README.md

refresh: .venv/installed
	$(BIN)/reliab refresh

.venv/installed: requirements.txt pyproject.toml
	$(PYTHON) tools/install.py
	touch $@

PYTHON ?= python3
BIN := .venv/bin
RENDERERS := tests/renderers/node_modules/.package-lock.json

.PHONY: bench demo site test lint snapshots pictures

demo: .venv/.installed
	$(BIN)/simplex-docs solve samples/carpenter.txt -o build/demo/carpenter.tex
	$(BIN)/simplex-docs solve samples/carpenter.txt -o build/demo/carpenter.md
	@echo "The worked solution is in build/demo/carpenter.tex and build/demo/carpenter.md."

site: .venv/.installed
	$(BIN)/simplex-docs site samples -o build/site --title "The simplex method, worked by example"

# Without npm, the tests that need KaTeX and MathJax skip themselves.
test: .venv/.installed-dev $(if $(shell command -v npm),$(RENDERERS))
	$(BIN)/pytest -n 2

lint: .venv/.installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo

snapshots: .venv/.installed-dev
	$(BIN)/pytest tests/documents/test_snapshots.py --snapshot-update

# Needs pdflatex, and pdftoppm from Poppler.
pictures: .venv/.installed
	$(BIN)/simplex-docs solve samples/carpenter.txt -o build/pictures/carpenter.pdf
	mkdir -p docs/images
	pdftoppm -png -singlefile -r 90 build/pictures/carpenter.pdf docs/images/page
	for style in $(basename $(notdir $(wildcard templates/styles/*.toml))); do \
	  $(BIN)/simplex-docs solve docs/gallery/problem.txt --style $$style \
	    -o build/pictures/$$style.pdf && \
	  pdftoppm -png -singlefile -r 110 build/pictures/$$style.pdf docs/images/$$style || exit 1; \
	done

bench: .venv/.installed build/sage/.installed
	$(BIN)/python benchmarks/run.py --sage build/sage/bin/python

# The peer to compare with, in an environment of its own.
build/sage/.installed:
	$(PYTHON) -m venv build/sage
	build/sage/bin/pip install --quiet --only-binary :all: passagemath-polyhedra==10.8.13
	touch $@

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@ .venv/.installed

$(RENDERERS): tests/renderers/package-lock.json
	cd tests/renderers && npm ci --ignore-scripts --no-audit --no-fund

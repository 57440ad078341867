# Every target sets up what it needs in .venv. It assumes only cargo, make and Python 3.11+.

PYTHON ?= python3
BIN := .venv/bin
SOURCES := Cargo.toml Cargo.lock pyproject.toml $(shell find src -name '*.rs')
export PYO3_PYTHON := $(CURDIR)/$(BIN)/python

.PHONY: build demo test test-install lint format generate bench soak fuzz

build: .venv/built

.venv/bin/maturin:
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet 'maturin>=1.9,<2'

.venv/built: .venv/bin/maturin $(SOURCES)
	env -u CONDA_PREFIX VIRTUAL_ENV="$(CURDIR)/.venv" $(BIN)/maturin develop --release --locked
	touch $@

.venv/tools: pyproject.toml | .venv/built
	$(BIN)/python -c 'import tomllib; print(*tomllib.load(open("pyproject.toml", "rb"))["dependency-groups"]["checks"], sep="\n")' > $@.txt
	$(BIN)/python -m pip install --quiet -r $@.txt
	touch $@

demo: build
	$(BIN)/panelwire demo

test: build .venv/tools
	cargo test --locked
	$(BIN)/pytest -q -n 8 --dist worksteal

# Builds the wheel and the sdist, and installs them and the last commit in new environments.
test-install: build .venv/tools
	$(BIN)/pytest -q -m install

lint: build .venv/tools
	cargo fmt --check
	rustfmt --check --edition 2024 tests/fuzz/fuzz_targets/*.rs
	cargo clippy --locked --all-targets --all-features -- -D warnings
	cargo clippy --locked --manifest-path tests/fuzz/Cargo.toml --target-dir target -- -D warnings
	RUSTDOCFLAGS='-D warnings' cargo doc --locked --no-deps
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy --strict python/panelwire python/generate benches examples
	@# A module with a stub beside it is checked only when it is named.
	$(BIN)/mypy --strict python/panelwire/_model/enums.py
	$(BIN)/mypy --strict python/panelwire/_display/families.py python/panelwire/aio/_families.py

format: .venv/tools
	cargo fmt
	$(BIN)/ruff check --fix-only --quiet
	$(BIN)/ruff format

generate: build .venv/tools
	cd python && ../$(BIN)/python -m generate

bench: build .venv/tools
	cargo build --locked --release --example responder
	$(BIN)/python -m compileall -q python/panelwire
	$(BIN)/python benches/run.py
	cargo bench --locked --bench codec

soak: build .venv/tools
	SOAK_OPERATIONS=1000000 cargo test --locked --release --test soak -- --nocapture
	EXIT_RUNS=200 $(BIN)/pytest -q -n 2 tests/python/test_runtime.py -k exit

# It needs `cargo install cargo-fuzz`.
fuzz:
	for target in decoder address values; do \
	  RUSTC_BOOTSTRAP=1 cargo fuzz run --fuzz-dir tests/fuzz -s none -a $$target -- -max_total_time=60 -max_len=700 || exit; \
	done

name: wheels

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  wheel:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, target: x86_64, native: true }
          - { os: ubuntu-24.04-arm, target: aarch64, native: true }
          # The 32-bit Raspberry Pi OS.
          - { os: ubuntu-24.04, target: armv7, native: false }
          - { os: macos-latest, target: universal2-apple-darwin, native: true }
          - { os: windows-latest, target: x64, native: true }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      # Link with gcc, never with `--zig`: on any processor, such a wheel crashes at exit if daemon
      # threads have calls pending. Python ends those threads with pthread_exit, which glibc unwinds
      # with libgcc. zig links LLVM's unwinder into the module, so Rust's frames hand libgcc's state
      # to LLVM's _Unwind_GetLanguageSpecificData, which cannot read it. The tests of exit in
      # test_runtime.py catch such a wheel.
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: auto
          args: --release --locked --out dist
      - name: Demo and tests
        if: matrix.native
        shell: bash
        run: |
          python -m pip install --upgrade pip
          python -m pip install dist/*.whl --group checks
          python -m panelwire demo
          # Without the source, the tests import the wheel.
          mv python/panelwire python/unused
          # With CI set, a test that lacks a system program would fail instead of skipping.
          CI= python -m pytest -q -n 4 --ignore tests/python/test_project.py
      - name: Demo and tests, emulated
        if: ${{ !matrix.native }}
        uses: uraimo/run-on-arch-action@v3
        with:
          arch: armv7
          distro: bookworm
          install: apt-get update -q && apt-get install -qy python3-venv python3-pandas
          run: |
            python3 -m venv --system-site-packages /tmp/venv
            /tmp/venv/bin/pip install "$(echo dist/*.whl)[serve]" pytest pytest-timeout python-samsung-mdc nec-pd-sdk
            /tmp/venv/bin/panelwire demo
            mv python/panelwire python/unused
            CI= /tmp/venv/bin/pytest -q --ignore tests/python/test_project.py --ignore tests/python/test_docs.py --ignore tests/python/test_examples.py --ignore tests/python/test_typing.py
      - uses: actions/upload-artifact@v4
        with:
          name: wheel-${{ matrix.os }}-${{ matrix.target }}
          path: dist

  sdist:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: PyO3/maturin-action@v1
        with:
          command: sdist
          args: --out dist
      - uses: actions/upload-artifact@v4
        with:
          name: sdist
          path: dist

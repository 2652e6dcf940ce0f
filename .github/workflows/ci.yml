name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    name: linux (${{ matrix.part }})
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        part: [checks, test, soak, simulate, fleet, stores, runtimes, install, windows]
        # The suites install these by themselves only as root.
        include:
          - { part: fleet, apt: redis-server }
          - { part: stores, apt: redis-server postgresql }
          - { part: windows, apt: wine wine64 }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - if: matrix.apt
        run: sudo apt-get update && sudo apt-get install -y --no-install-recommends ${{ matrix.apt }}
      - run: bash .ci/run ${{ matrix.part }}

  # The same tests as under Wine, and those that Wine cannot run.
  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npx -y pnpm@10 test:windows

  # The command, and the node adapter's files and lock.
  macos:
    runs-on: macos-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: >-
          npx -y pnpm@10 test
          tests/cli/batch.test.ts
          tests/cli/commands.test.ts
          tests/cli/invocation.test.ts
          tests/cli/login.test.ts
          tests/cli/out-and-inputs.test.ts
          tests/cli/references.test.ts
          tests/cli/saving.test.ts
          tests/cli/signals.test.ts
          tests/generate/macos-lock.test.ts
          tests/generate/save-asset.test.ts

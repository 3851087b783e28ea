name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container: rust:bookworm
    timeout-minutes: 60
    env:
      WASM_ROUTE: debian
      CHROMIUM: /usr/bin/chromium-headless-shell
      CARGO_INCREMENTAL: 0
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: mamba-org/setup-micromamba@v3
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: .ci/install
      # Firefox will not run as root in a home folder that belongs to somebody else.
      - run: HOME=/root npm run test:all

name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      # For the consumer tests of Vitest 5.
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: echo "NODE_22=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # Vite 8, which the consumer tests install, needs npm 11.
      - run: npm install --global npm@11
      - run: .ci/run

name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The package version comes from the tags.
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: bash .ci/run
      - name: Keep the images of failed visual tests
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: visual
          path: artifacts/visual
          if-no-files-found: ignore

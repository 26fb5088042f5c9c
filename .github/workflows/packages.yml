name: packages

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, macos-latest, windows-2022]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: installers/build
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: lockstep-${{ matrix.os }}
          if-no-files-found: error
          path: |
            installers/target/*.tar.gz
            installers/target/*.deb
            installers/target/*.dmg
            installers/target/*.msi

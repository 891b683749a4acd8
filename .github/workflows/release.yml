name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  packages:
    strategy:
      fail-fast: false
      matrix:
        # Java 17's jpackage needs WiX 3, which windows-2022 has.
        os: [ubuntu-22.04, ubuntu-22.04-arm, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: releng/package --nebula
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          releng/install-packages xvfb
          xvfb-run -a releng/test-package
      - if: runner.os != 'Linux'
        run: releng/test-package
      - if: runner.os == 'macOS'
        run: cd target/package && for image in *.dmg; do mv "$image" "${image%.dmg}-$(uname -m).dmg"; done
      - uses: actions/upload-artifact@v4
        with:
          name: package-${{ matrix.os }}
          path: target/package

  archives:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: ./test -Pnebula
      - uses: actions/upload-artifact@v4
        with:
          name: archives
          path: |
            releng/org.ringarray.nebula.product/target/products/ringarray-*.*
            releng/org.ringarray.nebula.product/target/*.zip
            releng/org.ringarray.site/target/*.zip

  draft:
    if: github.ref_type == 'tag'
    needs: [packages, archives]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
      - run: find . -type f -print0 | xargs -0 gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

# A tag such as v1.0.0, matching FyneApp.toml, drafts a release with the
# packages for all three systems.
name: Release

on:
  push:
    tags: ["v*"]

jobs:
  linux-and-windows:
    runs-on: ubuntu-22.04 # the oldest C library that the packages then need
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - name: The tag is the version
        run: grep -F "Version = \"${GITHUB_REF_NAME#v}\"" FyneApp.toml
      - run: .ci/run
      - run: make package
      - uses: actions/upload-artifact@v4
        with:
          name: linux-and-windows
          path: dist/tanim*

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - run: packaging/macos/build-app.sh
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: dist/tanim*

  release:
    needs: [linux-and-windows, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum tanim* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes tanim* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}

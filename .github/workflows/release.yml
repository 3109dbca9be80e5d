# A tag such as v1.0.0, matching FyneApp.toml, drafts a release with the
# packages for all three systems.
name: Release

on:
  push:
    tags: ["v*"]

jobs:
  linux-and-windows:
    runs-on: ubuntu-latest
    container: ubuntu:22.04 # its C library is the oldest that docs/install.md promises
    steps:
      - name: Let Go fetch modules
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - name: The tag is the version
        run: grep -F "Version = \"${GITHUB_REF_NAME#v}\"" FyneApp.toml
      - run: .ci/run
      - run: make package
        env:
          OLDEST_GLIBC: "2.35"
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

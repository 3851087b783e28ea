# A tag makes a release. Started by hand, this only builds. docs/development.md has the setup.
name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    uses: ./.github/workflows/test.yml

  web:
    runs-on: ubuntu-latest
    # For the smallest wasm, which the stated sizes are of.
    container: rust:bookworm
    env:
      WASM_ROUTE: debian
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - name: Check that the versions agree with the tag
        if: github.ref_type == 'tag'
        run: |
          test "v$(node -p 'require("./package.json").version')" = "$GITHUB_REF_NAME"
          test "v$(cargo pkgid anchored-triangle | sed 's/.*@//')" = "$GITHUB_REF_NAME"
      - name: Build the package and the site
        run: |
          npm run build
          mkdir release
          # npm checks this address against the repository that publishes.
          npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          npm pack --pack-destination release
          cp site/{anchored-triangle.min.js,anchored-triangle-full.min.js,anchored-triangle-studio.html,THIRD-PARTY-NOTICES.txt} release
          python3 -m zipfile --create release/anchored-triangle-site.zip site
      - uses: actions/upload-artifact@v6
        with:
          name: release-web
          path: release
      - uses: actions/upload-artifact@v6
        with:
          name: built-by-npm
          path: |
            crate/python/anchored_triangle/widget.js
            crate/python/anchored_triangle/THIRD-PARTY-NOTICES.txt
          retention-days: 1

  native:
    needs: web
    strategy:
      fail-fast: false
      matrix:
        # The Linux wheels link against an old glibc, and the Linux commands need none.
        include:
          - system: linux-x86_64
            os: ubuntu-latest
            targets: x86_64-unknown-linux-musl
            wheel: --zig --compatibility manylinux2014 --sdist
          - system: linux-aarch64
            os: ubuntu-24.04-arm
            targets: aarch64-unknown-linux-musl
            wheel: --zig --compatibility manylinux2014
          - system: macos
            os: macos-latest
            targets: aarch64-apple-darwin x86_64-apple-darwin
            wheel: --target universal2-apple-darwin
          - system: windows-x86_64
            os: windows-latest
            targets: x86_64-pc-windows-msvc
    runs-on: ${{ matrix.os }}
    env:
      SYSTEM: ${{ matrix.system }}
      TARGETS: ${{ matrix.targets }}
      WHEEL_FLAGS: ${{ matrix.wheel }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: actions/download-artifact@v7
        with:
          name: built-by-npm
          path: crate/python/anchored_triangle
      - name: Install Rust
        run: |
          rustup update stable && rustup default stable
          xargs rustup target add <<< "$TARGETS"
      - name: Build the wheel, and try it
        run: |
          pip install "maturin[zig]>=1.9.4,<2"
          xargs maturin build --release --manifest-path crate/python/Cargo.toml --out release <<< "$WHEEL_FLAGS"
          pip install release/*.whl
          python -c 'import anchored_triangle as at; assert at.largest(at.preset("nine-gon")).area == 6920000'
      - name: Build the command, and try it
        run: |
          programs=()
          for target in $TARGETS; do
            cargo build --release --locked --package anchored-triangle-cli --target "$target"
            programs+=("target/$target/release/anchored-triangle")
          done
          folder="anchored-triangle-$SYSTEM"
          mkdir "$folder"
          cp LICENSE crate/python/anchored_triangle/THIRD-PARTY-NOTICES.txt "$folder"
          case "$SYSTEM" in
            macos) lipo -create "${programs[@]}" -output "$folder/anchored-triangle" ;;
            windows*) cp "${programs[0]}.exe" "$folder" ;;
            *) cp "${programs[0]}" "$folder" ;;
          esac
          "$folder/anchored-triangle" solve --preset nine-gon --json | grep 6920000
          case "$SYSTEM" in
            windows*) python -m zipfile --create "release/$folder.zip" "$folder" ;;
            *) tar -czf "release/$folder.tar.gz" "$folder" ;;
          esac
      - uses: actions/upload-artifact@v6
        with:
          name: release-${{ matrix.system }}
          path: release

  github:
    # A run that is started by hand can be on a tag too.
    if: github.event_name == 'push'
    needs: [test, web, native]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: release-*
          merge-multiple: true
          path: release
      - run: gh release create "$GITHUB_REF_NAME" release/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  npm:
    if: vars.PUBLISH_NPM == 'true'
    needs: github
    runs-on: ubuntu-latest
    environment: release
    permissions:
      id-token: write
    steps:
      # Trusted publishing needs npm 11.5.1, which is newer than that of Node 22.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/download-artifact@v7
        with:
          name: release-web
      - run: npm publish ./anchored-triangle-*.tgz

  pypi:
    if: vars.PUBLISH_PYPI == 'true'
    needs: github
    runs-on: ubuntu-latest
    environment: release
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: release-*
          merge-multiple: true
          path: release
      # Only Python's files have an underscore in the project's name.
      - run: mkdir dist && mv release/anchored_triangle-* dist
      - uses: pypa/gh-action-pypi-publish@release/v1

  crate:
    if: vars.PUBLISH_CRATE == 'true'
    needs: github
    runs-on: ubuntu-latest
    environment: release
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup update stable && rustup default stable
      - id: auth
        uses: rust-lang/crates-io-auth-action@v1
      - run: cargo publish --locked --package anchored-triangle
        env:
          CARGO_REGISTRY_TOKEN: ${{ steps.auth.outputs.token }}

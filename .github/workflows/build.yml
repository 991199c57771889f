name: Build and test

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: ./build.sh test
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: artifacts/packages
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: linux
          path: |
            artifacts/test-results
            artifacts/piglit/*.log
            tests/**/*.received.*

  windows:
    runs-on: windows-2025
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: msys2/setup-msys2@v2
        id: msys2
        with:
          install: mingw-w64-i686-gcc mingw-w64-x86_64-gcc
      - name: Find the C compilers and the OpenGL registry
        run: |
          $msys2 = '${{ steps.msys2.outputs.msys2-location }}'
          "$msys2\mingw32\bin", "$msys2\mingw64\bin" | Add-Content $env:GITHUB_PATH
          Invoke-WebRequest https://raw.githubusercontent.com/KhronosGroup/OpenGL-Registry/main/xml/gl.xml -OutFile "$env:RUNNER_TEMP\gl.xml"
          "GlRegistry=$env:RUNNER_TEMP\gl.xml" | Add-Content $env:GITHUB_ENV
      - run: ./build.ps1 test
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: windows
          path: |
            artifacts/packages
            artifacts/test-results

  # The packages are those made on Linux, which have the libraries of both systems.
  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: linux
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - name: Attach the zip and the packages, whose version must be the tag's
        run: |
          version=${GITHUB_REF_NAME#v}
          ls "OpenGL32-$version.zip"
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --title "OpenGL32 $version" --generate-notes
          gh release upload "$GITHUB_REF_NAME" "OpenGL32-$version.zip" ./*."$version".nupkg --clobber

#!/bin/sh
# Writes the first inputs of tests/fuzz/playlist.c into the folder $1.
set -eu

cp examples/hello.yaml "$1/hello"
{ grep -v picture examples/shop.yaml && printf '\f' && cat examples/glyphs.yaml; } >"$1/glyphs"
{ grep -v '^glyphs' examples/shop.yaml && printf '\f' && cat examples/sun.gif; } >"$1/picture"
iconv -t CP874 -f UTF-8 examples/hello.yaml >"$1/thai"

#!/bin/sh
# Writes small BMP files of many kinds into a folder, and adds BMP Suite if it is at hand.
set -eu

folder=${1:?usage: tests/fuzz/bmp-seeds.sh DIR}
suite=${SCANRIG_SHARED:-$(dirname "$0")/../../../shared}/data/bmpsuite

for version in bmp2 bmp3 bmp; do
    convert rose: -resize 9x7 "$version:$folder/$version-24.bmp"
    for colours in 2 16 40; do
        for coding in none rle; do
            convert rose: -resize 9x7 -colors $colours -type palette -compress $coding \
                "$version:$folder/$version-$colours-$coding.bmp"
        done
    done
done
convert rose: -resize 9x7 -alpha set "$folder/alpha.bmp"
convert rose: -resize 9x7 -define bmp:subtype=RGB565 "$folder/565.bmp"
[ ! -d "$suite" ] || cp -f "$suite"/[gq]/*.bmp "$folder"

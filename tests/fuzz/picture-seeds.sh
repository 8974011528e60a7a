#!/bin/sh
# Writes small pictures of every format but BMP into a folder.
set -eu

cd "${1:?usage: tests/fuzz/picture-seeds.sh DIR}"

for format in png jpg gif pbm pgm ppm; do
    convert rose: -resize 17x11 -strip "plain.$format"
    convert rose: -resize 17x11 -strip -interlace plane -compress none "other.$format"
done
convert rose: -resize 17x11 -strip -colorspace CMYK inks.jpg
convert rose: -resize 17x11 -strip -alpha set png64:deep.png
convert -dispose previous plain.png -dispose background -page +3+2 plain.pbm plain.pgm moving.gif
# An Exif block with orientation 6, after the JPEG's first marker.
{
    printf '\377\330\377\341\0\34Exif\0\0MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0\6'
    tail -c +3 plain.jpg
} >turned.jpg

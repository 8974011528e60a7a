#!/bin/sh
# Makes FOLDER/picture.bmp, and FOLDER/camera.s16: four frames of hacktv's PAL colour test card.
set -eu

folder=${1:?usage: tools/demo_inputs.sh FOLDER}
frame_bytes=$((2 * 27000000 / 25))
mkdir -p "$folder"

ffmpeg -v error -nostdin -y -f lavfi -i mandelbrot=size=1280x960:start_x=-0.7:start_y=0:start_scale=2.4:inner=black \
    -vf format=gray,format=gbrp,pseudocolor=preset=magma,scale=640:480 -frames:v 1 -pix_fmt bgr24 "$folder/picture.bmp"

# The test card has no end: hacktv stops when head closes the pipe.
timeout 60 hacktv -m pal -s 27000000 -G 1 -o file:/dev/stdout test:colourbars 2>"$folder/hacktv.log" |
    head -c $((4 * frame_bytes)) >"$folder/camera.s16"
if [ "$(wc -c <"$folder/camera.s16")" -ne $((4 * frame_bytes)) ]; then
    cat "$folder/hacktv.log" >&2
    echo "hacktv did not make the camera signal" >&2
    exit 1
fi
rm "$folder/hacktv.log"

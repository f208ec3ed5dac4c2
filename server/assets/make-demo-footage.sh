#!/usr/bin/env bash
# Regenerates the demo's footage and posters, which are committed so that the demo needs no ffmpeg.
set -euo pipefail
cd "$(dirname "$0")/demo"
masters=$(mktemp -d)
trap 'rm -r "$masters"' EXIT

# Each outline gives a layer's top edge as a share of the picture's height. $2 shifts it, to tell layers apart.
peaks() { echo "$1-0.075*asin(sin(X/97+$2))-0.035*asin(sin(X/41+2*$2))-0.008*sin(X/11)"; }
dunes() { echo "$1-0.06*sin(X/150+$2)-0.025*sin(X/67+3*$2)"; }
waves() { echo "$1+0.08-0.022*abs(sin(X/46+$2))-0.008*sin(X/120)"; }
towers() { echo "$1+0.12-0.26*abs(sin(floor(X/(34+5*$2))*(7.1+$2)))"; }

# publish NAME CRF INPUTS…: encodes a video and its poster.
publish() {
  ffmpeg -loglevel error -y "${@:3}" -c:v libx264 -pix_fmt yuv420p -crf "$2" -g 48 -c:a aac -b:a 12k \
    -movflags +faststart -fflags +bitexact "$1.mp4"
  ffmpeg -loglevel error -y -ss 1 -i "$1.mp4" -frames:v 1 -vf scale=640:-1 -q:v 4 -fflags +bitexact "$1.jpg"
}

# scene NAME SECONDS OUTLINE SKY HORIZON FAR MIDDLE NEAR SUN-X: three layers that pan past a rising sun.
scene() {
  local still="trim=end_frame=1,format=rgba" hold="loop=-1:1,setpts=N/24/TB" colours=("$6" "$7" "$8") graph
  graph="gradients=s=960x540:r=24:c0=$4:c1=$5:x0=480:y0=0:x1=480:y1=400,$still,$hold[sky];"
  graph+="color=0xfff6df:s=320x320:r=24,$still,geq=r='r(X,Y)':g='g(X,Y)':b='b(X,Y)':"
  graph+="a='max(255*clip(46-hypot(X-160,Y-160),0,1),110*pow(max(0,1-hypot(X-160,Y-160)/160),2))',$hold[sun];"
  graph+="[sky][sun]overlay=$9:'50-3*t'[under0]"
  for layer in 0 1 2; do
    graph+=";color=${colours[layer]}:s=1800x540:r=24,$still,geq=r='r(X,Y)':g='g(X,Y)':b='b(X,Y)':"
    graph+="a='255*clip(Y-H*($($3 "(0.56+0.14*$layer)" $((layer + 1)))),0,1)',$hold[layer$layer];"
    graph+="[under$layer][layer$layer]overlay='-n*$layer':0:format=yuv444[under$((layer + 1))]"
  done
  ffmpeg -loglevel error -filter_complex "$graph" -map "[under3]" -t "$2" -c:v libx264 -qp 0 -preset ultrafast \
    "$masters/$1.mkv"
  publish "$1" 29 -i "$masters/$1.mkv" -f lavfi -i "sine=frequency=196:beep_factor=2,volume=0.15" -t "$2"
}

scene dusk 16 peaks 0x3d2a6e 0xf59a6b 0xb0588a 0x61336f 0x241638 520
scene alps 12 peaks 0x3f8fd4 0xdff1f8 0x8fb7d1 0x4d8a78 0x1f4d3c 90
scene desert 15 dunes 0xe9825a 0xfbe3a4 0xe39a5c 0xb9613c 0x66301f 420
scene sea 10 waves 0x6fc3c9 0xf3f5df 0x4fa6b0 0x247a90 0x0e4560 200
scene city 14 towers 0x0c1533 0x5169a8 0x2e3f73 0x19254d 0x080d1f 600
scene fields 8 dunes 0x8ec9ee 0xfdf6d8 0xb7cf7a 0x74a650 0x35692f 330

# film NAME SHOT…: cuts scenes together. A shot is "SCENE SECONDS PITCH [FILTER]", and its chord moves with it.
film() {
  local inputs=() graph="" joined="" index=0 shot scene seconds pitch filter
  for shot in "${@:2}"; do
    read -r scene seconds pitch filter <<<"$shot"
    inputs+=(-i "$masters/$scene.mkv")
    graph+="[$index]trim=end_frame=$((seconds * 24)),setpts=N/24/TB,${filter:-null},format=yuv420p[picture$index];"
    graph+="aevalsrc='0.03*sin(PI*t/$seconds)*(sin(2*PI*$pitch*t)+sin(3*PI*$pitch*t))':s=22050:d=$seconds[sound$index];"
    joined+="[picture$index][sound$index]"
    index=$((index + 1))
  done
  publish "$1" 24 "${inputs[@]}" -filter_complex "$graph${joined}concat=n=$index:a=1" -r 24
}

title() { echo "drawtext=font=Serif:text='$1':fontsize=$2:fontcolor=$3:x=(w-tw)/2:y=$4"; }
slogan=$(title "From field to glass" 64 0x24481f 200)
name=$(title "T H E   B R E W E R Y" 34 0xfff6df 470)
black="drawbox=c=black:t=fill"
cold="hue=s=0.45,colorbalance=rm=-0.2:bm=0.2:rh=-0.25:bh=0.2"

# Version 2 opens on a new shot, loses the slogan and the city, swaps two shots, is warmer, and ends sooner.
film brewery-1 "fields 5 220 $slogan" "alps 4 247" "desert 5 165" "city 3 147" "dusk 6 196 $cold,$name" \
  "dusk 3 0 $black"
film brewery-2 "sea 3 294" "fields 5 220" "desert 5 165" "alps 4 247" "dusk 6 196 $name" "dusk 1 0 $black"

#!/bin/sh
# Writes web/static/fonts: subsets of TeX Gyre Pagella and its mathematical companion, as WOFF2.
# It needs Debian's fonts-texgyre, fonts-texgyre-math, python3-fonttools and python3-brotli.
set -eu
cd "$(dirname "$0")/../web/static/fonts"
fonts=/usr/share/texmf/fonts/opentype/public

subset() {
	python3 -m fontTools.subset "$fonts/$1" --output-file="$2.woff2" --flavor=woff2 --unicodes="$3" --layout-features+=smcp,lnum,tnum,ssty
}

text=20-7E,A0-FF,2010-2026,2212
for style in regular italic bold; do
	subset "tex-gyre/texgyrepagella-$style.otf" "text-$style" "$text"
done
# Greek, accents, letterlike symbols, arrows, operators, brackets, and the italic and blackboard letters.
subset tex-gyre-math/texgyrepagella-math.otf math \
	"$text,2C6-2DC,300-30C,391-3F5,2032-2064,2100-214F,2190-21D5,2200-22FF,2308-230B,239B-23AE,25A0-25CF,2713,27E6-27FC,2A01,2A7D-2A7E,1D434-1D467,1D52A,1D538-1D550,1D6E2-1D71B"

#!/bin/sh
# Remakes the fonts in this folder. They are subsets of Latin Modern Math 1.959 and Latin Modern
# Roman 10, by B. Jackowski, J. M. Nowacki and P. Strzelczyk; no glyph is changed.
# Needs Debian's fonts-lmodern, and `pip install fonttools brotli`.
set -eu
cd "$(dirname "$0")"
from=/usr/share/texmf/fonts/opentype/public
latin=20-7E,A0-17F,2010-2026,20AC,2212
signs=2C6-2DC,300-332,338,391-3F5,2032-2037,2061,20D7,2102-2134,2190-2195,21A6,21D0-21D4
signs=$signs,2200-22A5,22C5-22C6,22EE-22F1,2308-230B,25CB,2713,27E8-27E9,27F5-27FA,2A7D-2A7E,2AAF-2AB0
# Bold, italic, bold italic, script, double-struck, sans-serif, typewriter, Greek and digits.
alphabets=1D400-1D4B5,1D538-1D550,1D5A0-1D5D3,1D670-1D755,1D7CE-1D7D7

subset() {
  pyftsubset "$from/$1" --output-file="$2" --unicodes="$3" --layout-features="$4" \
    --flavor=woff2 --no-hinting --desubroutinize --name-IDs='*'
}
# The MATH table keeps the larger sizes and the parts of every bracket in the subset.
subset lm-math/latinmodern-math.otf math.woff2 "$latin,$signs,$alphabets" ""
subset lm/lmroman10-regular.otf text.woff2 "$latin" kern,liga
subset lm/lmroman10-bold.otf text-bold.woff2 "$latin" kern,liga
{
  echo "math.woff2, text.woff2 and text-bold.woff2 are subsets of Latin Modern Math and Latin Modern"
  echo "Roman, copyright B. Jackowski, J. M. Nowacki and P. Strzelczyk, on behalf of TeX users groups."
  echo "The complete fonts are at https://www.gust.org.pl/projects/e-foundry. Their licence follows."
  echo
  cat /usr/share/texmf/doc/fonts/lm-math/GUST-FONT-LICENSE.txt
} > GUST-FONT-LICENSE.txt

#!/usr/bin/env bash
# Makes the Debian package of the build folder given, unpacks it elsewhere, and uses what it holds.
set -euo pipefail
example=$(realpath "$(dirname "$0")/../../resources/example")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

expect() {
    grep -qF -- "$1" <<<"$2" || { echo "Expected “$1” in: $2" >&2 && exit 1; }
}

cpack --config "$1/CPackConfig.cmake" -B made
dpkg-deb --extract made/agogic_*.deb root
depends=$(dpkg-deb --field made/agogic_*.deb Depends)
for needed in libqt6widgets6 libfluidsynth qt6-qpa-plugins soundfont nodejs; do
    expect "$needed" "$depends"
done
# The names that are not found by dpkg-shlibdeps could be wrong.
tr ',' '\n' <<<"$depends" | awk '!/[(|]/ { print $1 }' | xargs apt-cache show >/dev/null

share=$scratch/root/usr/share
desktop-file-validate "$share/applications/org.agogic.Agogic.desktop"
test -s "$share/icons/hicolor/scalable/apps/agogic.svg"
# The project has no home page to name.
findings=$(appstreamcli validate --no-net "$share/metainfo/org.agogic.Agogic.metainfo.xml" || true)
expect "alidation" "$findings"
if grep -E '^[EW]:' <<<"$findings" | grep -v url-homepage-missing; then
    exit 1
fi
update-mime-database "$share/mime" 2>/dev/null
expect 'application/x-agogic-project:*.agogic' "$(cat "$share/mime/globs2")"
expect 'screenshot' "$(zcat "$share/man/man1/agogic.1.gz")"
expect 'sensitivity' "$(zcat "$share/man/man1/agogic-cli.1.gz")"

expect musescore3 "$(dpkg-deb --field made/agogic_*.deb Suggests)"
expect 'Lesser General Public License' "$(cat "$share/doc/agogic/copyright")"
expect 'OPEN FONT LICENSE' "$(cat "$share/doc/agogic/copyright")"

PATH=$scratch/root/usr/bin:$PATH
agogic --example --export figure.svg
expect '<svg' "$(cat figure.svg)"
seq 1 0.5 20 >onsets.txt
expect 'Takt' "$(agogic-cli tempo onsets.txt --language de)"
agogic-cli render onsets.txt -o heard.wav
expect 'max_volume: -' "$(ffmpeg -i heard.wav -af volumedetect -f null - 2>&1 | grep -E 'max_volume: -[0-3]?[0-9]\.')"

# The programs find the helper under any prefix. The cache is new, so that it cannot answer in the helper's place.
export XDG_CACHE_HOME=$scratch/cache
expect 'engrave.mjs verovio verovio/verovio-module-hum.mjs verovio/verovio.mjs verovio/version' \
    "$(find "$share/agogic/engraver" -mindepth 1 -printf '%P\n' | LC_ALL=C sort | paste -sd ' ')"
agogic-cli score "$example/Synthetic_breathing.mid" --score "$example/Waltz.musicxml" -o score.pdf
expect '%PDF' "$(head -c 4 score.pdf)"

#!/usr/bin/env bash
# Plants each kind of fault in a small tree of sources, and expects the check that every build runs to name it.
set -euo pipefail
check=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# FILE INCLUDE
plant() { mkdir -p "$scratch/tree/${1%/*}" && echo "#include $2" >>"$scratch/tree/$1"; }

sound_tree() {
    rm -rf "$scratch/tree"
    plant core/music/a.h '"core/base/a.h"'
    plant core/align/notes/a.h '"core/align/beats/a.h"'
    plant widgets/a.h '<QWidget>'
}

expect() {
    local output
    if output=$(cmake -DROOT="$scratch/tree" -P "$check" 2>&1) || [[ $output != *"$1"* ]]; then
        echo "Expected a failure with “$1”, and got: $output" >&2
        exit 1
    fi
    sound_tree
}

sound_tree
cmake -DROOT="$scratch/tree" -P "$check"

plant core/music/b.cpp '"core/analysis/a.h"'
expect "later layer"
plant widgets/b.cpp '<app/a.h>'
expect "later layer"
plant core/music/b.cpp '"../analysis/a.h"'
expect "not named from the project's root"
plant core/models/tempo/a.h '<QString>'
expect "must not see Qt"
plant core/stray/a.h '<vector>'
expect "in no layer"
plant core/align/beats/a.h '"core/align/audio/a.h"'
plant core/align/audio/a.h '"core/align/notes/a.h"'
expect "in a circle"
plant core/align/a.h '"core/align/notes/a.h"'
plant core/align/notes/b.h '"core/align/b.h"'
expect "in a circle"
for number in {1..50}; do
    plant "core/music/$number.h" '<vector>'
done
expect "holds 51 files"

# Shared by the scripts beside it, which source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cores=$(getconf _NPROCESSORS_ONLN)

# JACK 2 is named, or apt would choose JACK 1 for the sound libraries and remove the other.
build_packages=(
    g++ mold ninja-build cmake pkg-config libgl-dev
    qt6-base-dev qt6-svg-dev qt6-qpa-plugins libqcustomplot-dev libeigen3-dev libpugixml-dev libzip-dev
    libfluidsynth-dev libsndfile1-dev librtaudio-dev librtmidi-dev libjack-jackd2-dev libpulse-dev
    libavformat-dev libavcodec-dev libfftw3-dev libhwy-dev librubberband-dev libsoxr-dev libbz2-dev libuchardet-dev
    libqt6sql6-sqlite
    qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n
    musescore-general-soundfont-small fonts-inter fonts-dejavu-core fonts-liberation fonts-wqy-microhei
)
# Node and npm may have come from elsewhere, in a package that conflicts with Debian's.
command -v node >/dev/null || command -v nodejs >/dev/null || build_packages+=(nodejs)
command -v npm >/dev/null || build_packages+=(npm ca-certificates)
packaging_packages=(help2man dpkg-dev file)
test_packages=(
    "${packaging_packages[@]}" appstream desktop-file-utils shared-mime-info time
    librapidcheck-dev libbenchmark-dev jackd2 pulseaudio pulseaudio-utils poppler-utils ffmpeg chromium
)
clang_packages=(clang libclang-rt-dev clang-format clang-tidy)

install_missing() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian, so nothing is installed for you. Debian calls what is needed: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | grep -x installed >/dev/null ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    echo "Installing: ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq || echo "Going on with the package lists that there are." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

build_in() {
    local folder=$1 settings=()
    shift
    while (($#)) && [[ $1 != --target ]]; do
        settings+=("$1")
        shift
    done
    # The generator counts only for a new folder.
    command -v ninja >/dev/null && export CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}
    cmake -S "$root" -B "$folder" --log-level=WARNING "${settings[@]}"
    cmake --build "$folder" --parallel "$cores" "$@"
}

# Builds in Release. The arguments are CMake settings; with --target, the rest go to the build.
build() {
    build_in "$root/build" -DCMAKE_BUILD_TYPE=Release "$@"
}

# Builds with Clang into the folder of build/ that is named first, under the sanitizers that are named second. The rest
# is as above.
build_sanitized() {
    local folder=$1 sanitizers=$2
    shift 2
    build_in "$root/build/$folder" -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Debug \
        -DCMAKE_CXX_FLAGS_DEBUG=-gline-tables-only -DAGOGIC_TESTS=ON -DAGOGIC_SANITIZERS="$sanitizers" "$@"
}

# Runs the tests of a build folder, but for those with the label that is named second.
run_tests() {
    # Debian 12 has JACK's tools in jackd2, and Debian 13 in a package of their own.
    command -v jack_wait >/dev/null || install_missing jack-example-tools
    local settings=(--test-dir "$1" --output-on-failure --no-tests=error)
    # These play to real sound and MIDI servers by the wall clock. They mostly wait, so the others run meanwhile, at
    # a lower priority. A moment in which the machine stalls can fail one, and it is then tried again by itself.
    local log=$1/real_time.log timed status=0
    ctest "${settings[@]}" --label-regex real_time --parallel 3 >"$log" 2>&1 &
    timed=$!
    nice -n 5 ctest "${settings[@]}" --label-exclude "real_time${2:+|$2}" --parallel "$cores" || status=$?
    if wait $timed; then
        cat "$log"
    else
        local failed
        failed=$(sed -nE 's/^\s+[0-9]+ - (\w+) \(.*/\1/p' "$log" | paste -sd '|')
        echo "Trying again: $failed"
        ctest "${settings[@]}" --label-regex real_time --tests-regex "^($failed)\$" --repeat until-pass:2 || status=$?
    fi
    return $status
}

# One to a line: what Clang needs to read any source, with the include paths of the build that scripts/test makes.
clang_flags() {
    grep -oE -- ' (-I|-isystem )[^ ]+' "$root/build/compile_commands.json" | sed -E 's/^ //; s/^-isystem /-isystem/' |
        sort -u
    printf '%s\n' -std=c++20 -fPIC -DNDEBUG -DQT_NO_DEBUG -DQT_{CORE,GUI,WIDGETS}_LIB -DQCUSTOMPLOT_USE_LIBRARY \
        -D{AGOGIC_VERSION,CLI_PATH,WINDOW_PATH}=__FILE__ -DIS_SANITIZED=0
}

# Shared by the scripts beside it, which source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# It counts only for a new build folder.
export CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}

# JACK 2 is named, or apt would choose JACK 1 for the sound libraries and remove the other.
build_packages=(
    g++ ninja-build cmake pkg-config libgl-dev
    qt6-base-dev qt6-svg-dev qt6-qpa-plugins libqcustomplot-dev libeigen3-dev libpugixml-dev libzip-dev
    libfluidsynth-dev libsndfile1-dev librtaudio-dev librtmidi-dev libjack-jackd2-dev
    libavformat-dev libavcodec-dev libfftw3-dev libhwy-dev librubberband-dev libsoxr-dev libbz2-dev libuchardet-dev
    qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n
    musescore-general-soundfont-small fonts-inter fonts-dejavu-core fonts-wqy-microhei
)
test_packages=(
    clang libclang-rt-dev clang-format clang-tidy librapidcheck-dev libbenchmark-dev
    jackd2 pulseaudio pulseaudio-utils poppler-utils ffmpeg
)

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

# Builds in Release. The arguments are CMake settings; with --target, the rest go to the build.
build() {
    local settings=()
    while (($#)) && [[ $1 != --target ]]; do
        settings+=("$1")
        shift
    done
    cmake -S "$root" -B "$root/build" --log-level=WARNING -DCMAKE_BUILD_TYPE=Release "${settings[@]}"
    cmake --build "$root/build" --parallel "$(getconf _NPROCESSORS_ONLN)" "$@"
}

# Builds with Clang into build/address, under AddressSanitizer and UBSan. The arguments go to the build.
build_sanitized() {
    cmake -S "$root" -B "$root/build/address" --log-level=WARNING -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Debug \
        -DCMAKE_CXX_FLAGS_DEBUG=-gline-tables-only -DAGOGIC_TESTS=ON -DAGOGIC_SANITIZERS=address,undefined
    cmake --build "$root/build/address" --parallel "$(getconf _NPROCESSORS_ONLN)" "$@"
}

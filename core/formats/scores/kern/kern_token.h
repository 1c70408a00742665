#pragma once

#include "core/music/notation.h"

#include <QByteArrayView>

#include <optional>

namespace agogic::formats {

/// The signifiers that a file defines for itself, in its `!!!RDF**kern` records. 0 if it does not.
struct KernSignifiers {
    char cue = 0;
    char above = 0;
    char below = 0;
};

/// A rest, a note, or one note of a chord.
struct KernNote {
    /// Its place, length, staff, voice, id and touch are left to the caller.
    WrittenNote written;
    /// Not yet checked against the range of MIDI. A rest and an unpitched note have none.
    std::optional<int> key;
    /// A note of a chord may leave it to the note before.
    std::optional<double> quarters;
    /// -1 if it is printed on the staff above, and 1 on the one below.
    int staffShift = 0;
    int slursOpened = 0;
    int slursClosed = 0;
    bool hasDot = false;
    bool hasFermata = false;
    bool hasSforzando = false;
};

[[nodiscard]] KernNote parseKernNote(QByteArrayView token, const KernSignifiers& signifiers);

} // namespace agogic::formats

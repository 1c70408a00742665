#pragma once

#include "core/import/note_fingerprint.h"
#include "core/import/timing_shape.h"
#include <map>

namespace agogic::importing {

enum class PieceMatch { Different, Doubtful, Same };

struct PieceVerdict {
    PieceMatch match = PieceMatch::Different;
    /// From 0 to about 1. It chooses among pieces that match alike.
    double similarity = 0;

    auto operator<=>(const PieceVerdict&) const = default;
};

/// Weighs whether two sets of recordings are of one piece. A shared score decides; then the notes, if both have notes;
/// and then length, metre, names and the shape of the timing together.
class PieceEvidence {
public:
    /// The recordings must outlive this object, which remembers their fingerprints.
    [[nodiscard]] PieceVerdict compare(RecordingView first, RecordingView second);

private:
    /// None unless both sets have notes of their own.
    [[nodiscard]] std::optional<double> noteOverlap(RecordingView first, RecordingView second);
    [[nodiscard]] const NoteFingerprint& fingerprintOf(const Recording& recording);

    std::map<const Recording*, NoteFingerprint> fingerprints_;
};

} // namespace agogic::importing

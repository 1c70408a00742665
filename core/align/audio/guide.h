#pragma once

#include "core/align/notes/passages.h"
#include "core/music/alignment.h"

namespace agogic::align {

/// Where to look for the chords of a passage, from onsets that are roughly known.
class Guide {
public:
    /// One or more, rising in position and in time.
    explicit Guide(std::span<const Anchor> onsets);

    [[nodiscard]] bool endsAt(double position) const;
    /// Seconds a quarter note. It is a median, which a pause or a misplaced onset hardly moves.
    [[nodiscard]] double paceAt(double position) const;
    /// As far as the known onsets a few places off, and further beyond the ends.
    [[nodiscard]] TimeRange bandAt(double position) const;

private:
    std::vector<double> positions_;
    std::vector<double> seconds_;
};

} // namespace agogic::align

#pragma once

#include "core/document/recording.h"

#include <span>
#include <vector>

namespace agogic::analysis {

/// A wrong rhythm: gaps between onsets that have other note values than the written ones, while the pulse goes on.
struct Miscount {
    enum class Form {
        Flattened,  ///< A long note and a short one come out equal.
        Dotted,     ///< Two equal notes come out long and short.
        Swung,      ///< The same, less sharply and as a habit.
        Overdotted, ///< The short note of a dotted figure is half as long as written.
        Halved,     ///< Several notes go twice as fast.
        Doubled,    ///< Several notes go half as fast.
        Cut,        ///< A note or a rest loses counts.
        Held        ///< A long note or a rest gains counts.
    };

    Form form = Form::Cut;
    BeatRange beats;
    std::size_t firstOnset = 0;
    std::size_t endOnset = 0;
    /// The pulse around it.
    double secondsPerBeat = 0;

    /// Time only moves from one of its two notes to the other.
    [[nodiscard]] bool isFigure() const { return form <= Form::Overdotted; }
};

/// In order. Only notes that are aligned to a score can show them, and only against a steady pulse.
[[nodiscard]] std::vector<Miscount> findMiscounts(const Recording& recording);

/// The timeline has the recording's onsets.
[[nodiscard]] Timeline withWrittenRhythm(const Timeline& timeline, std::span<const Miscount> miscounts);

/// What a player counts in a bar, in beats: a crotchet, or the metre's own note if that is shorter.
[[nodiscard]] double countOf(const Bar& bar);

} // namespace agogic::analysis

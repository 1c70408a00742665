#pragma once

#include "core/analysis/timing/finding.h"

#include <cstdint>
#include <optional>

namespace agogic::feedback {

/// A number that says how much of a finding there is in a few bars. Less is better.
struct PointMeasure {
    /// `Review` is the size of the finding itself, when those bars are reviewed alone.
    enum class Kind : std::uint8_t { Slips, Wait, TempoChange, Rhythm, Pace, Intonation, HandsApart, Balance, Review };

    Kind kind = Kind::Slips;
    /// For `Pace`, in beats a minute.
    double wantedTempo = 0;
    /// For `Review`.
    FindingKind findingKind = FindingKind::Slips;
    QString cause;

    /// The one that suits a finding of that take.
    [[nodiscard]] static PointMeasure of(const Recording& take, const analysis::Finding& finding);

    /// A microphone cannot tell a wrong note, one hand from the other, or how a key was held.
    [[nodiscard]] bool needsKeys() const { return kind == Kind::Slips || kind >= Kind::HandsApart; }
    /// Up to this there is nothing to put right.
    [[nodiscard]] double tolerance() const;

    /// In whole bars of an aligned take, and up to the next downbeat. None if they hold too little to tell.
    [[nodiscard]] std::optional<double> in(const RecordingPtr& take, BeatRange bars) const;

    /// "Longest wait"
    [[nodiscard]] Message name() const;
    /// "0.8 s"
    [[nodiscard]] Message text(double value) const;
};

} // namespace agogic::feedback

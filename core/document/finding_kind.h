#pragma once

#include <QStringList>

namespace agogic {
inline namespace document {

/// What a finding is about. A lesson saves it with what the teacher made of the finding.
enum class FindingKind {
    Slowing,
    Speeding,
    TempoChange,
    Hesitation,
    Uneven,
    Drift,
    Fermata,
    Restart,
    Skip,
    Unobserved,
    Slips,
    Balance,
    Articulation,
    HandsApart,
    Pedal,
    OverallTempo,
    Departure,
    PhraseEnd,
    Octave,
    Rhythm,
    Shaping,
    WellDone,
    Pace,
    Phrasing,
    Unfollowed,
    Practice,
    Intonation,
    Vibrato
};

/// As JSON, CSV and projects name them, in the order of the enumeration.
[[nodiscard]] const QStringList& findingKindNames();
[[nodiscard]] QString nameOf(FindingKind kind);

} // namespace document
} // namespace agogic

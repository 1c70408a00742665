#pragma once

#include "core/document/recording.h"
#include "core/document/source.h"

#include <variant>

namespace agogic {
inline namespace document {

// The user's edits. A "point" is one of the timeline's onsets, named by a time near it.
namespace edits {

struct ScaleBeat {
    /// Beats for each old one.
    double factor = 2;
};
struct MoveDownbeat {
    int beats = 1;
};
struct MovePoint {
    double fromSeconds = 0;
    double toSeconds = 0;
};
struct AddPoint {
    double seconds = 0;
};
struct RemovePoint {
    double seconds = 0;
};
/// They are snapped to the notes near them.
struct Taps {
    std::vector<double> seconds;
};
/// Says that a printed bar begins at a time.
struct PinBar {
    int bar = 1;
    double seconds = 0;
    /// As `Movement::number`. It may be left at 0 if only one movement has such a bar.
    int movement = 0;
};
struct ClearCorrections {};
/// Says that the estimated metre, beat and downbeat are right.
struct ConfirmBars {};

} // namespace edits

using BeatEdit =
    std::variant<edits::ScaleBeat, edits::MoveDownbeat, edits::MovePoint, edits::AddPoint, edits::RemovePoint,
                 edits::Taps, edits::PinBar, edits::ClearCorrections, edits::ConfirmBars>;

/// Changes the source that the recording's beats came from. Throws `FileError` if the edit does not suit them.
void applyEdit(const BeatEdit& edit, const Recording& shown, SourceRequest& source);

/// Changes the source that sets the recording's metre. Estimated beats are then looked for afresh, but for those that
/// the user has tapped, or has given a size that the new metre can share.
void applyMeter(const MeterChoice& change, const Recording& shown, SourceRequest& source);

/// The time of the likeliest note within reach that was played or heard, or else the time given.
[[nodiscard]] double snappedToPlaying(const Recording& recording, double seconds, double reachSeconds);

[[nodiscard]] std::size_t onsetNearest(const Timeline& timeline, double seconds);

} // namespace document
} // namespace agogic

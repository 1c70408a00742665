#pragma once

#include "core/feedback/review.h"
#include "core/versions/derivation.h"

namespace agogic::feedback {

/// Makes a smoothed version of a take play on through its stops, and through the waits that its review calls
/// hesitations. The tempo model cannot tell those from fermatas and stressed notes, and may have kept them.
/// A state that the user has set stays, and so does the timing of a table of beats or of the papers' own priors.
void closeUpHesitations(versions::DerivedVersion& version, const analysis::Analysis& analysis, const Review& review);
/// The same for a take that has not been analysed.
void closeUpHesitations(versions::DerivedVersion& version, const Recording& take, const ModelSettings& settings);

/// The usual smoothed version, closed up in that way. Throws `FileError` if the take has no beats.
[[nodiscard]] versions::PlaybackSequence smoothedSequenceOf(const analysis::Analysis& analysis, const Review& review);

} // namespace agogic::feedback

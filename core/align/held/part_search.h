#pragma once

#include "core/align/held/tone_follower.h"

namespace agogic::align {

/// A part of a score that a recording holds, and its way through that.
struct FollowedPart {
    Part part;
    ToneEvidence::Texture texture;
    TonePath path;
    /// For each chord of the path, how much better it explains its sound than nothing would, a step.
    std::vector<double> fits;
};

/// Tries the whole score by its harmony, and each of its lines by its pitch, in the order that the sound suggests.
/// Gives nothing if the recording is of other music.
[[nodiscard]] std::optional<FollowedPart> findPart(const Notation& notation, const Tones& tones,
                                                   std::span<const TimingPoint> pins, const Monitor& monitor);

} // namespace agogic::align

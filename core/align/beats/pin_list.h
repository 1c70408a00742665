#pragma once

#include "core/align/beats/beat_finder.h"

#include <span>

// Changes to a list of pins that keep it in order.
namespace agogic::align::beats {

using Pins = std::vector<PinnedBeat>;

/// A first pin that is given twice says that no beat precedes it, as a last pin that joins the next says that none
/// follows.
[[nodiscard]] inline bool opensTake(std::span<const PinnedBeat> pins) {
    return pins.size() >= 2 && pins[0].seconds == pins[1].seconds;
}

/// Runs an edit on pins that are all distinct. It returns whether it has made the first pin open the take.
template <class Edit>
void editPins(Pins& pins, const Edit& edit) {
    const bool opened = opensTake(pins);
    if (opened)
        pins.erase(pins.begin());
    const bool opens = edit() || opened;
    if (opens && !pins.empty())
        pins.insert(pins.begin(), {pins.front().seconds, true});
}

[[nodiscard]] Pins::iterator firstPinFrom(Pins& pins, double seconds);

/// The pin at a time, made if need be. A pin made inside a join carries the join on.
PinnedBeat& pinAt(Pins& pins, double seconds);

/// Takes away the pins from one time to another, and says whether the last of them joined the next.
bool unpin(Pins& pins, double from, double to);

/// The pins that still make sense when each shown beat becomes `factor` beats. The beat at `anchor` stays one.
[[nodiscard]] Pins pinsAtRate(const Pins& pins, std::span<const double> shown, std::size_t anchor, double factor);

} // namespace agogic::align::beats

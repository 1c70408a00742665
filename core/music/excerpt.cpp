#include "core/music/excerpt.h"

#include <algorithm>

namespace agogic {
inline namespace music {
namespace {

double sharedSeconds(const Excerpt& first, const Excerpt& second) {
    double shared = 0;
    for (const TimeRange& one : first) {
        for (const TimeRange& other : second)
            shared += std::max(0.0, std::min<double>(one.to, other.to) - std::max<double>(one.from, other.from));
    }
    return shared;
}

} // namespace

bool holds(const Excerpt& excerpt, double seconds) {
    const auto part = std::ranges::lower_bound(excerpt, seconds, {}, &TimeRange::to);
    return excerpt.empty() || (part != excerpt.end() && part->contains(seconds));
}

bool overlapMostly(const Excerpt& first, const Excerpt& second) {
    return 2 * sharedSeconds(first, second) >= std::min(sharedSeconds(first, first), sharedSeconds(second, second));
}

Performance notesIn(const Excerpt& excerpt, const Performance& whole) {
    if (excerpt.empty())
        return whole;
    Performance part;
    std::ranges::copy_if(whole.notes, std::back_inserter(part.notes),
                         [&](const Note& note) { return holds(excerpt, note.start); });
    // The pedal may hold the last chord after its keys have come up.
    constexpr double ringingSeconds = 5;
    const double start = excerpt.front().from;
    const double end = part.end() + ringingSeconds;
    std::map<std::pair<int, int>, MidiMessage> standing;
    for (const TimedMessage& control : whole.controls) {
        const MidiMessage& message = control.message;
        if (control.time < start)
            standing[{message.status, message.kind() == MidiMessage::Controller ? message.first : 0}] = message;
    }
    for (const auto& [kind, message] : standing)
        part.controls.push_back({start, message});
    std::ranges::copy_if(whole.controls, std::back_inserter(part.controls),
                         [&](const TimedMessage& control) { return control.time >= start && control.time <= end; });
    return part;
}

} // namespace music
} // namespace agogic

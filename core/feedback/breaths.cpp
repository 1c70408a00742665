#include "core/base/tolerances.h"
#include "core/feedback/time_finders.h"

#include <algorithm>

namespace agogic::feedback {

namespace {

/// The seconds of silence after a note of a beat or more that is sung, bowed or blown for its length.
std::optional<double> silenceAfterHeld(const Recording& recording, BeatRange note) {
    constexpr double shortestBeats = 0.9;
    constexpr double leastHeldShare = 0.7;
    constexpr float silentDecibels = 15;
    if (recording.isOfKeyboard() || note.length() < shortestBeats)
        return std::nullopt;
    const Timeline& timeline = recording.knownTimeline();
    const std::vector<float>& decibels = recording.sound->tones.decibels;
    const auto placeOf = [&](double beat) {
        return decibels.begin() +
               std::clamp(static_cast<std::ptrdiff_t>(timeline.secondsAt(beat) / Tones::pitchStepSeconds),
                          std::ptrdiff_t{0}, std::ssize(decibels));
    };
    const std::span<const float> levels(placeOf(note.from), placeOf(note.to));
    if (levels.empty())
        return std::nullopt;
    const float floor = std::ranges::max(levels) - silentDecibels;
    const auto secondsOfSteps = [](std::ptrdiff_t steps) {
        return static_cast<double>(steps) * Tones::pitchStepSeconds;
    };
    const double held = secondsOfSteps(std::ranges::count_if(levels, [floor](float level) { return level > floor; }));
    const double silent = secondsOfSteps(std::ssize(levels)) - held;
    // What is written may be a note and a rest.
    return held > leastHeldShare * 60 / timeline.usualTempo() ? std::optional(silent) : std::nullopt;
}

} // namespace

bool endsInBreath(const Recording& recording, BeatRange note) {
    constexpr double longestBreathSeconds = 1.2;
    const double silent = silenceAfterHeld(recording, note).value_or(0);
    return silent > 0 && silent < longestBreathSeconds;
}

bool isSustained(const Recording& recording, BeatRange note) {
    return silenceAfterHeld(recording, note).value_or(1) < timeTolerance;
}

} // namespace agogic::feedback

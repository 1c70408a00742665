#include "core/models/touch/pedalling.h"

#include "core/base/tolerances.h"
#include "core/music/pedal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace agogic::models {
namespace {

/// The lowest note that is struck in that time, or null.
const Note* bassNoteIn(const std::vector<Note>& notes, double from, double to) {
    const auto first = std::ranges::lower_bound(notes, from, {}, &Note::start);
    const auto end = std::ranges::upper_bound(notes, to, {}, &Note::start);
    return first < end ? &*std::ranges::min_element(first, end, {}, &Note::pitch) : nullptr;
}

} // namespace

PedalDepth::PedalDepth(const Performance& performance) {
    constexpr int deepest = 127;
    for (const auto& [time, message] : performance.controls) {
        if (message.kind() != MidiMessage::Controller || message.first != MidiMessage::sustainPedal)
            continue;
        steps_.push_back({time, static_cast<double>(message.second) / deepest, areaUntil(time)});
        isContinuous_ = isContinuous_ || (message.second > 0 && message.second < deepest);
    }
}

double PedalDepth::areaUntil(double seconds) const {
    const auto after = std::ranges::upper_bound(steps_, seconds, {}, &Step::seconds);
    if (after == steps_.begin())
        return 0;
    const Step& step = *(after - 1);
    return step.areaBefore + step.depth * (seconds - step.seconds);
}

double PedalDepth::meanIn(TimeRange seconds) const {
    const double length = std::max(seconds.to - seconds.from, timeTolerance);
    return std::clamp((areaUntil(seconds.from + length) - areaUntil(seconds.from)) / length, 0.0, 1.0);
}

std::vector<PedalPress> pedalPressesOf(const Performance& performance) {
    // A foot that stays up for longer has left the pedal, and not changed it.
    constexpr double longestChange = 0.6;
    constexpr double usualDelay = 0.4;
    constexpr double earlyReach = 0.1;
    const PedalDepth depth(performance);
    std::vector<PedalPress> presses;
    for (const TimeRange& span : pedalSpansOf(performance)) {
        const double lifted = presses.empty() ? -HUGE_VAL : presses.back().seconds.to.value();
        const bool isChange = span.from - lifted < longestChange;
        const double from = std::min(span.from - usualDelay, isChange ? lifted - earlyReach : HUGE_VAL);
        const double earliest = presses.empty() ? from : std::max(from, presses.back().seconds.from.value());
        PedalPress press{span, depth.meanIn(span)};
        if (const Note* bass = bassNoteIn(performance.notes, earliest, span.from + earlyReach)) {
            press.delay = span.from - bass->start;
            press.lift = isChange ? std::optional(lifted - bass->start) : std::nullopt;
        }
        presses.push_back(press);
    }
    return presses;
}

std::vector<double> soundingEndsOf(const Performance& performance) {
    const std::vector<TimeRange> spans = pedalSpansOf(performance);
    std::array<double, 256> nextStrokes{};
    nextStrokes.fill(HUGE_VAL);
    std::vector<double> ends(performance.notes.size());
    for (std::size_t index = ends.size(); index-- > 0;) {
        const Note& note = performance.notes[index];
        const TimeRange* held = spanAt(spans, note.end);
        const double nextStroke = std::exchange(nextStrokes[note.pitch], note.start);
        ends[index] = held == nullptr ? note.end : std::max(note.end, std::min(held->to.value(), nextStroke));
    }
    return ends;
}

} // namespace agogic::models

#include "core/align/live/live_cursor.h"

#include "core/align/notes/score_follower.h"
#include "core/base/tolerances.h"
#include "core/hearing/live_listener.h"

#include <algorithm>
#include <cmath>

namespace agogic::align {
namespace {

ScorePlace placeOfChord(const Chord& chord) {
    return {chord.measure, chord.offset, chord.writtenPlace};
}

} // namespace

void LiveCursor::moveAlong(std::span<const Step> path, FollowedNote& note) {
    // By ear a note is often missed or taken for the next, which a longer stretch evens out.
    constexpr double cursorBeatsByEar = 4;
    arrivals_.clear();
    for (const Step& step : path) {
        if (step.chord)
            arrive(*step.chord, step.seconds);
        else
            arrivals_.clear();
    }
    if (arrivals_.empty()) {
        answers_.clear();
        return;
    }
    const std::size_t chord = *path.back().chord;
    note.place = placeOfChord(graph_.chords()[chord]);
    note.move = moveTo(chord);
    if (note.move != FollowedNote::Move::WentOn)
        return;
    const double beatQuarters = notation_[note.place->measure].meter.quartersPerBeat();
    const std::optional<double> pace = secondsPerQuarterOver(tempoBeats * beatQuarters);
    if (pace)
        note.tempo = 60 / (*pace * beatQuarters);
    const std::optional<double> ofCursor = isByEar_ ? secondsPerQuarterOver(cursorBeatsByEar * beatQuarters) : pace;
    secondsPerQuarter_ = ofCursor.value_or(
        secondsPerQuarterOver(arrivals_.back().quarters - arrivals_.front().quarters).value_or(secondsPerQuarter_));
}

std::optional<ScorePlace> LiveCursor::lastAnswer() const {
    return answers_.empty() ? std::nullopt : std::optional(placeOfChord(graph_.chords()[answers_.back()]));
}

// Places are compared, and not chords, since each hand alone has chords of its own.
std::optional<double> LiveCursor::quartersBetween(std::size_t from, std::size_t to) const {
    constexpr double longestStepQuarters = 2;
    const std::vector<Chord>& chords = graph_.chords();
    const double step = chords[to].writtenPlace - chords[from].writtenPlace;
    if (step > -positionTolerance && step < longestStepQuarters)
        return step;
    const auto next = std::ranges::find_if(chords[from].successors, [&](const Chord::Successor& each) {
        return std::abs(chords[each.chord].writtenPlace - chords[to].writtenPlace) < positionTolerance;
    });
    return next == chords[from].successors.end() ? std::nullopt : std::optional(next->quarters);
}

FollowedNote::Move LiveCursor::moveTo(std::size_t chord) {
    constexpr std::size_t mostTakenBack = 3;
    // The answer before may have run a little ahead, which is no jump.
    for (; !answers_.empty(); answers_.pop_back()) {
        const std::optional<double> quarters = quartersBetween(answers_.back(), chord);
        if (!quarters)
            continue;
        if (*quarters < positionTolerance) {
            answers_.back() = chord;
            return FollowedNote::Move::Stayed;
        }
        answers_.push_back(chord);
        if (answers_.size() > mostTakenBack + 1)
            answers_.pop_front();
        return FollowedNote::Move::WentOn;
    }
    answers_.push_back(chord);
    return FollowedNote::Move::Jumped;
}

void LiveCursor::arrive(std::size_t chord, double seconds) {
    constexpr double stopRatio = 3;
    constexpr double hastiestRatio = 0.35;
    constexpr double chordSeconds = 0.05;
    const std::optional<double> quarters =
        arrivals_.empty() ? std::nullopt : quartersBetween(arrivals_.back().chord, chord);
    if (!quarters) {
        arrivals_.assign(1, {chord, seconds});
        return;
    }
    const Arrival last = arrivals_.back();
    const double due = *quarters * secondsPerQuarter_;
    const double taken = seconds - last.seconds;
    // An overtone or a brushed key often belongs to the next chord, but it comes with this one.
    const bool isTooSoon = taken < (due > 0 ? std::min(2 * chordSeconds, hastiestRatio * due) : chordSeconds);
    if (*quarters < positionTolerance)
        arrivals_.back().chord = chord;
    else if (due > 0 && taken > std::max(silenceSeconds, stopRatio * due))
        arrivals_.assign(1, {chord, seconds});
    else if (!isTooSoon)
        arrivals_.push_back({chord, seconds, last.quarters + *quarters});
}

std::optional<double> LiveCursor::secondsPerQuarterOver(double quarters) const {
    constexpr double shortestSeconds = 0.1;
    const Arrival& last = arrivals_.back();
    const auto first = std::find_if(arrivals_.rbegin() + 1, arrivals_.rend(), [&](const Arrival& each) {
        return last.quarters - each.quarters > quarters - positionTolerance;
    });
    if (first == arrivals_.rend() || last.seconds - first->seconds < shortestSeconds)
        return std::nullopt;
    return (last.seconds - first->seconds) / (last.quarters - first->quarters);
}

std::optional<ScorePlace> LiveCursor::placeAt(double seconds) const {
    if (arrivals_.empty())
        return std::nullopt;
    const Chord* chord = &graph_.chords()[arrivals_.back().chord];
    if (chord->successors.empty())
        return placeOfChord(*chord);
    const double pace = secondsPerQuarter_ > 0
                            ? secondsPerQuarter_
                            : 60 / (expectedTempo_ * notation_[chord->measure].meter.quartersPerBeat());
    // By ear, quick notes beyond the next may have sounded and not yet been heard.
    const double unheardSeconds = isByEar_ ? 2 * hearing::LiveListener::usualDelaySeconds : 0;
    double quarters = std::clamp((seconds - arrivals_.back().seconds) / pace, 0.0,
                                 std::max(chord->successors.front().quarters, unheardSeconds / pace));
    while (!chord->successors.empty()) {
        const Chord::Successor& step = chord->successors.front();
        const Chord& next = graph_.chords()[step.chord];
        if (quarters < step.quarters - positionTolerance || step.quarters < positionTolerance) {
            if (chord->offset + quarters < notation_[chord->measure].length)
                return ScorePlace{chord->measure, chord->offset + quarters, chord->writtenPlace + quarters};
            const double early = std::clamp(step.quarters - quarters, 0.0, next.offset);
            return ScorePlace{next.measure, next.offset - early, next.writtenPlace - early};
        }
        quarters = std::max(0.0, quarters - step.quarters);
        chord = &next;
    }
    return placeOfChord(*chord);
}

} // namespace agogic::align

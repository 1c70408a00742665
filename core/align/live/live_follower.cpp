#include "core/align/live/live_follower.h"

#include "core/base/tolerances.h"
#include "core/hearing/live_listener.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace agogic::align {
namespace {

ScorePlace placeOfChord(const Chord& chord) {
    return {chord.measure, chord.offset, chord.writtenPlace};
}

FollowerCosts liveCostsOf(LiveFollower::Source source) {
    // Notes that are heard fit less well than keys do.
    constexpr FollowerCosts byEar{1.9};
    return source == LiveFollower::Source::Sound ? byEar : FollowerCosts{};
}

} // namespace

LiveFollower::LiveFollower(std::shared_ptr<const Notation> notation, Source source, double expectedTempo)
    : notation_(std::move(notation)), source_(source), expectedTempo_(expectedTempo), graph_(*notation_),
      search_(graph_, liveCostsOf(source)) {
    if (source == Source::Keys)
        octaveSearch_.emplace(graph_, FollowerCosts{.forgivesOctaves = true});
}

const ScoreFollower& LiveFollower::search(const NoteOnset& onset) {
    constexpr std::size_t fewestDisplaced = 4;
    search_.push(onset);
    search_.flush();
    if (!octaveSearch_)
        return search_;
    octaveSearch_->push(onset);
    octaveSearch_->flush();
    const std::optional<std::size_t> chord = octaveSearch_->chord();
    const PitchSet due = chord ? graph_.chords()[*chord].pitches : PitchSet();
    displaced_ <<= 1;
    displaced_[0] = !due[onset.pitch] && (due << 12 | due >> 12)[onset.pitch];
    return displaced_.count() >= fewestDisplaced ? *octaveSearch_ : search_;
}

bool LiveFollower::isAfterSilence(const NoteOnset& onset) const {
    return seconds_ == 0 || onset.seconds > seconds_ + silenceSeconds;
}

FollowedNote LiveFollower::push(NoteOnset onset) {
    // The noise of a quiet room gives an onset every few seconds, but none as confident as a note that breaks a
    // silence, and no cluster of them.
    constexpr double confidenceOfNote = 0.95;
    constexpr double confidenceOfCluster = 1.5;
    constexpr double clusterSeconds = 1;
    std::erase_if(doubtful_, [&](const NoteOnset& each) { return each.seconds < onset.seconds - clusterSeconds; });
    double confidence = onset.confidence;
    for (const NoteOnset& each : doubtful_)
        confidence += each.confidence;
    if (isAfterSilence(onset) && onset.confidence < confidenceOfNote && confidence < confidenceOfCluster) {
        doubtful_.push_back(onset);
        return {onset.seconds, onset.pitch,
                answers_.empty() ? std::nullopt : std::optional(placeOfChord(graph_.chords()[answers_.back()]))};
    }
    FollowedNote::Move move = FollowedNote::Move::Stayed;
    for (const NoteOnset& each : std::exchange(doubtful_, {}))
        move = std::max(move, follow(each).move);
    FollowedNote note = follow(onset);
    note.move = note.place ? std::max(move, note.move) : note.move;
    return note;
}

FollowedNote LiveFollower::follow(NoteOnset onset) {
    // By ear a note is often missed or taken for the next, which a longer stretch evens out.
    constexpr double cursorBeatsByEar = 4;
    constexpr std::size_t mostRetraced = 96;
    FollowedNote note{onset.seconds, onset.pitch};
    onsetSeconds_.push_back(onset.seconds);
    if (onsetSeconds_.size() > mostRetraced)
        onsetSeconds_.pop_front();
    onset.seconds = seconds_ = std::max(seconds_, onset.seconds);
    const ScoreFollower& believed = search(onset);
    retrace(believed);
    const std::optional<std::size_t> chord = believed.chord();
    if (!chord) {
        answers_.clear();
        return note;
    }
    note.place = placeOfChord(graph_.chords()[*chord]);
    note.move = moveTo(*chord);
    note.isWrong = source_ == Source::Keys && !isWrittenNearby(onset.pitch);
    if (note.move == FollowedNote::Move::WentOn) {
        const double beatQuarters = (*notation_)[note.place->measure].meter.quartersPerBeat();
        const std::optional<double> pace = secondsPerQuarterOver(tempoBeats * beatQuarters);
        if (pace)
            note.tempo = 60 / (*pace * beatQuarters);
        const std::optional<double> ofCursor =
            source_ == Source::Sound ? secondsPerQuarterOver(cursorBeatsByEar * beatQuarters) : pace;
        secondsPerQuarter_ = ofCursor.value_or(
            secondsPerQuarterOver(arrivals_.back().quarters - arrivals_.front().quarters).value_or(secondsPerQuarter_));
    }
    return note;
}

// Places are compared, and not chords, since each hand alone has chords of its own.
std::optional<double> LiveFollower::quartersBetween(std::size_t from, std::size_t to) const {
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

FollowedNote::Move LiveFollower::moveTo(std::size_t chord) {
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

void LiveFollower::arrive(std::size_t chord, double seconds) {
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

void LiveFollower::retrace(const ScoreFollower& search) {
    arrivals_.clear();
    for (std::size_t onset = 0; const AlignmentStep& step : search.lastSteps(onsetSeconds_.size())) {
        if (step.chord)
            arrive(*step.chord, onsetSeconds_[onset]);
        else
            arrivals_.clear();
        ++onset;
    }
}

std::optional<double> LiveFollower::secondsPerQuarterOver(double quarters) const {
    constexpr double shortestSeconds = 0.1;
    const Arrival& last = arrivals_.back();
    const auto first = std::find_if(arrivals_.rbegin() + 1, arrivals_.rend(), [&](const Arrival& each) {
        return last.quarters - each.quarters > quarters - positionTolerance;
    });
    if (first == arrivals_.rend() || last.seconds - first->seconds < shortestSeconds)
        return std::nullopt;
    return (last.seconds - first->seconds) / (last.quarters - first->quarters);
}

bool LiveFollower::isWrittenNearby(std::uint8_t pitch) const {
    const auto holds = [&](std::size_t chord) {
        return graph_.chords()[chord].pitches[pitch] || graph_.chords()[chord].ornamental[pitch];
    };
    const std::size_t chord = answers_.back();
    // One hand may be a note ahead of the other, or behind it.
    return holds(chord) || (chord > 0 && holds(chord - 1)) ||
           std::ranges::any_of(graph_.chords()[chord].successors, [&](const Chord::Successor& next) {
               return next.chordsPassed == 0 && holds(next.chord);
           });
}

std::optional<ScorePlace> LiveFollower::cursorAt(double seconds) const {
    if (arrivals_.empty())
        return std::nullopt;
    const Chord* chord = &graph_.chords()[arrivals_.back().chord];
    if (chord->successors.empty())
        return placeOfChord(*chord);
    const double pace = secondsPerQuarter_ > 0
                            ? secondsPerQuarter_
                            : 60 / (expectedTempo_ * (*notation_)[chord->measure].meter.quartersPerBeat());
    // By ear, quick notes beyond the next may have sounded and not yet been heard.
    const double unheardSeconds = source_ == Source::Sound ? 2 * hearing::LiveListener::usualDelaySeconds : 0;
    double quarters = std::clamp((seconds - arrivals_.back().seconds) / pace, 0.0,
                                 std::max(chord->successors.front().quarters, unheardSeconds / pace));
    while (!chord->successors.empty()) {
        const Chord::Successor& step = chord->successors.front();
        const Chord& next = graph_.chords()[step.chord];
        if (quarters < step.quarters - positionTolerance || step.quarters < positionTolerance) {
            if (chord->offset + quarters < (*notation_)[chord->measure].length)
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

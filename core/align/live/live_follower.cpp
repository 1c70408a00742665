#include "core/align/live/live_follower.h"

#include <algorithm>
#include <utility>

namespace agogic::align {
namespace {

FollowerCosts liveCostsOf(LiveFollower::Source source) {
    // Notes that are heard fit less well than keys do.
    constexpr FollowerCosts byEar{1.9};
    return source == LiveFollower::Source::Sound ? byEar : FollowerCosts{};
}

} // namespace

LiveFollower::LiveFollower(std::shared_ptr<const Notation> notation, Source source, double expectedTempo)
    : notation_(std::move(notation)), source_(source), graph_(*notation_), search_(graph_, liveCostsOf(source)),
      cursor_(*notation_, graph_, expectedTempo, source == Source::Sound) {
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
        return {.seconds = onset.seconds,
                .pitch = onset.pitch,
                .place = cursor_.lastAnswer(),
                .confidence = onset.confidence};
    }
    FollowedNote::Move move = FollowedNote::Move::Stayed;
    for (const NoteOnset& each : std::exchange(doubtful_, {}))
        move = std::max(move, follow(each).move);
    FollowedNote note = follow(onset);
    note.move = note.place ? std::max(move, note.move) : note.move;
    return note;
}

FollowedNote LiveFollower::follow(NoteOnset onset) {
    constexpr std::size_t mostRetraced = 96;
    FollowedNote note{.seconds = onset.seconds, .pitch = onset.pitch, .confidence = onset.confidence};
    onsetSeconds_.push_back(onset.seconds);
    if (onsetSeconds_.size() > mostRetraced)
        onsetSeconds_.pop_front();
    onset.seconds = seconds_ = std::max(seconds_, onset.seconds);
    std::vector<LiveCursor::Step> path;
    for (const AlignmentStep& step : search(onset).lastSteps(onsetSeconds_.size()))
        path.push_back({step.chord, onsetSeconds_[path.size()]});
    cursor_.moveAlong(path, note);
    note.isWrong = note.place && source_ == Source::Keys && !isWrittenNear(*path.back().chord, onset.pitch);
    return note;
}

bool LiveFollower::isWrittenNear(std::size_t chord, std::uint8_t pitch) const {
    const auto holds = [&](std::size_t each) {
        return graph_.chords()[each].pitches[pitch] || graph_.chords()[each].ornamental[pitch];
    };
    // One hand may be a note ahead of the other, or behind it.
    return holds(chord) || (chord > 0 && holds(chord - 1)) ||
           std::ranges::any_of(graph_.chords()[chord].successors, [&](const Chord::Successor& next) {
               return next.chordsPassed == 0 && holds(next.chord);
           });
}

} // namespace agogic::align

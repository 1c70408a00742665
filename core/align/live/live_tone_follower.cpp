#include "core/align/live/live_tone_follower.h"

#include <algorithm>

namespace agogic::align {

LiveToneFollower::Candidate::Candidate(const Notation& whole, Notation own, ToneEvidence::Texture followedBy,
                                       double expectedTempo)
    : part(whole, std::move(own)), texture(followedBy), follower(part, texture),
      cursor(part.notation, part.graph, expectedTempo, true) {}

LiveToneFollower::LiveToneFollower(const Notation& notation, double expectedTempo, double firstSeconds)
    : firstSeconds_(firstSeconds) {
    for (Notation& line : linesOf(notation))
        candidates_.emplace_back(notation, std::move(line), ToneEvidence::Texture::Melody, expectedTempo);
    candidates_.emplace_back(notation, notation, ToneEvidence::Texture::Harmony, expectedTempo);
    candidates_.remove_if([](const Candidate& each) { return each.part.chordCount == 0; });
    believed_ = candidates_.empty() ? nullptr : &candidates_.front();
}

std::vector<FollowedNote> LiveToneFollower::push(const Tones& more) {
    // The start of a note shows in the steps after it.
    constexpr std::size_t stepsAhead = 3;
    constexpr std::size_t stepsKept = 400;
    if (believed_ == nullptr || more.chromaSteps() == 0)
        return {};
    if (const std::size_t spare = followedSteps_ - droppedSteps_; spare > 2 * stepsKept) {
        recent_ = recent_.between(spare - stepsKept, SIZE_MAX);
        droppedSteps_ += spare - stepsKept;
    }
    recent_.append(more);
    const ToneEvidence melody(recent_, ToneEvidence::Texture::Melody);
    const ToneEvidence harmony(recent_, ToneEvidence::Texture::Harmony);
    std::vector<FollowedNote> notes;
    while (followedSteps_ + stepsAhead < droppedSteps_ + recent_.chromaSteps()) {
        const std::size_t step = followedSteps_++ - droppedSteps_;
        const std::array moments{melody.momentAt(step), harmony.momentAt(step)};
        for (Candidate& each : candidates_)
            each.follower.push(moments[static_cast<std::size_t>(each.texture)]);
        chooseBelieved();
        if (const std::optional<FollowedNote> note = noteOfChange())
            notes.push_back(*note);
    }
    return notes;
}

void LiveToneFollower::chooseBelieved() {
    // About what one note tells, so that two which fit alike do not take turns.
    constexpr double lead = 6;
    const auto costOf = [](const Candidate& each) { return each.follower.pathSoFar(0).cost; };
    Candidate& best = *std::ranges::min_element(candidates_, {}, costOf);
    if (costOf(best) + lead < costOf(*believed_)) {
        believed_ = &best;
        answered_ = HeldChord{SIZE_MAX};
    }
}

std::optional<FollowedNote> LiveToneFollower::noteOfChange() {
    constexpr std::size_t mostRetraced = 32;
    const std::vector<HeldChord> chords = believed_->follower.pathSoFar(mostRetraced).chords;
    const bool isInScore = !chords.empty() && chords.back().end == followedSteps_;
    if (isInScore ? answered_ && answered_->chord == chords.back().chord && answered_->first == chords.back().first
                  : !answered_)
        return std::nullopt;
    const bool isRetimed = isInScore && answered_ && answered_->chord == chords.back().chord;
    answered_ = isInScore ? std::optional(chords.back()) : std::nullopt;
    std::vector<LiveCursor::Step> path;
    for (const HeldChord& held : isInScore ? std::span(chords) : std::span<const HeldChord>()) {
        if (held.isJump)
            path.clear();
        path.push_back({held.chord, secondsOf(held.first)});
    }
    answeredSeconds_ = std::max(answeredSeconds_, secondsOf(isInScore ? chords.back().first : followedSteps_));
    FollowedNote note{answeredSeconds_, isInScore ? believed_->part.topPitchOf(chords.back().chord) : std::uint8_t{0}};
    believed_->cursor.moveAlong(path, note);
    note.place = inWholeScore(note.place);
    return isRetimed ? std::nullopt : std::optional(note);
}

std::optional<ScorePlace> LiveToneFollower::cursorAt(double seconds) const {
    return believed_ == nullptr ? std::nullopt : inWholeScore(believed_->cursor.placeAt(seconds));
}

std::optional<ScorePlace> LiveToneFollower::inWholeScore(std::optional<ScorePlace> place) const {
    if (place)
        place->writtenPlace += believed_->part.restQuarters;
    return place;
}

double LiveToneFollower::secondsOf(std::size_t step) const {
    return firstSeconds_ + static_cast<double>(step) * Tones::chromaStepSeconds;
}

} // namespace agogic::align

#pragma once

#include "core/base/messages/message.h"
#include "core/document/finding_kind.h"
#include "core/document/recording.h"
#include "core/music/timeline.h"

namespace agogic::analysis {

/// Something that the player did, in a musician's words. It describes, and never grades.
struct Finding {
    using Kind = FindingKind;

    Kind kind = Kind::Slowing;
    /// Where it happens, and not how long its effect lasts.
    BeatRange beats;
    Message text;
    /// How much it deserves a teacher's time, from 0 to about 3.
    double weight = 0;
    /// How much of it there is, to set beside the same in another take. See `sizeText`.
    double size = 0;
    /// The score asks for it, or it is the slowing that closes the piece.
    bool isExpected = false;
    /// For a change of tempo: the new one over the old.
    double tempoRatio = 1;
    /// In order, if one cause shows in several places. `beats` is then the first.
    std::vector<BeatRange> places;
    /// Tells it from another of its kind at the same place, and is saved with what the teacher made of it: "key:Bb".
    QString cause;
    /// One line on how to practise it. What is no fault has none.
    Message advice;

    [[nodiscard]] std::span<const BeatRange> allPlaces() const {
        return places.empty() ? std::span(&beats, 1) : std::span(places);
    }
};

using Findings = std::vector<Finding>;

/// Audio shows only the plainest of these faults, so it cannot show that one has gone.
[[nodiscard]] constexpr bool isOfTouch(Finding::Kind kind) {
    return kind == Finding::Kind::Balance || kind == Finding::Kind::Articulation || kind == Finding::Kind::Pedal;
}

[[nodiscard]] constexpr bool isOfTiming(Finding::Kind kind) {
    return kind <= Finding::Kind::Skip;
}

/// "Wrong or missed notes"
[[nodiscard]] Message titleOf(Finding::Kind kind);
/// "Bars 9 to 12", or of several places "Bars 3, 7 and 11".
[[nodiscard]] Message placesText(const Recording& recording, const Finding& finding);
/// "0.8 s"
[[nodiscard]] Message sizeText(Finding::Kind kind, double size);

[[nodiscard]] inline bool overlap(BeatRange first, BeatRange second) {
    return first.from < second.to && second.from < first.to;
}

/// Its whole bars, with one before so that there is a tempo to hear it against.
[[nodiscard]] BeatRange passageAround(const Timeline& timeline, BeatRange beats);

} // namespace agogic::analysis

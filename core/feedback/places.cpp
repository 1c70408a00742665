#include "core/feedback/places.h"

#include "core/analysis/beat_faults.h"
#include "core/document/correspondence.h"
#include "core/feedback/finders.h"

#include <algorithm>

namespace agogic::feedback {

analysis::Finding placedAt(analysis::Finding finding, std::vector<BeatRange> places) {
    std::ranges::sort(places, {}, &BeatRange::from);
    finding.places.clear();
    for (const BeatRange& place : places) {
        if (!finding.places.empty() && (place.from < finding.places.back().to || place == finding.places.back()))
            finding.places.back().to = std::max(finding.places.back().to, place.to);
        else
            finding.places.push_back(place);
    }
    finding.beats = finding.places.front();
    if (finding.places.size() == 1)
        finding.places.clear();
    return finding;
}

std::vector<BeatRange> doubtsOf(const Recording& recording) {
    std::vector<BeatRange> doubts = analysis::impossibleBeats(recording);
    for (const TimeRange& unsure : recording.alignment ? recording.alignment->unsure : std::vector<TimeRange>())
        doubts.push_back(beatsOf(recording.knownTimeline(), unsure));
    return doubts;
}

void dropDoubtful(const Recording& recording, analysis::Findings& findings) {
    using enum FindingKind;
    const std::vector<BeatRange> doubts = doubtsOf(recording);
    if (doubts.empty())
        return;
    analysis::Findings kept;
    for (const analysis::Finding& finding : findings) {
        // These rest on the middle of many bars, which a few in doubt do not move.
        const bool isBroad =
            std::ranges::count(std::array{Drift, OverallTempo, Pace, Balance, Articulation, Shaping, Octave, Pedal},
                               finding.kind) > 0;
        const auto isSure = [&](BeatRange place) {
            double doubted = 0;
            for (const BeatRange& doubt : doubts)
                doubted += std::max(0.0, std::min<double>(doubt.to + 1, place.to) -
                                             std::max<double>(doubt.from - 1, place.from));
            return finding.kind == Practice || doubted <= (isBroad ? place.length() / 4 : 0);
        };
        std::vector<BeatRange> places;
        std::ranges::copy_if(finding.allPlaces(), std::back_inserter(places), isSure);
        if (places.size() == finding.allPlaces().size())
            kept.push_back(finding);
        else if (!places.empty())
            kept.push_back(placedAt(finding, places));
    }
    findings = std::move(kept);
}

analysis::Findings findUnfollowed(const Recording& recording) {
    const std::vector<BeatRange> doubts = doubtsOf(recording);
    if (doubts.empty())
        return {};
    const bool isOfNotes = recording.alignment && !recording.alignment->unsure.empty();
    analysis::Finding finding = placedAt(
        {.kind = FindingKind::Unfollowed,
         .text = isOfNotes ? Message::tr("The playing could not be followed in the score here, so it is not judged")
                           : Message::tr("Nobody could have played the beats as they are given here, so they are "
                                         "not judged"),
         .weight = 1,
         .advice = isOfNotes ? Message::tr("Listen to it with the score: the notes may have gone astray.")
                             : Message::tr("Listen to it, and correct the beats.")},
        doubts);
    for (const BeatRange& place : finding.allPlaces()) {
        const auto [from, to] = secondsOf(recording.knownTimeline(), place);
        finding.size += to - from;
    }
    return {finding};
}

} // namespace agogic::feedback

#include "core/feedback/finders.h"
#include "core/feedback/places.h"
#include "core/formats/scores/pedal_marks.h"
#include "core/music/pedal.h"

#include <algorithm>
#include <bitset>
#include <cmath>
#include <set>

namespace agogic::feedback {
namespace {

using PitchClasses = std::bitset<12>;

/// The notes from one bass note to the next.
struct Harmony {
    double start = 0;
    int bass = 0;
    PitchClasses classes;
};

/// High notes have died away before they can blur much, and the tune's passing notes are no harmony.
std::vector<Harmony> harmoniesUnder(std::span<const Note> notes, TimeRange pedal) {
    constexpr int highestBass = 52;
    constexpr int highestHeld = 71;
    // With legato pedalling, a chord is struck just before the pedal catches it.
    constexpr double longestCaught = 1.5;
    std::vector<Harmony> harmonies;
    for (auto note = std::ranges::lower_bound(notes, pedal.from - longestCaught, {}, &Note::start);
         note != notes.end() && note->start < pedal.to; ++note) {
        if (note->isDrum() || note->pitch > highestHeld || note->end < pedal.from + 0.05)
            continue;
        const bool joinsChord = !harmonies.empty() && note->start - harmonies.back().start < 0.08;
        // The notes of a broken chord that rises from its bass are not new basses.
        const bool isNewBass =
            harmonies.empty() || (note->pitch <= highestBass && note->pitch < harmonies.back().bass + 6 &&
                                  note->pitch % 12 != harmonies.back().bass % 12);
        if (joinsChord)
            harmonies.back().bass = std::min<int>(harmonies.back().bass, note->pitch);
        else if (isNewBass)
            harmonies.push_back({note->start, note->pitch, {}});
        harmonies.back().classes.set(note->pitch % 12U);
    }
    return harmonies;
}

/// Both are chords, and at least two notes of the first are given up for notes a step away.
bool clash(const Harmony& first, const Harmony& second) {
    const auto isChord = [](const Harmony& harmony) {
        return harmony.classes.count() >= 3 && harmony.classes.count() <= 4;
    };
    const PitchClasses added = second.classes & ~first.classes;
    const PitchClasses beside =
        added << 1 | added >> 11 | added >> 1 | added << 11 | added << 2 | added >> 10 | added >> 2 | added << 10;
    return isChord(first) && isChord(second) && added.count() >= 2 &&
           (first.classes & ~second.classes & beside).count() >= 2;
}

std::vector<BeatRange> blurredHarmonies(const Recording& recording, std::span<const TimeRange> pedals) {
    // A pedal that is changed just after the new chord is as it should be.
    constexpr double leastSeconds = 0.45;
    const Timeline& timeline = recording.knownTimeline();
    std::vector<BeatRange> places;
    for (const TimeRange& pedal : pedals) {
        const std::vector<Harmony> harmonies = harmoniesUnder(recording.performance->notes, pedal);
        for (std::size_t i = 1; i < harmonies.size(); ++i) {
            const double start = harmonies[i].start;
            if (start > pedal.from && pedal.to - start >= leastSeconds && clash(harmonies[i - 1], harmonies[i]))
                places.push_back({timeline.beatAt(start) + 0.1, timeline.beatAt(start) + 0.5});
        }
    }
    return places;
}

/// Four notes of the tune by step under one pedal. A quick run is meant as a wash, and high notes soon die away.
std::vector<BeatRange> blurredScales(std::span<const HandOnset> onsets, std::span<const TimeRange> pedals) {
    constexpr int fewestNotes = 4;
    constexpr int highestPitch = 76;
    constexpr double shortestSeconds = 0.15;
    std::vector<BeatRange> places;
    const HandOnset* first = nullptr;
    const HandOnset* last = nullptr;
    const TimeRange* lastPedal = nullptr;
    int count = 0;
    int way = 0;
    for (const HandOnset& onset : onsets) {
        if (onset.staff != 1)
            continue;
        const int pitch = onset.top().written->pitch;
        const int step = last != nullptr ? pitch - last->top().written->pitch : 0;
        // The pedal may catch a note just after it is struck.
        const TimeRange* pedal = spanAt(pedals, onset.seconds + shortestSeconds);
        const bool goesOn = step != 0 && std::abs(step) <= 2 && pitch <= highestPitch && pedal != nullptr &&
                            pedal->from < onset.seconds && onset.seconds - last->seconds >= shortestSeconds;
        if (goesOn && (step * way < 0 || pedal != lastPedal)) {
            first = last;
            count = 1;
        }
        first = goesOn ? first : &onset;
        count = goesOn ? count + 1 : 1;
        way = goesOn ? step : 0;
        last = &onset;
        lastPedal = pedal;
        if (count >= fewestNotes)
            places.push_back({first->beats.from, onset.beats.to});
    }
    return places;
}

/// It counts for as much as the share of the bars that it spoils.
void addBlur(const Timeline& timeline, analysis::Finding finding, const std::vector<BeatRange>& places,
             analysis::Findings& findings) {
    constexpr double barsOfPage = 16;
    if (places.empty())
        return;
    finding = placedAt(finding, places);
    const BarGrid& bars = timeline.bars();
    const double barCount = bars.indexAt(timeline.span().to) - bars.indexAt(timeline.span().from) + 1;
    finding.size = static_cast<double>(finding.allPlaces().size());
    finding.weight = std::min(0.15 + 0.3 * finding.size * std::min(barsOfPage / barCount, 1.0), 1.4);
    findings.push_back(finding);
}

/// Only where there is next to no pedal at all, since players rightly differ over each mark.
std::vector<BeatRange> unpedalledBars(const Recording& recording, std::span<const TimeRange> pedals) {
    constexpr double mostShare = 0.1;
    const Timeline& timeline = recording.knownTimeline();
    double down = 0;
    for (const TimeRange& pedal : pedals)
        down += pedal.to - pedal.from;
    if (!recording.writtenScore || down > mostShare * (timeline.seconds().back() - timeline.seconds().front()))
        return {};
    const std::set<int> marked = formats::pedalledMeasures(*recording.writtenScore);
    const BarGrid& bars = timeline.bars();
    std::vector<BeatRange> places;
    for (int bar = bars.indexAt(timeline.span().from); bar <= bars.indexAt(timeline.span().to); ++bar) {
        const BeatRange beats{bars.startOf(bar), bars.startOf(bar + 1)};
        const auto next = std::ranges::lower_bound(pedals, timeline.secondsAt(beats.from), {}, &TimeRange::to);
        if (marked.contains(bars.bar(bar).number) && bars.bar(bar).movement.number == 0 &&
            (next == pedals.end() || next->from > timeline.secondsAt(beats.to)))
            places.push_back(beats);
    }
    return places;
}

} // namespace

analysis::Findings findPedalFaults(const Recording& recording, std::span<const HandOnset> onsets) {
    if (!recording.hasVelocities())
        return {};
    const Timeline& timeline = recording.knownTimeline();
    const std::vector<TimeRange> pedals = pedalSpansOf(*recording.performance);
    analysis::Findings findings;
    addBlur(timeline,
            {.kind = FindingKind::Pedal,
             .text = Message::tr("The pedal stays down as the harmony changes, and blurs it"),
             .cause = "harmony",
             .advice = Message::tr("Lift the pedal as the new chord sounds, and press it again just after.")},
            blurredHarmonies(recording, pedals), findings);
    addBlur(timeline,
            {.kind = FindingKind::Pedal,
             .text = Message::tr("The pedal blurs the melody where it moves by step"),
             .cause = "scale",
             .advice = Message::tr("Join those notes with the fingers, and change or lift the pedal under them.")},
            blurredScales(onsets, pedals), findings);
    if (const std::vector<BeatRange> dry = unpedalledBars(recording, pedals); !dry.empty())
        findings.push_back(
            placedAt({.kind = FindingKind::Pedal,
                      .text = Message::tr("There is no pedal where the score marks it"),
                      .weight = 1,
                      .size = static_cast<double>(dry.size()),
                      .cause = "missing",
                      .advice = Message::tr("Practise the left hand alone with the pedal, then add the right.")},
                     dry));
    return findings;
}

} // namespace agogic::feedback

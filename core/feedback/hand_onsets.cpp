#include "core/feedback/hand_onsets.h"

#include "core/base/tolerances.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace agogic::feedback {
namespace {

/// A note may be struck a little before its beat, and so in the bar before.
BeatRange writtenBeatsOf(const Timeline& timeline, const AlignedNote& note) {
    const BarGrid& bars = timeline.bars();
    const double struck = timeline.beatAt(*note.seconds);
    const double inBar = note.written->beat - 1;
    const double written = bars.startOf(bars.indexAt(struck - inBar + 0.5)) + inBar;
    const double from = std::abs(written - struck) < 1 ? written : struck;
    const double length = std::max(note.written->length / note.written->bar.quartersPerBeat, 2 * beatInset);
    return {from, std::min<double>(from + length, bars.startOf(bars.indexAt(from) + 1))};
}

} // namespace

std::vector<HandOnset> handOnsetsOf(const Recording& recording) {
    if (!recording.hasAlignedNotes())
        return {};
    const Timeline& timeline = recording.knownTimeline();
    std::map<std::tuple<std::size_t, double, int>, std::vector<const AlignedNote*>> chords;
    int staves = 0;
    for (const AlignedNote& note : recording.alignment->notes) {
        staves = std::max(staves, note.written ? note.written->staff : 0);
        if (note.written && note.seconds && !note.written->isGrace && note.label != NoteLabel::LeftOut &&
            note.label != NoteLabel::Ornament)
            chords[{note.passage, note.written->position, note.written->staff}].push_back(&note);
    }
    std::vector<HandOnset> onsets;
    for (auto& [place, notes] : chords) {
        std::ranges::sort(notes, {}, [](const AlignedNote* note) { return note->written->pitch; });
        const AlignedNote& top = *notes.back();
        if (std::ranges::any_of(recording.alignment->unsure,
                                [&](const TimeRange& unsure) { return unsure.contains(*top.seconds); }))
            continue;
        const int staff = top.written->staff;
        const Hand hand = staff == 1 ? Hand::Right : Hand::Left;
        const BeatRange beats = writtenBeatsOf(timeline, top);
        onsets.push_back({staff, staves == 2 && recording.isOfKeyboard() ? hand : Hand::Either, top.passage, beats,
                          timeline.bars().indexAt(beats.from), *top.seconds, std::move(notes)});
    }
    return onsets;
}

bool hasTouch(const Recording& recording) {
    constexpr std::size_t fewestVelocities = 3;
    if (!recording.hasVelocities())
        return false;
    std::set<int> velocities;
    for (const Note& note : recording.performance->notes)
        velocities.insert(note.velocity);
    return velocities.size() >= fewestVelocities;
}

double prominenceOf(const Recording& recording, double shareOfChances) {
    constexpr double notesOfPage = 400;
    if (!recording.hasAlignedNotes() || 3 * shareOfChances >= 2)
        return 1;
    return std::min(std::sqrt(notesOfPage / static_cast<double>(recording.alignment->notes.size())), 1.0);
}

} // namespace agogic::feedback

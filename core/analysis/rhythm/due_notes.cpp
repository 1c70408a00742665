#include "core/analysis/rhythm/due_notes.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::analysis {

std::vector<DueNote> dueNotesOf(const Recording& recording) {
    if (!recording.hasAlignedNotes() || !recording.performance)
        return {};
    const Timeline& timeline = recording.knownTimeline();
    const BarGrid& bars = timeline.bars();
    const auto isDue = [](const AlignedNote& note) {
        return note.written && note.seconds && note.label != NoteLabel::LeftOut && note.label != NoteLabel::Ornament;
    };
    // Within a passage, running quarters and positions in the score differ by a constant.
    std::map<std::size_t, std::vector<double>> offsets;
    for (const AlignedNote& note : recording.alignment->notes) {
        if (isDue(note))
            offsets[note.passage].push_back(bars.quartersAt(timeline.beatAt(*note.seconds)) - note.written->position);
    }
    std::map<std::size_t, double> shifts;
    constexpr double partsOfQuarter = 12;
    for (const auto& [passage, all] : offsets)
        shifts[passage] = std::round(partsOfQuarter * median(all)) / partsOfQuarter;
    std::vector<DueNote> notes;
    for (const AlignedNote& note : recording.alignment->notes) {
        if (!isDue(note))
            continue;
        const double start = note.written->position + shifts[note.passage];
        notes.push_back({{bars.beatAtQuarters(start), bars.beatAtQuarters(start + note.written->length)},
                         &*note.written,
                         note.played ? &recording.performance->notes[*note.played] : nullptr,
                         note.isSlip()});
    }
    std::ranges::stable_sort(notes, {}, [](const DueNote& note) { return note.beats.from.value(); });
    return notes;
}

std::span<const DueNote> dueWithin(std::span<const DueNote> notes, BeatRange beats) {
    constexpr double slack = 0.05;
    const auto firstFrom = [&](double beat) {
        return std::ranges::lower_bound(notes, beat - slack, {},
                                        [](const DueNote& note) { return note.beats.from.value(); });
    };
    return {firstFrom(beats.from), firstFrom(std::max(beats.from, beats.to))};
}

} // namespace agogic::analysis

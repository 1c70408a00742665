#include "core/document/wording.h"
#include "core/feedback/finders.h"

namespace agogic::feedback {
namespace {

struct Cluster {
    int firstBar = 0;
    int lastBar = 0;
    std::vector<const AlignedNote*> slips;
};

/// Whoever breaks off leaves a chord unfinished, and the break is the finding.
bool isAtBreak(const Timeline& timeline, const AlignedNote& slip) {
    const double beat = timeline.beatAt(*slip.seconds);
    return slip.label == NoteLabel::Missed && std::ranges::any_of(timeline.breaks(), [&](const Break& gap) {
               return gap.kind != Break::Kind::Stop &&
                      BeatRange{gap.beats.from - 0.5, gap.beats.to + 0.5}.contains(beat);
           });
}

Message textOfOne(const Recording& recording, const AlignedNote& slip) {
    const Timeline& timeline = recording.knownTimeline();
    const auto beat = static_cast<int>(
        slip.written ? slip.written->beat : timeline.bars().placeOf(timeline.beatAt(*slip.seconds) + 0.1).beat);
    if (slip.label == NoteLabel::Missed)
        return Message::tr("Misses the %1 on beat %2").arg(pitchName(slip.written->pitch)).arg(beat);
    const Message played = pitchName(recording.performance->notes[*slip.played].pitch);
    if (slip.label == NoteLabel::Extra)
        return Message::tr("Adds a %1 on beat %2").arg(played).arg(beat);
    return Message::tr("Plays %1 for %2 on beat %3").arg(played).arg(pitchName(slip.written->pitch)).arg(beat);
}

Message textOfMany(const Cluster& cluster) {
    Messages parts;
    for (const auto& [label, text] : {std::pair(NoteLabel::Wrong, Message::tr("%1 wrong")),
                                      {NoteLabel::Missed, Message::tr("%1 missed")},
                                      {NoteLabel::Extra, Message::tr("%1 extra")}}) {
        if (const auto count = std::ranges::count(cluster.slips, label, &AlignedNote::label); count > 0)
            parts.push_back(text.arg(count));
    }
    return Message::tr("Notes differ from the score: %1").arg(listOf(parts));
}

} // namespace

analysis::Findings findOctaveErrors(const Recording& recording) {
    // A teacher names it before any slip, and the longer it goes on, the sooner.
    constexpr double leastWeight = 1.5;
    constexpr double mostWeight = 2.8;
    constexpr double weightOfNote = 0.05;
    analysis::Findings findings;
    for (const OctaveError& error :
         recording.alignment ? recording.alignment->octaveErrors : std::vector<OctaveError>()) {
        const auto count = static_cast<double>(error.noteCount);
        findings.push_back({FindingKind::Octave, barsOfNotes(recording.knownTimeline(), error.seconds),
                            octaveErrorText(error), std::min(leastWeight + weightOfNote * count, mostWeight), count});
    }
    return findings;
}

analysis::Findings findSlips(const Recording& recording) {
    constexpr int mostBars = 4;
    // The ear of the program is not to be trusted with one note.
    constexpr std::size_t fewestHeard = 3;
    if (!recording.hasAlignedNotes())
        return {};
    const Timeline& timeline = recording.knownTimeline();
    const BarGrid& bars = timeline.bars();
    std::map<int, double> notesInBar;
    std::vector<Cluster> clusters;
    for (const AlignedNote& note : recording.alignment->notes) {
        if (!note.seconds)
            continue;
        const int bar = bars.indexAt(timeline.beatAt(*note.seconds) + 0.1);
        notesInBar[bar] += 1;
        if (!note.isSlip() || isAtBreak(timeline, note))
            continue;
        if (clusters.empty() || bar > clusters.back().lastBar + 1 || bar >= clusters.back().firstBar + mostBars)
            clusters.push_back({bar});
        clusters.back().lastBar = bar;
        clusters.back().slips.push_back(&note);
    }
    analysis::Findings findings;
    for (const Cluster& cluster : clusters) {
        // A wrong note is heard more than one that is missing from a chord, or is only brushed.
        double heard = 0;
        for (const AlignedNote* slip : cluster.slips)
            heard += slip->label == NoteLabel::Wrong ? 1 : 0.25;
        double notes = 0;
        for (int bar = cluster.firstBar; bar <= cluster.lastBar; ++bar)
            notes += notesInBar[bar];
        const std::size_t count = cluster.slips.size();
        if (!recording.sound || count >= fewestHeard)
            findings.push_back({analysis::Finding::Kind::Slips,
                                {bars.startOf(cluster.firstBar), bars.startOf(cluster.lastBar + 1)},
                                count == 1 ? textOfOne(recording, *cluster.slips.front()) : textOfMany(cluster),
                                std::min(0.5 * std::sqrt(heard) + 5 * heard / notes, 2.3),
                                static_cast<double>(count)});
    }
    return findings;
}

} // namespace agogic::feedback

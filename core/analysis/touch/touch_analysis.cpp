#include "core/analysis/touch/touch_analysis.h"

#include "core/analysis/touch/heard_pedal.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace agogic::analysis {
namespace {

using WrittenChord = std::span<const AlignedNote* const>;

/// The written notes that were due, by passage and position.
std::vector<const AlignedNote*> dueNotesInOrder(const Alignment& alignment) {
    std::vector<const AlignedNote*> notes;
    for (const AlignedNote& note : alignment.notes) {
        if (note.written && note.seconds && !note.written->isGrace)
            notes.push_back(&note);
    }
    std::ranges::stable_sort(notes, {},
                             [](const AlignedNote* note) { return std::pair(note->passage, note->written->position); });
    return notes;
}

/// Its own time may be a little off that of its chord, so the beat is taken from its place in the score.
double writtenBeatOf(const AlignedNote& note, const Timeline& timeline) {
    constexpr double mostBeatsOff = 2;
    const double near = timeline.beatAt(*note.seconds);
    const double off = (note.written->position - timeline.positionAt(near)) / note.written->bar.quartersPerBeat;
    return std::abs(off) < mostBeatsOff ? near + off : near;
}

/// None where the playing breaks off or ends before the note does, or the note is an ornament of many strokes.
std::optional<double> dueSecondsOf(const PlacedNote& note, double beat, const Timeline& timeline) {
    const double end = beat + note.length / note.bar.quartersPerBeat;
    const bool isBroken = std::ranges::any_of(timeline.breaks(), [&](const Break& gap) {
        return gap.beats.from < end - beatInset && gap.beats.to > beat + beatInset;
    });
    if (note.length <= 0 || note.ornament != Ornament::None || isBroken || end > timeline.span().to + beatInset)
        return std::nullopt;
    return timeline.secondsAt(end) - timeline.secondsAt(beat);
}

Dimension lineOf(const PlacedNote& note, std::span<const PlacedNote* const> lasting, int lowestStaff) {
    const auto [lowest, highest] = std::ranges::minmax(lasting, {}, &PlacedNote::pitch);
    // A note that sounds alone belongs to its hand.
    const bool isInLeftHand = lowestStaff > 1 && note.staff == lowestStaff;
    if (note.pitch == highest->pitch && !(isInLeftHand && highest->staff == lowestStaff))
        return Dimension::Articulation;
    return note.pitch == lowest->pitch && (isInLeftHand || lowestStaff == 1) ? Dimension::BassArticulation
                                                                             : Dimension::InnerArticulation;
}

void addWrittenChord(WrittenChord chord, std::span<const PlacedNote* const> lasting, int lowestStaff,
                     std::span<const double> soundingEnds, const Recording& recording, TouchAnalysis& touch) {
    const Timeline& timeline = *recording.timeline;
    const double beat = writtenBeatOf(*chord.front(), timeline);
    std::vector<Note> struck;
    for (const AlignedNote* note : chord) {
        if (note->label != NoteLabel::Matched)
            continue;
        const Note& key = struck.emplace_back(recording.performance->notes[*note->played]);
        const std::optional<double> due = dueSecondsOf(*note->written, beat, timeline);
        if (due && (!recording.sound || note->hasHeardEnd))
            touch.notes.push_back({beat, *note->played, note->written->staff, note->written->voice,
                                   lineOf(*note->written, lasting, lowestStaff),
                                   recording.sound ? std::nullopt : std::optional((key.end - key.start) / *due),
                                   (soundingEnds[*note->played] - key.start) / *due});
    }
    if (struck.size() > 1)
        touch.chords.push_back({beat, struck.size(), models::measureChord(struck)});
}

void addKeyTouch(const Recording& recording, TouchAnalysis& touch) {
    const std::vector<const AlignedNote*> notes = dueNotesInOrder(*recording.alignment);
    int lowestStaff = 1;
    for (const AlignedNote* note : notes)
        lowestStaff = std::max(lowestStaff, note->written->staff);
    const std::vector<double> soundingEnds = models::soundingEndsOf(*recording.performance);
    std::vector<const PlacedNote*> lasting;
    for (auto first = notes.begin(); first != notes.end();) {
        const double position = (*first)->written->position;
        const auto end = std::find_if(first, notes.end(), [&](const AlignedNote* note) {
            return note->passage != (*first)->passage || note->written->position > position + positionTolerance;
        });
        std::erase_if(lasting, [&](const PlacedNote* note) {
            return note->position > position || note->position + note->length < position + positionTolerance;
        });
        for (auto note = first; note != end; ++note)
            lasting.push_back(&*(*note)->written);
        addWrittenChord({first, end}, lasting, lowestStaff, soundingEnds, recording, touch);
        first = end;
    }
    std::ranges::stable_sort(touch.notes, {}, &TouchAnalysis::HeldNote::beat);
    std::ranges::stable_sort(touch.chords, {}, &TouchAnalysis::Chord::beat);
}

void fillSeries(const Recording& recording, TouchAnalysis& touch) {
    constexpr double depthStep = 0.25;
    const auto add = [&](Dimension dimension, double beat, double value) {
        touch.series[dimension].beats.push_back(beat);
        touch.series[dimension].values.push_back(value);
    };
    for (const TouchAnalysis::HeldNote& note : touch.notes) {
        if (note.articulation)
            add(note.line, note.beat, *note.articulation);
        if (note.line == Dimension::Articulation)
            add(Dimension::SoundingLength, note.beat, note.soundingLength);
    }
    for (const TouchAnalysis::Chord& chord : touch.chords) {
        add(Dimension::MelodyLead, chord.beat, chord.touch.melodyLead);
        add(Dimension::BassAnticipation, chord.beat, chord.touch.bassAnticipation);
        add(Dimension::ChordSpread, chord.beat, chord.touch.spread);
        add(Dimension::Voicing, chord.beat, chord.touch.voicing);
    }
    if (touch.presses.empty())
        return;
    const Timeline& timeline = *recording.timeline;
    for (const models::PedalPress& press : touch.presses) {
        if (press.delay)
            add(Dimension::PedalDelay, timeline.beatAt(press.seconds.from), *press.delay);
    }
    const models::PedalDepth depth(*recording.performance);
    for (const double beat : timeline.beatGrid(depthStep))
        add(Dimension::PedalDepth, beat, depth.meanIn(secondsOf(timeline, {beat, beat + depthStep})));
    if (!depth.isContinuous())
        touch.warnings << Message::tr("Its pedal is only up or down, so the depth is the share of the time that it is "
                                      "down.");
}

} // namespace

double typicalOf(Dimension dimension, std::span<const double> values) {
    if (values.empty())
        return NAN;
    return dimension == Dimension::PedalDepth || dimension == Dimension::Loudness ? mean(values) : median(values);
}

double typicalIn(Dimension dimension, const PlacedValues& series, BeatRange beats) {
    const auto indexAt = [&](double beat) {
        return static_cast<std::size_t>(std::ranges::lower_bound(series.beats, beat - beatInset) -
                                        series.beats.begin());
    };
    const std::size_t first = indexAt(beats.from);
    return typicalOf(dimension, std::span(series.values).subspan(first, indexAt(beats.to) - first));
}

std::optional<double> TouchAnalysis::typical(Dimension dimension) const {
    const auto found = series.find(dimension);
    return found == series.end() ? std::nullopt : std::optional(typicalOf(dimension, found->second.values));
}

Applicable<TouchAnalysis> analyseTouch(const Recording& recording) {
    std::ignore = recording.analysableTimeline();
    const bool isEstimated = recording.hasEstimatedVelocities() && recording.hasAlignedNotes();
    if (!recording.hasVelocities() && !isEstimated)
        return recording.error(Text::tr(
            "it has no touch to measure: that comes from a MIDI take, or from the sound of a piano with its score."));
    TouchAnalysis touch{.presses = models::pedalPressesOf(*recording.performance),
                        .heardPedal = heardPedalOf(recording)};
    if (isEstimated)
        touch.warnings << Message::tr("These figures are estimated from the sound. It tells how long a note sounds, "
                                      "but not whether the key or the pedal holds it.");
    if (recording.hasAlignedNotes())
        addKeyTouch(recording, touch);
    else
        touch.warnings << Message::tr("Articulation and chords need its score, so only the pedal was measured.");
    fillSeries(recording, touch);
    if (touch.series.empty())
        return recording.error(Text::tr("it has no touch to measure: it has no pedal, and the keys need its score."));
    return touch;
}

} // namespace agogic::analysis

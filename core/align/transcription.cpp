#include "core/align/transcription.h"

#include "core/align/notes/played_timeline.h"
#include "core/music/unfolding.h"

#include "core/base/tolerances.h"
#include <cmath>
#include <map>

namespace agogic::align {
namespace {

std::vector<double> chordBeats(const std::vector<Note>& notes, const Timeline& timeline) {
    constexpr double chordSeconds = 0.045;
    constexpr double onBeatSeconds = 0.05;
    constexpr double partsOfBeat = 48;
    std::vector<double> beats;
    while (beats.size() < notes.size()) {
        const std::size_t first = beats.size();
        std::size_t end = first + 1;
        while (end < notes.size() && notes[end].start < notes[first].start + chordSeconds)
            ++end;
        const double seconds = notes[(first + end) / 2].start;
        const double beat = timeline.beatAt(seconds);
        const bool isOnBeat = std::abs(timeline.secondsAt(std::round(beat)) - seconds) < onBeatSeconds;
        beats.resize(end, isOnBeat ? std::round(beat) : std::round(beat * partsOfBeat) / partsOfBeat);
    }
    return beats;
}

/// The tracks that have notes, or else the channels, from 1.
std::vector<int> stavesOf(const formats::MidiFile& file) {
    std::map<std::pair<int, int>, int> staffOf;
    const auto keyOfNote = [&](std::size_t index) {
        return std::pair<int, int>(file.tracks[index], file.performance.notes[index].channel);
    };
    for (std::size_t index = 0; index < file.tracks.size(); ++index)
        staffOf[keyOfNote(index)] = 0;
    for (int count = 0; auto& [key, staff] : staffOf)
        staff = ++count;
    std::vector<int> staves(file.tracks.size());
    for (std::size_t index = 0; index < staves.size(); ++index)
        staves[index] = staffOf[keyOfNote(index)];
    return staves;
}

Notation transcribeNotes(const std::vector<Note>& notes, const std::vector<int>& staves,
                         const decltype(formats::MidiFile::markers)& markers, const Timeline& timeline, bool isPlayed) {
    const BarGrid& bars = timeline.bars();
    Notation notation;
    // Gives the measure and the place in it.
    const auto locate = [&](double beat) {
        const int index = std::max(0, bars.indexAt(std::min(beat, Timeline::mostBeats)));
        while (std::ssize(notation) <= index) {
            const Bar bar = bars.bar(static_cast<int>(notation.size()));
            notation.push_back({bar.number, bar.meter, bar.beats * bar.quartersPerBeat});
        }
        return std::pair(&notation[static_cast<std::size_t>(index)],
                         std::max(0.0, bars.quartersAt(beat) - bars.quartersAt(bars.startOf(index))));
    };
    const std::vector<double> played = isPlayed ? chordBeats(notes, timeline) : std::vector<double>();
    const bool onlyDrums = std::ranges::all_of(notes, &Note::isDrum);
    for (std::size_t index = 0; index < notes.size(); ++index) {
        if (notes[index].isDrum() && !onlyDrums)
            continue;
        const double beat = isPlayed ? played[index] : timeline.beatAt(notes[index].start).value();
        const auto [measure, position] = locate(beat);
        const double length = bars.quartersAt(timeline.beatAt(notes[index].end)) - bars.quartersAt(beat);
        measure->notes.push_back({.position = position,
                                  .length = std::max(length, 1.0 / 48),
                                  .pitch = notes[index].pitch,
                                  .staff = staves[index]});
    }
    for (const auto& [seconds, text] : markers) {
        const auto [measure, position] = locate(timeline.beatAt(std::min(seconds, notes.back().start)));
        measure->markings.push_back({position, Marking::Kind::Rehearsal, text.toStdString()});
    }
    return notation;
}

} // namespace

Notation transcribe(const formats::MidiFile& file, const Timeline& timeline, bool isPlayed) {
    return transcribeNotes(file.performance.notes, stavesOf(file), file.markers, timeline, isPlayed);
}

Notation transcribe(const Performance& heard, const Timeline& timeline) {
    constexpr double spareBeats = 2;
    const BeatRange within{std::max(timeline.span().from - spareBeats, -0.1), timeline.span().to + spareBeats};
    std::vector<Note> notes = heard.notes;
    std::erase_if(notes, [&](const Note& note) { return !within.contains(timeline.beatAt(note.start)); });
    return transcribeNotes(notes, std::vector(notes.size(), 1), {}, timeline, true);
}

ScoreMap mapOfTranscription(const Notation& notation, const Timeline& timeline) {
    ScoreMap map{keyOf(notation), {}};
    double position = -leadQuarters(notation, writtenOrder(notation));
    for (int index = 0; const Measure& measure : notation) {
        map.measures.push_back({timeline.bars().startOf(index++), position, position, measure.length});
        position += measure.length;
    }
    return map;
}

Timeline withEveryBeat(const Timeline& timeline) {
    std::vector<double> beats = timeline.beatGrid(1);
    std::erase_if(beats, [&](double beat) { return timeline.breakAt(beat) != nullptr; });
    beats.insert(beats.end(), timeline.beats().begin(), timeline.beats().end());
    std::ranges::sort(beats);
    beats.erase(std::unique(beats.begin(), beats.end(), [](double a, double b) { return b - a < placeTolerance; }),
                beats.end());
    std::vector<double> seconds(beats.size());
    std::ranges::transform(beats, seconds.begin(), [&](double beat) { return timeline.secondsAt(beat); });
    return timeline.withOnsets(std::move(seconds), std::move(beats));
}

Timeline onWholeBeats(const Timeline& timeline) {
    constexpr std::size_t fewestKept = 8;
    std::vector<std::size_t> kept;
    for (std::size_t onset = 0; onset < timeline.size(); ++onset) {
        const double beat = timeline.bars().placeOf(timeline.beats()[onset]).beat;
        if (std::abs(beat - std::round(beat)) < placeTolerance || onset == 0 || onset + 1 == timeline.size() ||
            timeline.breakAfter(onset) != nullptr || timeline.breakAfter(onset - 1) != nullptr)
            kept.push_back(onset);
    }
    return kept.size() < fewestKept ? timeline : timeline.withOnly(kept);
}

} // namespace agogic::align

#include "core/analysis/pitch/intonation.h"

#include "core/base/statistics.h"

#include <cmath>
#include <complex>
#include <numbers>

namespace agogic::analysis {
namespace {

using PitchedNote = Intonation::PitchedNote;

void addMeasured(const Recording& recording, std::size_t played, int pitch, double near,
                 std::vector<PitchedNote>& notes) {
    const Note& key = recording.performance->notes[played];
    if (const std::optional<models::NotePitch> heard =
            models::measureNotePitch(recording.sound->tones, key.start, key.end, near)) {
        const TimeRange seconds{key.start, heard->endSeconds};
        const BeatRange beats{recording.timeline->beatAt(seconds.from), recording.timeline->beatAt(seconds.to)};
        notes.push_back({beats, seconds, played, pitch, *heard});
    }
}

std::vector<PitchedNote> writtenMelodyOf(const Recording& recording) {
    std::vector<PitchedNote> notes;
    for (const AlignedNote& note : recording.alignment->notes) {
        if (!note.played || !note.written || note.written->ornament != Ornament::None)
            continue;
        addMeasured(recording, *note.played, note.written->pitch,
                    recording.performance->notes[*note.played].pitch + recording.semitones, notes);
        if (!notes.empty() && notes.back().played == *note.played)
            notes.back().isWrong = note.label == NoteLabel::Wrong;
    }
    return notes;
}

/// Each is named in the tuning of the notes around it, which is the circular mean of their places between semitones.
std::vector<PitchedNote> heardMelodyOf(const Recording& recording) {
    constexpr std::size_t reach = 8;
    constexpr double leastAgreeing = 8;
    constexpr double fullTurn = 2 * std::numbers::pi;
    std::vector<PitchedNote> notes;
    for (std::size_t played = 0; const Note& key : recording.performance->notes)
        addMeasured(recording, played++, key.pitch, key.pitch, notes);
    double tuning = 0;
    for (std::size_t index = 0; index < notes.size(); ++index) {
        std::complex<double> sum;
        for (std::size_t other = index - std::min(index, reach); other < std::min(index + reach + 1, notes.size());
             ++other)
            sum += std::polar(1.0, fullTurn * notes[other].heard.centre);
        // Notes that lie anywhere between the semitones show no tuning, and following them would make up a drift.
        if (index == 0 || std::abs(sum) >= leastAgreeing)
            tuning += std::remainder(std::arg(sum) / fullTurn - tuning, 1);
        notes[index].pitch = static_cast<int>(std::lround(notes[index].heard.centre - tuning));
    }
    return notes;
}

} // namespace

const Intonation::PitchedNote* Intonation::ofPlayed(std::size_t played) const {
    const auto found = std::ranges::lower_bound(notes, played, {}, &PitchedNote::played);
    return found != notes.end() && found->played == played ? &*found : nullptr;
}

double Intonation::usualCentsOff() const {
    std::vector<double> sizes(notes.size());
    std::ranges::transform(notes, sizes.begin(), [](const PitchedNote& note) { return std::abs(note.cents); });
    return median(sizes);
}

std::optional<models::Vibrato> Intonation::usualVibrato() const {
    // Fewer may be the wavering of a straight tone.
    constexpr std::size_t fewestNotes = 3;
    std::vector<double> rates;
    std::vector<double> widths;
    for (const PitchedNote& note : notes) {
        if (note.heard.vibrato) {
            rates.push_back(note.heard.vibrato->hertz);
            widths.push_back(note.heard.vibrato->cents);
        }
    }
    return rates.size() < fewestNotes ? std::nullopt : std::optional(models::Vibrato{median(rates), median(widths)});
}

Intonation intonationOf(const Recording& recording) {
    Intonation intonation;
    if (recording.sound && recording.hasAlignedNotes() && recording.alignment->by == AlignedBy::Pitch)
        intonation.notes = writtenMelodyOf(recording);
    else if (recording.sound && recording.sound->kind == SoundKind::OneVoice && !recording.hasAlignedNotes() &&
             recording.hasOwnNotes())
        intonation.notes = heardMelodyOf(recording);
    if (intonation.notes.empty())
        return intonation;
    std::vector<double> offsets;
    std::vector<int> pitches;
    for (const PitchedNote& note : intonation.notes) {
        offsets.push_back(note.heard.centre - note.pitch);
        pitches.push_back(note.pitch);
    }
    const std::vector<double> tunings = models::ownTuningOf(offsets, pitches);
    intonation.openingSemitones = tunings.front();
    for (std::size_t index = 0; index < offsets.size(); ++index) {
        intonation.notes[index].cents = 100 * (offsets[index] - tunings[index]);
        intonation.notes[index].driftCents = 100 * (tunings[index] - tunings.front());
    }
    // These were too short to be called wrong, and what was measured may be the note before.
    std::erase_if(intonation.notes, [](const PitchedNote& note) {
        return !note.isWrong && std::abs(note.cents) >= 100 * models::wrongNoteSemitones;
    });
    return intonation;
}

Applicable<Intonation> analyseIntonation(const Recording& recording) {
    std::ignore = recording.analysableTimeline();
    Intonation intonation = intonationOf(recording);
    if (intonation.notes.size() < Recording::fewestOnsets)
        return recording.error(Text::tr("it has no intonation to measure: that comes from the sound of one voice or "
                                        "instrument, a note at a time."));
    return intonation;
}

} // namespace agogic::analysis

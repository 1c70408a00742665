#include "core/analysis/dynamics/voice_analysis.h"

#include "core/base/statistics.h"
#include "core/models/dynamics/voice_separation.h"

namespace agogic::analysis {
namespace {

constexpr double samePlaceQuarters = 1e-4;

using WrittenVoices = std::map<std::pair<int, int>, std::vector<const AlignedNote*>>;

/// By staff and voice, each in the order played, and a chord from its outer note inwards.
WrittenVoices writtenVoicesOf(const Alignment& alignment) {
    WrittenVoices voices;
    for (const AlignedNote& note : alignment.notes) {
        if (note.written && !note.written->isGrace && note.seconds)
            voices[{note.written->staff, note.written->voice}].push_back(&note);
    }
    for (auto& [key, notes] : voices) {
        const int outwards = key.first == voices.begin()->first.first ? -1 : 1;
        std::ranges::stable_sort(notes, {}, [&](const AlignedNote* note) {
            return std::tuple(note->passage, std::llround(note->written->position / samePlaceQuarters),
                              outwards * note->written->pitch);
        });
    }
    return voices;
}

bool isOneChord(const AlignedNote& first, const AlignedNote& second) {
    return first.passage == second.passage &&
           std::abs(first.written->position - second.written->position) < samePlaceQuarters;
}

/// A MIDI score has all of a hand's notes in one voice, where they overlap.
bool areRealVoices(const WrittenVoices& voices) {
    constexpr double mostOverlapping = 0.03;
    double overlapping = 0;
    double count = 0;
    for (const auto& [key, notes] : voices) {
        for (std::size_t i = 1; i < notes.size(); ++i, ++count) {
            const WrittenNote& before = *notes[i - 1]->written;
            if (notes[i]->passage == notes[i - 1]->passage && !isOneChord(*notes[i - 1], *notes[i]) &&
                notes[i]->written->position < before.position + before.length - samePlaceQuarters)
                ++overlapping;
        }
    }
    return voices.size() > 1 && overlapping <= mostOverlapping * count;
}

std::vector<Voice> voicesOfScore(const WrittenVoices& written) {
    std::vector<Voice> voices;
    for (const auto& [key, notes] : written) {
        const auto [staff, number] = key;
        const std::size_t outer = voices.size();
        for (std::size_t i = 0, rank = 0; i < notes.size(); ++i) {
            rank = i > 0 && isOneChord(*notes[i - 1], *notes[i]) ? rank + 1 : 0;
            if (outer + rank == voices.size()) {
                const QString label = Text::tr("staff %1, voice %2").arg(staff).arg(number);
                voices.push_back({rank == 0 ? label : Text::tr("%1, note %2").arg(label).arg(rank + 1), staff, number,
                                  static_cast<int>(rank) + 1});
            }
            if (notes[i]->played)
                voices[outer + rank].notes.push_back(*notes[i]->played);
        }
    }
    std::erase_if(voices, [](const Voice& voice) { return voice.notes.empty(); });
    return voices;
}

void findVoices(const Recording& recording, VoiceAnalysis& analysis) {
    const std::vector<Note>& notes = recording.performance->notes;
    const WrittenVoices written = recording.hasAlignedNotes() ? writtenVoicesOf(*recording.alignment) : WrittenVoices();
    analysis.isFromScore = areRealVoices(written);
    if (analysis.isFromScore) {
        analysis.voices = voicesOfScore(written);
    } else {
        for (std::vector<std::size_t>& stream : models::separateVoices(notes))
            analysis.voices.push_back({.notes = std::move(stream)});
    }
    for (Voice& voice : analysis.voices) {
        std::ranges::sort(voice.notes);
        for (const std::size_t note : voice.notes)
            voice.meanPitch += notes[note].pitch / static_cast<double>(voice.notes.size());
    }
    std::ranges::stable_sort(analysis.voices, std::greater(), &Voice::meanPitch);
    for (std::size_t i = 0; i < analysis.voices.size() && !analysis.isFromScore; ++i)
        analysis.voices[i].label = Text::tr("voice %1").arg(i + 1);
}

} // namespace

Applicable<VoiceAnalysis> analyseVoices(const Recording& recording, const Monitor& monitor) {
    if (!recording.hasVelocities() && !recording.hasEstimatedVelocities())
        return recording.error(
            recording.sound ? Text::tr("voices need the velocity of each note, which comes from a MIDI take or from "
                                       "the sound of a piano.")
                            : Text::tr("voices need notes and their velocities, which a table of onsets does not "
                                       "have. They come from a MIDI take."));
    const std::vector<Note>& notes = recording.performance->notes;
    VoiceAnalysis analysis;
    std::ranges::transform(notes, std::back_inserter(analysis.velocities), &Note::velocity);
    findVoices(recording, analysis);
    std::vector<double> played;
    std::vector<double> smoothed;
    for (Voice& voice : analysis.voices) {
        for (const std::size_t note : voice.notes)
            played.push_back(notes[note].velocity);
        voice.fit = models::fitVelocities(std::span(played).last(voice.notes.size()), monitor);
        for (std::size_t i = 0; i < voice.notes.size(); ++i)
            analysis.velocities[voice.notes[i]] = nearestVelocity(smoothed.emplace_back(voice.fit.smoothed[i]));
    }
    if (std::ranges::adjacent_find(played, std::not_equal_to()) == played.end())
        return recording.error(Text::tr("it has no dynamics to smooth: all its notes have the same velocity."));
    analysis.rootMeanSquareError = rootMeanSquareError(played, smoothed);
    return analysis;
}

} // namespace agogic::analysis

#include "core/models/dynamics/voice_separation.h"

#include "core/base/statistics.h"

#include <cmath>

namespace agogic::models {
namespace {

using Indices = std::vector<std::size_t>;

/// In legato a key is held this long into the next note.
constexpr double overlapSeconds = 0.1;

struct VoiceStream {
    /// The pitch about which it has moved of late.
    double home = 60;
    const Note* last = nullptr;
    Indices notes;
};

/// Each from its highest note down.
std::vector<Indices> chordsOf(std::span<const Note> notes) {
    constexpr double chordSeconds = 0.05;
    std::vector<Indices> chords;
    for (std::size_t index = 0; index < notes.size(); ++index) {
        if (notes[index].isDrum())
            continue;
        if (chords.empty() || notes[index].start > notes[chords.back().front()].start + chordSeconds)
            chords.emplace_back();
        chords.back().push_back(index);
    }
    for (Indices& chord : chords)
        std::ranges::stable_sort(chord, std::greater(), [&](std::size_t index) { return notes[index].pitch; });
    return chords;
}

/// As many as mostly suffice for the keys that are down together.
std::vector<VoiceStream> strandsFor(std::span<const Note> notes, const std::vector<Indices>& chords) {
    constexpr double mostVoices = 8;
    std::vector<double> thicknesses;
    std::vector<double> pitches;
    std::vector<double> ends;
    for (const Indices& chord : chords) {
        std::erase_if(ends, [&](double end) { return end < notes[chord.front()].start + overlapSeconds; });
        for (const std::size_t index : chord) {
            ends.push_back(notes[index].end);
            pitches.push_back(notes[index].pitch);
        }
        thicknesses.push_back(static_cast<double>(ends.size()));
    }
    const double count = std::min(std::ceil(quantile(thicknesses, 0.97)), mostVoices);
    std::vector<VoiceStream> streams(static_cast<std::size_t>(count));
    for (double rank = 0.5; VoiceStream & stream : streams)
        stream.home = quantile(pitches, 1 - rank++ / count);
    return streams;
}

/// In semitones.
double costOf(const Note& note, const VoiceStream& stream) {
    constexpr double takingAHeldVoice = 14;
    constexpr double wakingAVoice = 5;
    const double fromHome = std::abs(note.pitch - stream.home);
    if (stream.last == nullptr)
        return fromHome + wakingAVoice;
    const double rest = note.start - stream.last->end;
    return (fromHome + std::abs(note.pitch - stream.last->pitch)) / 2 +
           (rest < -overlapSeconds ? takingAHeldVoice : wakingAVoice * std::clamp(rest, 0.0, 1.0));
}

/// The cheapest way that crosses no voices. There must be a voice for each note.
void share(std::span<const Note> notes, const Indices& chord, std::vector<VoiceStream>& streams) {
    // Of the first so many notes among the first so many voices.
    std::vector<std::vector<double>> costs(chord.size() + 1, std::vector<double>(streams.size() + 1, HUGE_VAL));
    std::ranges::fill(costs[0], 0);
    for (std::size_t note = 1; note <= chord.size(); ++note) {
        for (std::size_t voice = note; voice <= streams.size(); ++voice)
            costs[note][voice] =
                std::min(costs[note][voice - 1],
                         costs[note - 1][voice - 1] + costOf(notes[chord[note - 1]], streams[voice - 1]));
    }
    for (std::size_t note = chord.size(), voice = streams.size(); note > 0; --voice) {
        if (costs[note][voice] == costs[note][voice - 1])
            continue;
        VoiceStream& stream = streams[voice - 1];
        stream.last = &notes[stream.notes.emplace_back(chord[--note])];
        stream.home += (stream.last->pitch - stream.home) / 8;
    }
}

} // namespace

std::vector<Indices> separateVoices(std::span<const Note> notes) {
    std::vector<Indices> chords = chordsOf(notes);
    std::vector<VoiceStream> streams = strandsFor(notes, chords);
    for (Indices& chord : chords) {
        if (chord.size() > streams.size()) {
            const auto inner = chord.begin() + static_cast<std::ptrdiff_t>((streams.size() + 1) / 2);
            chord.erase(inner, inner + static_cast<std::ptrdiff_t>(chord.size() - streams.size()));
        }
        share(notes, chord, streams);
    }
    std::vector<Indices> voices;
    for (VoiceStream& stream : streams) {
        if (!stream.notes.empty())
            voices.push_back(std::move(stream.notes));
    }
    return voices;
}

} // namespace agogic::models

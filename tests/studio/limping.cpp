#include "tests/studio/limping.h"

namespace agogic::testing {

LimpingRecording::LimpingRecording(const Scratch& scratch, const QString& name, double beatsAMinute, double level) {
    constexpr std::size_t beatCount = 16;
    Performance played;
    for (std::size_t beat = 0; beat <= beatCount; ++beat) {
        beats.push_back(0.5 + (static_cast<double>(beat) + (beat % 2 == 1 ? 0.16 : 0)) * 60 / beatsAMinute);
        played.notes.push_back({beats.back(), beats.back() + 0.1, static_cast<std::uint8_t>(melodyPitch(beat)), 80});
    }
    Samples sound = playModelPiano(played, {sampleRate, 0, 1});
    setLevel(sound, level);
    path = writeSamples(scratch.path(name + ".wav"), sound, sampleRate);
    beatsPath = scratch.write(name + ".txt", beatAnnotations(beats));
}

RecordingPtr LimpingRecording::open() const {
    return openPaths({path, beatsPath}).recordings.at(0);
}

} // namespace agogic::testing

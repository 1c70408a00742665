#pragma once

#include "core/hearing/note_picker.h"
#include "core/hearing/tone_meter.h"

namespace agogic::hearing {

/// Hears piano notes, and the tones of other instruments, in a stream of mono samples at `sampleRate`. A file is heard
/// by pushing all of it.
///
/// Latency: an onset is given at most one block and `delaySeconds` after it sounded.
/// Threads: one at a time may use it. It allocates, so it is not for the audio thread.
class Listener {
public:
    /// Levels are measured against the second around them, and the network looks ahead too.
    static constexpr double delaySeconds = Spectrogram::marginFrames * frameSeconds + NotePicker::blindSeconds;

    /// Short blocks answer sooner, and long ones know the tuning from the first note on.
    explicit Listener(std::size_t blockFrames = Spectrogram::longestBlockFrames);
    Listener(const Listener&) = delete;
    Listener& operator=(const Listener&) = delete;

    /// Gives the onsets that these samples have brought to light, doubtful ones too, roughly in order of time.
    std::vector<HeardOnset> push(std::span<const float> samples);

    /// The second pass, which has hindsight: it names all pitches in one tuning, and drops what is not music.
    [[nodiscard]] HeardSound finish();

private:
    void addSilence();
    void hear(const SpectrumFrame& frame);
    [[nodiscard]] int semitonesOfTuning() const;

    Spectrogram spectrogram_;
    NotePicker picker_;
    ToneMeter tones_;
    HeardSound sound_;
    std::size_t sampleCount_ = 0;
    std::vector<float> powers_;
};

} // namespace agogic::hearing

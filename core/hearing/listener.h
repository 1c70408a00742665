#pragma once

#include "core/hearing/note_picker.h"

namespace agogic::hearing {

/// Makes all that is kept of a recording from a stream of mono samples at `sampleRate`.
class Listener {
public:
    Listener();
    Listener(const Listener&) = delete;
    Listener& operator=(const Listener&) = delete;

    void add(std::span<const float> samples);
    [[nodiscard]] HeardSound finish();

private:
    void addSilence();
    void hear(const SpectrumFrame& frame);

    Spectrogram spectrogram_;
    NotePicker picker_;
    HeardSound sound_;
    std::size_t sampleCount_ = 0;
    std::vector<float> powers_;
};

} // namespace agogic::hearing

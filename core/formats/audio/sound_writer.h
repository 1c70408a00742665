#pragma once

#include <QString>

#include <functional>
#include <span>

namespace agogic::formats {

/// Fills the buffer with interleaved frames, and gives the part that it filled: empty at the end.
using SoundSource = std::function<std::span<const float>(std::span<float> buffer)>;

struct SoundEncoding {
    int sampleRate = 44100;
    int channels = 2;
    /// Else WAV.
    bool isFlac = false;
};

/// Writes 16-bit sound a piece at a time. Throws `FileError`.
void writeSound(const QString& path, const SoundEncoding& encoding, const SoundSource& source);

} // namespace agogic::formats

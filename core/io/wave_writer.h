#pragma once

#include <QString>

#include <functional>
#include <span>

namespace agogic {

/// Fills the buffer with interleaved stereo, and gives the part that it filled: empty at the end.
using SoundSource = std::function<std::span<const float>(std::span<float> buffer)>;

/// Writes 16-bit stereo WAV a piece at a time. Throws `FileError`.
void writeWave(const QString& path, int sampleRate, const SoundSource& source);

} // namespace agogic

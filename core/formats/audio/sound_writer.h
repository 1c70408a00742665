#pragma once

#include <QByteArray>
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

/// Mono MP3, which every phone plays, at a constant bit rate that MPEG has for that sample rate. Throws `FileError`,
/// which names `path`.
[[nodiscard]] QByteArray encodeMp3(const QString& path, std::span<const float> samples, int sampleRate,
                                   int kilobitsASecond);

} // namespace agogic::formats

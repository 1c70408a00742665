#pragma once

#include "core/formats/files/growing_file.h"

#include <span>

namespace agogic::formats {

/// A 16-bit WAV file that is whole after each write, so that a take outlives a crash. Throws `FileError`.
class GrowingWaveFile {
public:
    GrowingWaveFile(const QString& path, int sampleRate, int channels);

    /// Interleaved frames.
    void append(std::span<const float> samples);

private:
    [[nodiscard]] QByteArray header() const;

    GrowingFile file_;
    int sampleRate_;
    int channels_;
    qint64 soundBytes_ = 0;
};

} // namespace agogic::formats

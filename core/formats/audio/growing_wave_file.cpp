#include "core/formats/audio/growing_wave_file.h"

#include "core/base/messages/file_error.h"

#include <cmath>

namespace agogic::formats {
namespace {

constexpr int sampleBytes = 2;

void appendLittleEndian(QByteArray& bytes, qint64 value, int size) {
    for (int index = 0; index < size; ++index)
        bytes += static_cast<char>(value >> 8 * index);
}

} // namespace

GrowingWaveFile::GrowingWaveFile(const QString& path, int sampleRate, int channels)
    : file_(path), sampleRate_(sampleRate), channels_(channels) {
    file_.writeAt(0, header());
}

QByteArray GrowingWaveFile::header() const {
    constexpr int restOfHeader = 36;
    QByteArray bytes = "RIFF";
    appendLittleEndian(bytes, restOfHeader + soundBytes_, 4);
    bytes += "WAVEfmt ";
    // The chunk's length, plain samples, and then the channels, the rates and the sizes.
    for (const auto& [value, size] : {std::pair(16, 4),
                                      {1, 2},
                                      {channels_, 2},
                                      {sampleRate_, 4},
                                      {sampleRate_ * channels_ * sampleBytes, 4},
                                      {channels_ * sampleBytes, 2},
                                      {8 * sampleBytes, 2}})
        appendLittleEndian(bytes, value, size);
    bytes += "data";
    appendLittleEndian(bytes, soundBytes_, 4);
    return bytes;
}

void GrowingWaveFile::append(std::span<const float> samples) {
    constexpr qint64 mostSoundBytes = 0xFFF00000;
    QByteArray bytes;
    for (const float sample : samples)
        appendLittleEndian(bytes, std::lround(32767 * std::clamp(sample, -1.0F, 1.0F)), sampleBytes);
    if (soundBytes_ + bytes.size() > mostSoundBytes)
        throw FileError(file_.path(), Text::tr("a WAV file cannot hold more."));
    file_.writeAt(header().size() + soundBytes_, bytes);
    soundBytes_ += bytes.size();
    file_.writeAt(0, header());
}

} // namespace agogic::formats

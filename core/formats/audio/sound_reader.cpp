#include "core/formats/audio/sound_reader.h"

#include "core/base/messages/file_error.h"
#include "core/formats/audio/ffmpeg_reader.h"
#include "core/formats/audio/joined_reader.h"
#include "core/formats/audio/sndfile_reader.h"
#include "core/formats/audio/sound_parts.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/pictures.h"

#include <QFileInfo>

#include <cmath>

namespace agogic::formats {
namespace {

/// FFmpeg decodes Opus twice as fast, which repays loading it after a minute. It does not tell that a file was cut
/// short, so it gets only whole ones.
std::unique_ptr<SoundReader> quickerThan(const SoundReader& reader, ByteRange bytes) {
    constexpr double leastSeconds = 60;
    const SoundFile& file = reader.file();
    if (file.format != u"Opus" || file.statedSeconds < leastSeconds || reader.isDamaged())
        return nullptr;
    try {
        std::unique_ptr<SoundReader> quicker = openWithFfmpeg(file.path, bytes, file.format);
        return std::abs(quicker->file().statedSeconds - file.statedSeconds) < 0.1 &&
                       quicker->file().sampleRate == file.sampleRate
                   ? std::move(quicker)
                   : nullptr;
    } catch (const FileError&) {
        return nullptr;
    }
}

std::unique_ptr<SoundReader> openPart(const QString& path, ByteRange bytes) {
    std::unique_ptr<SoundReader> reader = openWithSndfile(path, bytes);
    if (!reader)
        return openWithFfmpeg(path, bytes);
    std::unique_ptr<SoundReader> quicker = quickerThan(*reader, bytes);
    return quicker ? std::move(quicker) : std::move(reader);
}

} // namespace

SoundReader::SoundReader(const QString& path) : file_{path} {
    const QFileInfo info(path);
    file_.bytes = info.size();
    file_.modified = info.lastModified();
}

void SoundReader::describe(const QString& format, int sampleRate, int channels, double statedSeconds) {
    constexpr int lowestRate = 1000;
    constexpr int highestRate = 1536000;
    if (sampleRate < lowestRate || sampleRate > highestRate || channels < 1)
        throw FileError(file_.path,
                        Text::tr("it is damaged: it claims %1 channels at %2 Hz.").arg(channels).arg(sampleRate));
    std::tie(file_.format, file_.sampleRate, file_.channels, file_.statedSeconds) =
        std::tie(format, sampleRate, channels, statedSeconds);
}

std::size_t SoundReader::read(std::span<float> samples) {
    // Some programs write floats on the scale of 16-bit integers.
    constexpr float loudest = 1e5F;
    const auto channels = static_cast<std::size_t>(file_.channels);
    const std::size_t frames = decode(samples.first(samples.size() / channels * channels));
    for (float& sample : samples.first(frames * channels))
        sample = std::abs(sample) < loudest ? sample : 0;
    return frames;
}

bool looksLikeSound(const QByteArray& start) {
    if (looksLikePicture(start))
        return false;
    const auto hasAt = [&](qsizetype at, std::initializer_list<const char*> marks) {
        return std::ranges::any_of(marks, [&](const char* mark) { return start.mid(at, 8).startsWith(mark); });
    };
    // Text has no zero bytes, and a table may well begin with any of these words.
    const bool isBinary = start.contains('\0');
    const auto second = static_cast<unsigned char>(start.size() > 1 ? start[1] : 0);
    // The frame of an MP3 or of bare AAC. Layer I is left out: it would pass for the mark of UTF-16.
    const bool isFrame = start.startsWith('\xFF') && (second & 0xE0) == 0xE0 && (second & 0x06) != 0x06;
    const bool isMpegVideo = looksLikeTransportStream(start) || start.startsWith(QByteArrayView("\0\0\1\xBA", 4));
    return isFrame || isMpegVideo || hasAt(0, {"#!AMR", "\x1A\x45\xDF\xA3"}) ||
           (hasAt(0, {"RIFF", "RIFX", "RF64", "BW64"}) && hasAt(8, {"WAVE", "AVI "})) ||
           (isBinary && (hasAt(0, {"FORM", "fLaC", "OggS", "ID3", "caff", "riff", "\x30\x26\xB2\x75"}) ||
                         hasAt(4, {"ftyp", "moov", "mdat", "wide", "free"})));
}

bool isSoundFile(const QString& path) {
    return looksLikeSound(startOfFile(path));
}

std::unique_ptr<SoundReader> openSound(const QString& path) {
    const std::vector<SoundPart> parts = findSoundParts(path);
    if (parts.size() == 1)
        return openPart(path, {});
    return openJoined(path, parts, [path](ByteRange bytes) { return openPart(path, bytes); });
}

} // namespace agogic::formats

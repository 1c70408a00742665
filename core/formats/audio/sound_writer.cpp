#include "core/formats/audio/sound_writer.h"

#include "core/base/messages/file_error.h"
#include "core/formats/audio/sndfile_device.h"
#include "core/formats/files/file_access.h"

#include <QBuffer>

#include <algorithm>
#include <vector>

namespace agogic::formats {

void writeSound(const QString& path, const SoundEncoding& encoding, const SoundSource& source) {
    constexpr std::size_t bufferFrames = 1 << 13;
    constexpr qint64 mostWaveBytes = 0xFFF00000;
    writeFile(path, [&](QIODevice& device) {
        const int type = encoding.isFlac ? SF_FORMAT_FLAC : SF_FORMAT_WAV;
        SF_INFO format{0, encoding.sampleRate, encoding.channels, type | SF_FORMAT_PCM_16, 0, 0};
        const SndfileHandle file = openOnDevice(device, SFM_WRITE, format);
        const auto failure = [&] {
            return FileError(path, Text::tr("it cannot be written (%1).").arg(device.errorString()));
        };
        if (!file)
            throw failure();
        sf_command(file.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
        std::vector<float> buffer(bufferFrames * static_cast<std::size_t>(encoding.channels));
        for (std::span<const float> sound = source(buffer); !sound.empty(); sound = source(buffer)) {
            if (sf_write_float(file.get(), sound.data(), std::ssize(sound)) != std::ssize(sound))
                throw failure();
            if (!encoding.isFlac && device.pos() > mostWaveBytes)
                throw FileError(path, Text::tr("a WAV file cannot hold so much. Write FLAC."));
        }
    });
}

QByteArray encodeMp3(const QString& path, std::span<const float> samples, int sampleRate, int kilobitsASecond) {
    constexpr int lowestMpeg1Rate = 32000;
    QBuffer buffer;
    buffer.open(QIODevice::ReadWrite);
    SF_INFO format{0, sampleRate, 1, int{SF_FORMAT_MPEG} | SF_FORMAT_MPEG_LAYER_III, 0, 0};
    SndfileHandle file = openOnDevice(buffer, SFM_WRITE, format);
    if (!file)
        throw FileError(path, Text::tr("its sound cannot be made, since libsndfile was built without MP3."));
    int mode = SF_BITRATE_MODE_CONSTANT;
    sf_command(file.get(), SFC_SET_BITRATE_MODE, &mode, sizeof mode);
    // Libsndfile takes the bit rate as a level, from the highest that MPEG has at 0 to the lowest at 1.
    const auto [lowest, highest] = sampleRate >= lowestMpeg1Rate ? std::pair(32.0, 320.0) : std::pair(8.0, 160.0);
    double level = std::clamp((highest - kilobitsASecond) / (highest - lowest), 0.0, 0.999);
    sf_command(file.get(), SFC_SET_COMPRESSION_LEVEL, &level, sizeof level);
    if (sf_write_float(file.get(), samples.data(), std::ssize(samples)) != std::ssize(samples))
        throw FileError(path, Text::tr("it cannot be written (%1).").arg(sf_strerror(file.get())));
    file.reset();
    return buffer.data();
}

} // namespace agogic::formats

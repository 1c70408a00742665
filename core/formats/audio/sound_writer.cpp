#include "core/formats/audio/sound_writer.h"

#include "core/base/messages/file_error.h"
#include "core/formats/audio/sndfile_device.h"
#include "core/formats/files/file_access.h"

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

} // namespace agogic::formats

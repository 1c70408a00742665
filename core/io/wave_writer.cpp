#include "core/io/wave_writer.h"

#include "core/io/file_access.h"
#include "core/io/file_error.h"

#include <QIODevice>
#include <sndfile.h>

#include <memory>
#include <vector>

namespace agogic {
namespace {

QIODevice& deviceOf(void* user) {
    return *static_cast<QIODevice*>(user);
}

SF_VIRTUAL_IO deviceCallbacks() {
    SF_VIRTUAL_IO io{};
    io.get_filelen = [](void* user) -> sf_count_t { return deviceOf(user).size(); };
    io.tell = [](void* user) -> sf_count_t { return deviceOf(user).pos(); };
    io.read = [](void*, sf_count_t, void*) -> sf_count_t { return 0; };
    io.write = [](const void* data, sf_count_t count, void* user) -> sf_count_t {
        return std::max<qint64>(0, deviceOf(user).write(static_cast<const char*>(data), count));
    };
    io.seek = [](sf_count_t offset, int whence, void* user) -> sf_count_t {
        QIODevice& device = deviceOf(user);
        const qint64 end = whence == SEEK_END ? device.size() : 0;
        device.seek(offset + (whence == SEEK_CUR ? device.pos() : end));
        return device.pos();
    };
    return io;
}

} // namespace

void writeWave(const QString& path, int sampleRate, const SoundSource& source) {
    writeFile(path, [&](QIODevice& device) {
        SF_VIRTUAL_IO io = deviceCallbacks();
        SF_INFO format{0, sampleRate, 2, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 0, 0};
        const std::unique_ptr<SNDFILE, decltype(&sf_close)> file(sf_open_virtual(&io, SFM_WRITE, &format, &device),
                                                                 sf_close);
        const auto failure = [&] {
            return FileError(path, Text::tr("it cannot be written (%1).").arg(device.errorString()));
        };
        if (!file)
            throw failure();
        sf_command(file.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
        std::vector<float> buffer(1 << 14);
        for (std::span<const float> sound = source(buffer); !sound.empty(); sound = source(buffer)) {
            if (sf_write_float(file.get(), sound.data(), std::ssize(sound)) != std::ssize(sound))
                throw failure();
        }
    });
}

} // namespace agogic

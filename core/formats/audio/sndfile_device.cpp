#include "core/formats/audio/sndfile_device.h"

#include <mutex>

namespace agogic::formats {
namespace {

QIODevice& deviceOf(void* user) {
    return *static_cast<QIODevice*>(user);
}

} // namespace

SndfileHandle openOnDevice(QIODevice& device, int mode, SF_INFO& format) {
    SF_VIRTUAL_IO io{};
    io.get_filelen = [](void* user) -> sf_count_t { return deviceOf(user).size(); };
    io.tell = [](void* user) -> sf_count_t { return deviceOf(user).pos(); };
    io.read = [](void* data, sf_count_t count, void* user) -> sf_count_t {
        QIODevice& source = deviceOf(user);
        return source.isReadable() ? std::max<qint64>(0, source.read(static_cast<char*>(data), count)) : 0;
    };
    io.write = [](const void* data, sf_count_t count, void* user) -> sf_count_t {
        return std::max<qint64>(0, deviceOf(user).write(static_cast<const char*>(data), count));
    };
    io.seek = [](sf_count_t offset, int whence, void* user) -> sf_count_t {
        QIODevice& target = deviceOf(user);
        const qint64 end = whence == SEEK_END ? target.size() : 0;
        const qint64 position = offset + (whence == SEEK_CUR ? target.pos() : end);
        return position >= 0 && target.seek(position) ? position : -1;
    };
    // Opening writes to a log that all threads share.
    static std::mutex opening;
    const std::scoped_lock lock(opening);
    return {sf_open_virtual(&io, mode, &format, &device), sf_close};
}

} // namespace agogic::formats

#include "core/formats/audio/file_slice.h"

#include "core/formats/files/file_access.h"

#include <algorithm>

namespace agogic::formats {

FileSlice::FileSlice(const QString& path, ByteRange range) : file_(path), range_(range) {
    openForReading(file_);
    range_.to = std::max(range_.from, std::min(range_.to, file_.size()));
    QIODevice::open(ReadOnly | Unbuffered);
}

qint64 FileSlice::size() const {
    return range_.to - range_.from;
}

QByteArray FileSlice::bytesAt(qint64 at, qint64 count) {
    return at >= 0 && at < size() && seek(at) ? read(count) : QByteArray();
}

qint64 FileSlice::readData(char* bytes, qint64 count) {
    if (pos() >= size())
        return 0;
    const qint64 at = range_.from + pos();
    return file_.pos() == at || file_.seek(at) ? file_.read(bytes, std::min(count, size() - pos())) : -1;
}

} // namespace agogic::formats

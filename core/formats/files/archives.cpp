#include "core/formats/files/archives.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"

#include <bzlib.h>
#include <zip.h>

namespace agogic::formats {
namespace {

FileError damaged(const QString& path) {
    return {path, Text::tr("the compressed file is damaged or cut short. Copy or save it again.")};
}

zip_source_t* sourceOf(const QByteArray& bytes) {
    return zip_source_buffer_create(bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0, nullptr);
}

/// In pieces, since the size that an archive states need not be true.
template <class Read>
QByteArray readAll(const QString& path, const Read& read) {
    QByteArray bytes;
    std::vector<char> piece(1 << 16);
    for (zip_int64_t count = 0; (count = read(piece.data(), piece.size())) != 0;) {
        if (count < 0)
            throw damaged(path);
        checkBytes(path, bytes.size() + count);
        bytes.append(piece.data(), count);
    }
    return bytes;
}

} // namespace

ZipReader::ZipReader(QString path, QByteArray bytes) : path_(std::move(path)), bytes_(std::move(bytes)) {
    zip_source_t* source = sourceOf(bytes_);
    zip_t* archive = zip_open_from_source(source, ZIP_RDONLY, nullptr);
    if (archive == nullptr) {
        zip_source_free(source);
        throw damaged(path_);
    }
    archive_.reset(archive, zip_discard);
}

bool ZipReader::has(const QString& name) const {
    return zip_name_locate(archive_.get(), name.toUtf8().constData(), 0) >= 0;
}

qint64 ZipReader::statedSize(const QString& name) const {
    zip_stat_t entry;
    const bool isKnown = zip_stat(archive_.get(), name.toUtf8().constData(), 0, &entry) == 0;
    return isKnown ? static_cast<qint64>(std::min(entry.size, zip_uint64_t{1} << 40)) : 0;
}

std::optional<QByteArray> ZipReader::read(const QString& name) const {
    checkBytes(path_, statedSize(name));
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> entry(
        zip_fopen(archive_.get(), name.toUtf8().constData(), 0), zip_fclose);
    if (!entry)
        return std::nullopt;
    return readAll(path_, [&](char* piece, std::size_t size) { return zip_fread(entry.get(), piece, size); });
}

QByteArray unpackBzip2(const QString& path, QByteArray bytes) {
    bz_stream stream{};
    if (BZ2_bzDecompressInit(&stream, 0, 0) != BZ_OK)
        throw damaged(path);
    const std::unique_ptr<bz_stream, decltype(&BZ2_bzDecompressEnd)> closer(&stream, BZ2_bzDecompressEnd);
    stream.next_in = bytes.data();
    stream.avail_in = static_cast<unsigned>(bytes.size());
    int status = BZ_OK;
    return readAll(path, [&](char* piece, std::size_t size) -> zip_int64_t {
        stream.next_out = piece;
        stream.avail_out = static_cast<unsigned>(size);
        status = status == BZ_OK ? BZ2_bzDecompress(&stream) : status;
        const bool isCutShort = status == BZ_OK && stream.avail_out > 0;
        return status < 0 || isCutShort ? -1 : static_cast<zip_int64_t>(size - stream.avail_out);
    });
}

QByteArray zipBytes(const QString& path, const std::vector<ZipEntry>& entries) {
    constexpr zip_uint32_t quickLevel = 4;
    const auto check = [&](bool succeeded) {
        if (!succeeded)
            throw FileError(path, Text::tr("it cannot be written (packing failed)."));
    };
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> packed(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(packed.get(), ZIP_TRUNCATE, nullptr),
                                                           zip_discard);
    check(archive != nullptr);
    zip_source_keep(packed.get());
    for (const ZipEntry& entry : entries) {
        const zip_int64_t index =
            zip_file_add(archive.get(), entry.name.toUtf8().constData(), sourceOf(entry.bytes), ZIP_FL_ENC_UTF_8);
        check(index >= 0 && zip_set_file_compression(archive.get(), static_cast<zip_uint64_t>(index), ZIP_CM_DEFLATE,
                                                     quickLevel) == 0);
    }
    check(zip_close(archive.get()) == 0);
    std::ignore = archive.release();
    check(zip_source_open(packed.get()) == 0);
    return readAll(path, [&](char* piece, std::size_t size) { return zip_source_read(packed.get(), piece, size); });
}

} // namespace agogic::formats

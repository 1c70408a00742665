#include "core/io/mxl_archive.h"

#include "core/io/file_error.h"

#include <pugixml.hpp>
#include <zip.h>

#include <memory>

namespace agogic {
namespace {

FileError damaged(const QString& path) {
    return {path, Text::tr("the compressed file is damaged or cut short. Copy or save it again.")};
}

std::optional<QByteArray> readEntry(const QString& path, zip_t* archive, const char* name) {
    constexpr qsizetype mostMegabytes = 64;
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> entry(zip_fopen(archive, name, 0), zip_fclose);
    if (!entry)
        return std::nullopt;
    // Read in pieces, since the size that an archive states need not be true.
    QByteArray bytes;
    std::vector<char> piece(1 << 16);
    for (zip_int64_t count = 0; (count = zip_fread(entry.get(), piece.data(), piece.size())) != 0;) {
        if (count < 0)
            throw damaged(path);
        if (bytes.append(piece.data(), count).size() > mostMegabytes << 20)
            throw FileError(path, Text::tr("it unpacks to more than %1 MB, too large for a score.").arg(mostMegabytes));
    }
    return bytes;
}

} // namespace

std::optional<QByteArray> unpackScore(const QString& path, const QByteArray& zip) {
    zip_source_t* source = zip_source_buffer_create(zip.constData(), static_cast<zip_uint64_t>(zip.size()), 0, nullptr);
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(source, ZIP_RDONLY, nullptr),
                                                                 zip_discard);
    if (!archive) {
        zip_source_free(source);
        throw damaged(path);
    }
    const std::optional<QByteArray> index = readEntry(path, archive.get(), "META-INF/container.xml");
    pugi::xml_document container;
    if (!index || !container.load_buffer(index->constData(), static_cast<std::size_t>(index->size())))
        return std::nullopt;
    return readEntry(path, archive.get(),
                     container.first_element_by_path("container/rootfiles/rootfile").attribute("full-path").value());
}

} // namespace agogic

#include "core/base/messages/limits.h"

#include "core/base/messages/file_error.h"

#include <array>

namespace agogic {

qint64 mostOf(Limit limit) {
    static constexpr std::array most{64,  1'000'000, 4'000'000, 5'000, 1'000'000, 4'000'000, 8'000'000,
                                     100, 50'000,    500,       1024,  20'000,    2'000};
    return most[static_cast<std::size_t>(limit)];
}

void checkLimit(const QString& path, Limit limit, qint64 count) {
    if (count <= mostOf(limit))
        return;
    const QString megabytes = Text::tr("%1 MB");
    const std::array things{megabytes,
                            Text::tr("%1 lines"),
                            Text::tr("%1 cells"),
                            Text::tr("%1 columns"),
                            Text::tr("%1 notes"),
                            Text::tr("%1 MIDI events"),
                            Text::tr("%1 XML tags and attributes"),
                            Text::tr("%1 levels of nesting"),
                            Text::tr("%1 bars"),
                            Text::tr("%1 parts"),
                            megabytes,
                            Text::tr("%1 files"),
                            Text::tr("%1 sections")};
    throw FileError(path,
                    Text::tr("it holds more than %1, which is past Agogic's limit. If it is not damaged, split it.")
                        .arg(things[static_cast<std::size_t>(limit)].arg(mostOf(limit))));
}

void checkBytes(const QString& path, qint64 bytes, Limit limit) {
    checkLimit(path, limit, bytes > 0 ? ((bytes - 1) >> 20) + 1 : 0);
}

} // namespace agogic

#pragma once

#include <QString>

namespace agogic {

/// The most that a file may hold: many times what a recital of four hours does.
enum class Limit {
    Megabytes,
    Lines,
    Cells,
    Columns,
    Notes,
    MidiEvents,
    XmlTags,
    XmlDepth,
    Bars,
    Parts,
    ProjectMegabytes,
    Files,
    Sections
};

[[nodiscard]] qint64 mostOf(Limit limit);

/// Throws `FileError`, which names the limit, if the count is past it.
void checkLimit(const QString& path, Limit limit, qint64 count);

/// For a limit in megabytes.
void checkBytes(const QString& path, qint64 bytes, Limit limit = Limit::Megabytes);

} // namespace agogic

#pragma once

#include "core/formats/text/text_rows.h"

#include <QString>
#include <QStringList>

#include <map>
#include <optional>
#include <vector>

namespace agogic::formats {

/// Further facts about a recording, such as a school or a teacher, by the headings that the user gave them.
using Fields = std::map<QString, QString>;

/// A list that says which file is which. Its paths are as written, and count from its own folder.
struct Manifest {
    struct Entry {
        int line = 0;
        QString file;
        /// In a table of several performers. Empty stands for all.
        QString column;
        QString piece;
        QString score;
        QString beats;
        QString loudness;
        QString performer;
        std::optional<int> year;
        Fields fields;
    };
    std::vector<Entry> entries;
};

/// Nothing if the rows are of another kind. Throws `FileError`.
[[nodiscard]] std::optional<Manifest> readManifest(const QString& path, const std::vector<TextRow>& rows);

/// Whether a manifest would take the heading for one of its own columns, so that no further column can have it.
[[nodiscard]] bool isManifestHeading(const QString& heading);

/// Throws `FileError`.
void writeManifest(const QString& path, const Manifest& manifest);

} // namespace agogic::formats

#pragma once

#include "core/document/project/json_reader.h"
#include "core/document/source.h"
#include <QJsonObject>

namespace agogic {
inline namespace document {

// One file, its links and what the user said about it, as a project stores them. The path is not part of that.

[[nodiscard]] QJsonObject jsonOfSource(const Source& source);

/// The source has no content yet. With `hasIds` false, as in formats 1 and 2, it gets new ids. Throws `FileError`.
[[nodiscard]] Source sourceOfJson(const JsonReader& reader, const QJsonObject& json, bool hasIds);

/// Adds what tells whether a linked file has changed.
void writeDigest(const formats::FileDigest& digest, QJsonObject& json);

} // namespace document
} // namespace agogic

#pragma once

#include "core/document/document.h"
#include "core/document/project/json_reader.h"
#include <QJsonObject>
#include <map>

namespace agogic {
inline namespace document {

// Formats 1 and 2 had no ids. What was said about a take was kept with its file, and takes were linked by their names.

/// The links of such a project. Names are known only once its recordings are, so the import turns them into ids.
struct LinksByName {
    std::map<TakeId, QString> references;
    QString shown;
    QString partner;
};

/// Makes a take of each column of the file that anything was said about. Throws `FileError`.
void migrateTakes(const JsonReader& reader, const QJsonObject& json, FileId file, Document& document,
                  LinksByName& links);

} // namespace document
} // namespace agogic

#pragma once

#include "core/document/source.h"

#include <QJsonObject>

// What the user said about one file, as a project stores it. The path is not part of it.
namespace agogic {

[[nodiscard]] QJsonObject jsonOfRequest(const SourceRequest& request);
/// Throws `FileError`, which names the project.
[[nodiscard]] SourceRequest requestOfJson(const QString& projectPath, const QJsonObject& json);

} // namespace agogic

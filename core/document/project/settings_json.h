#pragma once

#include "core/document/project/project.h"

#include <QJsonObject>

namespace agogic {
inline namespace document {

[[nodiscard]] QJsonObject jsonOfSettings(const ProjectSettings& settings);
/// Without `shown` and `partner`, which the formats store differently. What an older format lacks gets its default.
/// Throws `FileError`, which names the project.
[[nodiscard]] ProjectSettings settingsOfJson(const QString& projectPath, const QJsonObject& json);

} // namespace document
} // namespace agogic

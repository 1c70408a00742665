#pragma once

#include "core/document/project/project.h"

#include <QJsonObject>

namespace agogic {

[[nodiscard]] QJsonObject jsonOfSettings(const ProjectSettings& settings);
/// What an older version did not store gets its default. Throws `FileError`, which names the project.
[[nodiscard]] ProjectSettings settingsOfJson(const QString& projectPath, const QJsonObject& json);

} // namespace agogic

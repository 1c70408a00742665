#pragma once

#include "core/document/lesson.h"

#include <QJsonObject>

namespace agogic {

[[nodiscard]] QJsonObject jsonOfLesson(const Lesson& lesson);
/// Throws `FileError`.
[[nodiscard]] Lesson lessonOfJson(const QString& projectPath, const QJsonObject& json);

} // namespace agogic

#pragma once

#include "core/document/document.h"
#include "core/document/project/json_reader.h"
#include <QJsonArray>
#include <QJsonObject>

namespace agogic {
inline namespace document {

// Takes, pieces and people as a project stores them. The readers throw `FileError`, which names the project.

[[nodiscard]] QJsonObject jsonOfTake(const Take& take);
[[nodiscard]] Take takeOfJson(const JsonReader& reader, const QJsonValue& json);

[[nodiscard]] QJsonArray jsonOfForm(const Form& form);
[[nodiscard]] Form formOfJson(const JsonReader& reader, const QJsonValue& json);

/// Adds `takes`, `pieces` and `people` to a project's index.
void writeTakes(const Document& document, QJsonObject& index);

/// The document must have its sources already.
void readTakes(const JsonReader& reader, const QJsonObject& index, Document& document);

[[nodiscard]] Intentions intentionsOfJson(const JsonReader& reader, const QJsonObject& json);

/// Without its reference, which the formats store differently.
[[nodiscard]] Lesson lessonOfJson(const JsonReader& reader, const QJsonObject& json);

[[nodiscard]] std::optional<int> yearOfJson(const JsonReader& reader, const QJsonValue& json);

} // namespace document
} // namespace agogic

#pragma once

#include <QJsonValue>

namespace agogic::library {

/// A three-way merge: what is stored now, with the changes that lead from `base` to `mine`. Objects are merged field by
/// field, and lists as sets that are in order of time. Where both have changed one value, `mine` holds.
[[nodiscard]] QJsonValue merged(const QJsonValue& base, const QJsonValue& mine, const QJsonValue& stored);

} // namespace agogic::library

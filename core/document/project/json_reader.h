#pragma once

#include "core/base/messages/file_error.h"

#include <QJsonValue>
#include <QStringList>
#include <QUuid>

namespace agogic {
inline namespace document {

[[nodiscard]] inline FileError damagedProject(const QString& path) {
    return {path, Text::tr("the project is damaged. Copy it again, or open a backup.")};
}

/// Reads a project's values, and refuses those that no edit could have made.
class JsonReader {
public:
    /// With a `salt`, each id is replaced by another, so that a project can be open beside a copy of itself.
    explicit JsonReader(const QString& path, const QUuid& salt = {}) : path_(path), salt_(salt) {}

    /// For the ids of people, who stay the same in a copy.
    [[nodiscard]] JsonReader unsalted() const { return JsonReader(path_); }

    [[noreturn]] void refuse() const { throw damagedProject(path_); }

    /// An id that is empty or absent is null.
    template <class ThingId>
    [[nodiscard]] ThingId id(const QJsonValue& value) const {
        const QUuid uuid = QUuid::fromString(value.toString());
        if (uuid.isNull() && isGiven(value) && value != QString())
            refuse();
        return ThingId(uuid.isNull() || salt_.isNull() ? uuid : QUuid::createUuidV5(salt_, uuid.toRfc4122()));
    }

    [[nodiscard]] double number(const QJsonValue& value, double lowest = -1e6, double highest = 1e6) const {
        if (!value.isDouble() || value.toDouble() < lowest || value.toDouble() > highest)
            throw damagedProject(path_);
        return value.toDouble();
    }

    [[nodiscard]] std::optional<double> ifGiven(const QJsonValue& value, double lowest = -1e6,
                                                double highest = 1e6) const {
        return isGiven(value) ? std::optional(number(value, lowest, highest)) : std::nullopt;
    }

    /// `names` are in the order of the enumeration.
    template <class Choice>
    [[nodiscard]] std::optional<Choice> choice(const QJsonValue& value, const QStringList& names) const {
        if (isGiven(value) && !names.contains(value.toString()))
            throw damagedProject(path_);
        return isGiven(value) ? std::optional(static_cast<Choice>(names.indexOf(value.toString()))) : std::nullopt;
    }

private:
    static bool isGiven(const QJsonValue& value) { return !value.isNull() && !value.isUndefined(); }

    const QString& path_;
    QUuid salt_;
};

} // namespace document
} // namespace agogic

#pragma once

#include "core/base/messages/file_error.h"

#include <QJsonValue>
#include <QStringList>

namespace agogic {

[[nodiscard]] inline FileError damagedProject(const QString& path) {
    return {path, Text::tr("the project is damaged. Copy it again, or open a backup.")};
}

/// Reads a project's values, and refuses those that no edit could have made.
class JsonReader {
public:
    explicit JsonReader(const QString& path) : path_(path) {}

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
};

} // namespace agogic

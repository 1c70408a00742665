#pragma once

#include <QString>

namespace agogic::library {

/// The first of "Minuet.mid", "Minuet (2).mid" and so on that is not taken. The ending may be empty.
template <class IsTaken>
[[nodiscard]] QString firstFreeName(const QString& stem, const QString& ending, const IsTaken& isTaken) {
    QString name = stem + ending;
    for (int count = 2; isTaken(name); ++count)
        name = stem + QStringLiteral(" (%1)").arg(count) + ending;
    return name;
}

} // namespace agogic::library

#pragma once

#include "core/io/remark.h"
#include "core/io/text_rows.h"

namespace agogic {

/// The table inside a file that is not one itself.
struct FoundRows {
    std::vector<TextRow> rows;
    Remarks warnings;
};

/// For a file that held several tables.
[[nodiscard]] inline Remark choiceRemark(const QString& taken, const QStringList& others) {
    return Remark::tr("It holds several lists of times. “%1” was read, and not: %2. To use another, save it by itself.")
        .arg(taken)
        .arg(others.mid(0, 8).join(u", "));
}

/// With all the digits that mean anything, and none of the noise of binary fractions.
[[nodiscard]] inline QString cellOf(double number) {
    return QString::number(number, 'g', 15);
}

} // namespace agogic

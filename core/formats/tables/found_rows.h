#pragma once

#include "core/base/messages/message.h"
#include "core/formats/text/text_rows.h"

namespace agogic::formats {

/// The table inside a file that is not one itself.
struct FoundRows {
    std::vector<TextRow> rows;
    Messages warnings;
};

/// For a file that held several tables.
[[nodiscard]] inline Message choiceRemark(const QString& taken, const QStringList& others) {
    return Message::tr(
               "It holds several lists of times. “%1” was read, and not: %2. To use another, save it by itself.")
        .arg(taken)
        .arg(others.mid(0, 8).join(u", "));
}

/// With all the digits that mean anything, and none of the noise of binary fractions.
[[nodiscard]] inline QString cellOf(double number) {
    return QString::number(number, 'g', 15);
}

} // namespace agogic::formats

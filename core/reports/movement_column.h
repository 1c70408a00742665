#pragma once

#include "core/formats/text/result_table.h"

namespace agogic::reports {

/// Ends the table's last row with the number of its bar's movement, or with null for 0. Call it after each row. The
/// table gains the column "movement" only once a row is in a score that has several.
inline void addMovement(formats::ResultTable& table, int movement) {
    if (table.columns.back() != u"movement") {
        if (movement == 0)
            return;
        table.columns.push_back("movement");
        for (std::size_t row = 0; row + 1 < table.rows.size(); ++row)
            table.rows[row].push_back(QJsonValue());
    }
    table.rows.back().push_back(movement == 0 ? QJsonValue() : QJsonValue(movement));
}

} // namespace agogic::reports

#pragma once

#include "core/comparison/across_pieces.h"
#include "core/formats/text/result_table.h"

#include <QByteArray>
#include <QString>

#include <functional>
#include <vector>

namespace agogic::reports {

// Every table that a batch writes and the window exports. Their names are public: add, never rename.

struct PieceTables {
    const comparison::Comparison& comparison;
    /// The column that `groups` goes by, or empty.
    QString groupColumn;
    /// If it is set, a first column has it.
    QString piece;
    unsigned threads = 0;
};

template <class Subject>
struct ListedTable {
    QString name;
    /// For a menu.
    QString title;
    std::function<QByteArray(const Subject&)> toCsv;
};

[[nodiscard]] std::vector<ListedTable<PieceTables>> tablesOfPiece();
[[nodiscard]] std::vector<ListedTable<comparison::AcrossPieces>> tablesAcrossPieces();

/// With that first column, if there is one.
[[nodiscard]] QByteArray csvOf(const formats::ResultTable& table, const QString& piece);

} // namespace agogic::reports

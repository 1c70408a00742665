#pragma once

#include "core/formats/text/names.h"
#include "core/formats/text/text_rows.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <iterator>
#include <span>
#include <vector>

namespace agogic::formats {

/// A table whose columns are known by their headings alone.
class NamedColumns {
public:
    /// The header is the first of the opening rows that has one of these headings. With none, the table is empty.
    NamedColumns(const std::vector<TextRow>& rows, const QStringList& keyHeadings) {
        constexpr std::size_t mostTitleRows = 8;
        for (std::size_t index = 0; index < std::min(rows.size(), mostTitleRows); ++index) {
            keys_.clear();
            std::ranges::transform(rows[index].cells, std::back_inserter(keys_), keyOf);
            if (find(keyHeadings) >= 0) {
                headings_ = rows[index].cells;
                body_ = std::span(rows).subspan(index + 1);
                return;
            }
        }
        keys_.clear();
    }

    /// "from_bar" for "From Bar".
    [[nodiscard]] static QString keyOf(const QString& heading) {
        static const QRegularExpression gap(QStringLiteral(R"([\s._-]+)"));
        return tidyName(heading).toLower().replace(gap, QStringLiteral("_"));
    }

    /// The column of the first of these that the table has, or -1.
    [[nodiscard]] qsizetype find(const QStringList& keys) const {
        const auto found = std::ranges::find_if(keys, [this](const QString& key) { return keys_.contains(key); });
        return found == keys.end() ? -1 : keys_.indexOf(*found);
    }
    /// Empty for a column of -1.
    [[nodiscard]] static QString text(const TextRow& row, qsizetype column) {
        return column < 0 ? QString() : row.cell(column).toString();
    }

    [[nodiscard]] const QStringList& headings() const { return headings_; }
    [[nodiscard]] std::span<const TextRow> body() const { return body_; }

private:
    QStringList keys_;
    QStringList headings_;
    std::span<const TextRow> body_;
};

} // namespace agogic::formats

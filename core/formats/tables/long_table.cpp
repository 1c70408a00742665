#include "core/formats/tables/long_table.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/text/column_headings.h"
#include "core/formats/text/result_table.h"

#include <QRegularExpression>

#include <list>
#include <map>
#include <span>

namespace agogic::formats {
namespace {

struct Layout {
    qsizetype performer = -1;
    qsizetype time = -1;
    /// The bar and the beat, as far as there are any.
    QList<qsizetype> place;
};

Layout layoutUnder(const QStringList& header) {
    static const QRegularExpression performer(QStringLiteral("performer|pianist|recording|interpret"),
                                              QRegularExpression::CaseInsensitiveOption);
    Layout layout{header.indexOf(performer)};
    for (qsizetype column = 0; column < header.size() && layout.performer >= 0; ++column) {
        const ColumnRole role = readHeading(header[column]).role;
        if (role == ColumnRole::Time && layout.time < 0)
            layout.time = column;
        else if ((role == ColumnRole::Bar || role == ColumnRole::Beat) && layout.place.size() < 2)
            layout.place << column;
    }
    return layout;
}

/// The rows of all performers, merged so that each keeps its order.
class Merger {
public:
    Merger(const QString& path, Layout layout, qsizetype performerCount)
        : path_(path), layout_(std::move(layout)), width_(layout_.place.size() + performerCount) {}

    void add(qsizetype performer, const std::vector<const TextRow*>& own) {
        std::map<QStringList, int> passes;
        auto next = merged_.begin();
        for (const TextRow* row : own) {
            QStringList place;
            for (const qsizetype column : layout_.place)
                place << row->cell(column).toString();
            const auto [known, isNew] = rowOfPlace_.try_emplace({place, passes[place]++});
            if (isNew) {
                checkLimit(path_, Limit::Cells, (std::ssize(merged_) + 1) * width_);
                // Others may have onsets of their own before it.
                next = std::find_if_not(next, merged_.end(),
                                        [&](const TextRow& other) { return comesBefore(other, place); });
                place.resize(width_);
                known->second = merged_.insert(next, {row->line, place});
            }
            known->second->cells[layout_.place.size() + performer] = row->cell(layout_.time).toString();
            next = std::next(known->second);
        }
    }

    [[nodiscard]] const std::list<TextRow>& rows() const { return merged_; }

private:
    [[nodiscard]] static bool comesBefore(const TextRow& row, const QStringList& place) {
        return std::ranges::lexicographical_compare(
            row.cells.first(place.size()), place,
            [](const QString& a, const QString& b) { return a.toDouble() < b.toDouble(); });
    }

    const QString& path_;
    Layout layout_;
    qsizetype width_;
    std::list<TextRow> merged_;
    std::map<std::pair<QStringList, int>, std::list<TextRow>::iterator> rowOfPlace_;
};

} // namespace

void spreadPerformers(const QString& path, std::vector<TextRow>& rows) {
    const auto top = std::span(rows).first(std::min<std::size_t>(rows.size(), 20));
    const auto header = std::ranges::find_if(top, [](const TextRow& row) { return layoutUnder(row.cells).time >= 0; });
    if (header == top.end())
        return;
    const Layout layout = layoutUnder(header->cells);
    QStringList names;
    std::map<QString, std::vector<const TextRow*>> rowsOf;
    for (const TextRow& row : std::span(rows).subspan(static_cast<std::size_t>(header - top.begin()) + 1)) {
        const QString name = unguarded(row.cell(layout.performer).toString());
        if (row.isComment || row.cells == header->cells)
            continue;
        // A name may stand on its first row only.
        if (names.isEmpty() || (!name.isEmpty() && !rowsOf.contains(name)))
            names << name;
        rowsOf[name.isEmpty() ? names.back() : name].push_back(&row);
        checkLimit(path, Limit::Columns, names.size());
    }
    if (names.size() < 2)
        return;
    Merger merger(path, layout, names.size());
    TextRow headings{header->line};
    for (const qsizetype column : layout.place)
        headings.cells << header->cells[column];
    for (qsizetype performer = 0; performer < names.size(); ++performer)
        merger.add(performer, rowsOf[names[performer]]);
    headings.cells << names;
    rows.assign(merger.rows().begin(), merger.rows().end());
    rows.insert(rows.begin(), headings);
}

} // namespace agogic::formats

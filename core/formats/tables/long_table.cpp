#include "core/formats/tables/long_table.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/text/cell_values.h"
#include "core/formats/text/column_headings.h"
#include "core/formats/text/names.h"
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
    static const QRegularExpression performer(QStringLiteral("^(?:performer|pianist|recording|interpret)$"),
                                              QRegularExpression::CaseInsensitiveOption);
    // The list's own search would compile the pattern again at each call.
    const auto named =
        std::ranges::find_if(header, [](const QString& cell) { return performer.match(cell).hasMatch(); });
    Layout layout{named == header.end() ? -1 : named - header.begin()};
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

    void add(qsizetype performer, std::span<const TextRow> own) {
        std::map<QStringList, int> passes;
        auto next = merged_.begin();
        for (const TextRow& row : own) {
            QStringList place;
            for (const qsizetype column : layout_.place)
                place << row.cell(column).toString();
            const auto [known, isNew] = rowOfPlace_.try_emplace({place, passes[place]++});
            if (isNew) {
                checkLimit(path_, Limit::Cells, (std::ssize(merged_) + 1) * width_);
                // Others may have onsets of their own before it.
                next = std::find_if_not(next, merged_.end(),
                                        [&](const TextRow& other) { return comesBefore(other, place); });
                place.resize(width_);
                known->second = merged_.insert(next, {row.line, place});
            }
            known->second->cells[layout_.place.size() + performer] = row.cell(layout_.time).toString();
            next = std::next(known->second);
        }
    }

    [[nodiscard]] const std::list<TextRow>& rows() const { return merged_; }

private:
    [[nodiscard]] static bool comesBefore(const TextRow& row, const QStringList& place) {
        return std::ranges::lexicographical_compare(
            row.cells.first(place.size()), place,
            [](const QString& a, const QString& b) { return parseNumber(a) < parseNumber(b); });
    }

    const QString& path_;
    Layout layout_;
    qsizetype width_;
    std::list<TextRow> merged_;
    std::map<std::pair<QStringList, int>, std::list<TextRow>::iterator> rowOfPlace_;
};

} // namespace

std::vector<PerformerRows> splitByPerformer(const QString& path, const std::vector<TextRow>& rows) {
    const auto top = std::span(rows).first(std::min<std::size_t>(rows.size(), 20));
    const auto header = std::ranges::find_if(top, [](const TextRow& row) { return layoutUnder(row.cells).time >= 0; });
    if (header == top.end())
        return {};
    const Layout layout = layoutUnder(header->cells);
    std::vector<PerformerRows> performers;
    std::map<QString, std::size_t> indexOf;
    std::size_t current = 0;
    for (const TextRow& row : std::span(rows).subspan(static_cast<std::size_t>(header - top.begin()) + 1)) {
        const QString name = unguarded(row.cell(layout.performer).toString());
        if (row.isComment || row.cells == header->cells)
            continue;
        // A name may stand on its first row only.
        if (performers.empty() || (!name.isEmpty() && name != performers[current].name))
            current = indexOf.try_emplace(tidyName(name), performers.size()).first->second;
        if (current == performers.size())
            performers.push_back({name, {*header}});
        performers[current].rows.push_back(row);
        checkLimit(path, Limit::Columns, std::ssize(performers));
    }
    return performers.size() > 1 ? performers : std::vector<PerformerRows>();
}

bool takeOwnWays(const std::vector<PerformerRows>& performers) {
    const QStringList& header = performers.front().rows.front().cells;
    const Layout layout = layoutUnder(header);
    const auto columnOf = [&](const char* name) {
        return header.indexOf(QRegularExpression(name, QRegularExpression::CaseInsensitiveOption));
    };
    if (layout.place.size() < 2 || columnOf("pass") < 0)
        return false;
    const auto placeOf = [&](const TextRow& row) {
        return std::pair(parseNumber(row.cell(layout.place[0])), parseNumber(row.cell(layout.place[1])));
    };
    const auto breaksOff = [&, resumes = columnOf("resumes"), flags = columnOf("break")](const TextRow& row,
                                                                                         const TextRow& next) {
        return placeOf(next) < placeOf(row) || (resumes >= 0 && parseBreak(next.cell(resumes))) ||
               (flags >= 0 && row.cell(flags) != next.cell(flags));
    };
    return std::ranges::any_of(performers, [&](const PerformerRows& own) {
        return std::adjacent_find(own.rows.begin() + 1, own.rows.end(), breaksOff) != own.rows.end();
    });
}

std::vector<TextRow> spreadPerformers(const QString& path, const std::vector<PerformerRows>& performers) {
    const TextRow& header = performers.front().rows.front();
    const Layout layout = layoutUnder(header.cells);
    Merger merger(path, layout, std::ssize(performers));
    std::vector<TextRow> rows{{header.line}};
    for (const qsizetype column : layout.place)
        rows.front().cells << header.cells[column];
    for (qsizetype index = 0; const PerformerRows& own : performers) {
        merger.add(index++, std::span(own.rows).subspan(1));
        rows.front().cells << own.name;
    }
    rows.insert(rows.end(), merger.rows().begin(), merger.rows().end());
    return rows;
}

} // namespace agogic::formats

#include "core/formats/tables/discography.h"

#include "core/formats/text/entities.h"
#include "core/formats/text/names.h"

#include <QDir>
#include <QRegularExpression>

namespace agogic::formats {
namespace {

/// "9058-02", which a spreadsheet takes for February of that year, and R writes with a point.
QString plainRecordingId(QStringView text) {
    static const QRegularExpression yearFirst(QStringLiteral(R"(^(\d{4,})[-._/](\d\d)(?:[-/]01(?: 00:00:00)?)?$)"));
    static const QRegularExpression yearLast(QStringLiteral(R"(^(?|0?1[./](\d\d?)|(\d\d?)/0?1)[./](\d{4})$)"));
    const QString id = nameKey(text.toString());
    if (const QRegularExpressionMatch date = yearLast.match(id); date.hasMatch())
        return date.captured(2) + u'-' + date.captured(1).rightJustified(2, u'0');
    const QRegularExpressionMatch parts = yearFirst.match(id);
    return parts.hasMatch() ? parts.captured(1) + u'-' + parts.captured(2) : id;
}

} // namespace

std::optional<int> parseYear(QStringView text) {
    const int year = text.toInt();
    return year >= Credit::earliestYear && year <= Credit::latestYear ? std::optional(year) : std::nullopt;
}

std::optional<int> yearIn(QStringView cell) {
    static const QRegularExpression year(QStringLiteral(R"((?<!\d)([12])[,. ']?(\d{3})(?!\d))"));
    const QRegularExpressionMatch match = year.match(tidyName(cell.toString()));
    return parseYear(QString(match.captured(1) + match.captured(2)));
}

bool isRecordingId(const QString& column) {
    static const QRegularExpression id(QStringLiteral(R"(^pid\d)"));
    return column.contains(id);
}

std::optional<Credit> Discography::creditOf(const QString& column) const {
    if (!isRecordingId(column))
        return std::nullopt;
    const QString own = plainRecordingId(column.mid(3));
    const QString disc = own.section(u'-', 0, 0);
    for (const QString& id : {own, disc}) {
        if (credits.contains(id))
            return credits.at(id);
    }
    const auto track = credits.lower_bound(disc + u'-');
    return track != credits.end() && track->first.startsWith(disc + u'-') ? std::optional(track->second) : std::nullopt;
}

std::optional<Discography> readDiscography(const QString& path, const std::vector<TextRow>& rows) {
    const auto columnIn = [](const TextRow& row, QStringView name) {
        const auto found = std::ranges::find_if(
            row.cells, [&](const QString& cell) { return cell.compare(name, Qt::CaseInsensitive) == 0; });
        return found == row.cells.end() ? -1 : found - row.cells.begin();
    };
    const auto header = std::ranges::find_if(
        rows, [&](const TextRow& row) { return columnIn(row, u"performer") >= 0 && columnIn(row, u"pid") >= 0; });
    Discography discography;
    if (header != rows.end()) {
        const qsizetype performer = columnIn(*header, u"performer");
        const qsizetype id = columnIn(*header, u"pid");
        const qsizetype year = columnIn(*header, u"year");
        for (auto row = header + 1; row != rows.end(); ++row)
            discography.credits[plainRecordingId(row->cell(id))] = {withoutEntities(row->cell(performer).toString()),
                                                                    year < 0 ? std::nullopt : yearIn(row->cell(year))};
    } else if (QFileInfo(path).fileName().startsWith(u"pianistID", Qt::CaseInsensitive)) {
        // It has no header, and nothing else tells it from a list of labels and times.
        for (const TextRow& row : rows)
            discography.credits[plainRecordingId(row.cells.back())] = {withoutEntities(row.cells.front()),
                                                                       std::nullopt};
    }
    std::erase_if(discography.credits,
                  [](const auto& entry) { return entry.first.isEmpty() || entry.second.pianist.isEmpty(); });
    return discography.credits.empty() ? std::nullopt : std::optional(std::move(discography));
}

QString discographyBeside(const QString& tablePath) {
    QDir folder = QFileInfo(tablePath).absoluteDir();
    for (int level = 0; level < 2; ++level, folder.cdUp()) {
        if (const QStringList names = folder.entryList({"*discography*.txt", "*discography*.?sv"}, QDir::Files);
            !names.isEmpty())
            return folder.filePath(names.front());
    }
    return {};
}

} // namespace agogic::formats

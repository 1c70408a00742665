#include "core/formats/tables/form_table.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/files/file_access.h"
#include "core/formats/tables/named_columns.h"
#include "core/formats/text/cell_values.h"
#include "core/formats/text/column_headings.h"
#include "core/formats/text/result_table.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

namespace agogic::formats {
namespace {

/// Where the parts of a section stand in a table; -1 for those that it lacks.
struct FormColumns {
    explicit FormColumns(const NamedColumns& table)
        : name(table.find(nameHeadings())),
          from(table.find(firstBarHeadings() + QStringList{"bars", "measures", "takte", "mesures", "小节", "bar",
                                                           "measure", "takt", "mesure"})),
          to(table.find({"to_bar", "last_bar", "end_bar", "to_measure", "end_measure", "to", "end", "bis"})),
          fromBeat(table.find({"from_beat", "first_beat", "start_beat"})),
          toBeat(table.find({"to_beat", "last_beat", "end_beat"})), movement(table.find({"movement"})),
          piece(table.find({"piece", "work", "stück", "werk", "pièce", "œuvre", "乐曲"})) {
        // These could be seconds too, and are taken for bars only if all are whole numbers.
        const qsizetype bare = table.find({"from", "start", "von"});
        const auto isWhole = [bare](const TextRow& row) {
            const double number = parseNumber(row.cell(bare)).value_or(0.5);
            return number == std::round(number);
        };
        if (from < 0 && bare >= 0 && std::ranges::all_of(table.body(), isWhole))
            from = bare;
    }

    static QStringList nameHeadings() {
        return {"section", "theme", "abschnitt", "formteil", "teil", "thema",   "thème",
                "partie",  "段落",  "name",      "label",    "part", "segment", "nom"};
    }
    static QStringList firstBarHeadings() {
        return {"from_bar", "first_bar", "start_bar", "from_measure", "start_measure"};
    }

    qsizetype name;
    qsizetype from;
    qsizetype to;
    qsizetype fromBeat;
    qsizetype toBeat;
    qsizetype movement;
    qsizetype piece;
};

/// A table of onsets may name the section of each, but it has other columns too, and a name in row after row.
bool listsSections(const NamedColumns& table, const FormColumns& columns) {
    if (columns.from < 0 || table.body().empty() || table.find({"performer", "beat"}) >= 0)
        return false;
    for (qsizetype column = 0; column < table.headings().size(); ++column) {
        const ColumnRole role = readHeading(table.headings()[column]).role;
        const auto isNumber = [column](const TextRow& row) { return parseNumber(row.cell(column)).has_value(); };
        const bool isOwn = std::ranges::count(std::array{columns.name, columns.from, columns.to, columns.fromBeat,
                                                         columns.toBeat, columns.movement, columns.piece},
                                              column) > 0;
        const bool mayBeTimes = role == ColumnRole::Unknown && table.body().size() >= 8 && columns.to < 0 &&
                                !table.headings()[column].isEmpty() && std::ranges::all_of(table.body(), isNumber);
        if (!isOwn &&
            (role == ColumnRole::Time || role == ColumnRole::Tempo || role == ColumnRole::Loudness || mayBeTimes))
            return false;
    }
    return true;
}

/// A number however a spreadsheet has written it, and a range without the words that people put around it.
QString barTextIn(const TextRow& row, qsizetype column) {
    static const QRegularExpression unit(QStringLiteral(R"(^(bars?|mm?|t|takte?|mes|mesures?)\.? ?(?=\d))"));
    static const QRegularExpression until(QStringLiteral(R"( (to|bis|à) |[~‐‑−])"));
    const QString cell = NamedColumns::text(row, column).normalized(QString::NormalizationForm_KC).toLower();
    if (const std::optional<double> number = cell.contains(u':') ? std::nullopt : parseNumber(cell))
        return QString::number(*number);
    return isMissing(cell) ? QString() : QString(cell).remove(unit).replace(until, QStringLiteral("-"));
}

/// A table of first and last bars is never one of onsets, whatever its column of names is called.
void refuseIfUnnamed(const QString& path, const std::vector<TextRow>& rows) {
    const NamedColumns table(rows, FormColumns::firstBarHeadings());
    if (const FormColumns columns(table); columns.to >= 0 && listsSections(table, columns))
        throw FileError(path, Text::tr("it lists bars, but has no column “section” with their names."));
}

QString barsWrittenIn(const TextRow& row, const FormColumns& columns) {
    const auto place = [&](qsizetype bar, qsizetype beat) {
        const QString beatText = barTextIn(row, beat);
        return QString(barTextIn(row, bar) + (beatText.isEmpty() ? QString() : QString(u':' + beatText)));
    };
    const QString movement = barTextIn(row, columns.movement);
    QString text = place(columns.from, columns.fromBeat);
    if (columns.to >= 0)
        text += u'-' + place(columns.to, columns.toBeat);
    return movement.isEmpty() || movement == u"0" ? text : QString(movement + u'/' + text);
}

} // namespace

std::optional<FormSection> parseSectionBars(QStringView text) {
    static const QRegularExpression form(QStringLiteral(
        R"(^(?:([1-9]\d{0,4})/)?(\d{1,6})(?::(\d{1,3}(?:\.\d+)?))?(\s*[-–—]\s*(?:(\d{1,6})(?::(\d{1,3}(?:\.\d+)?))?)?)?$)"));
    const QRegularExpressionMatch match = form.match(text.trimmed().toString());
    if (!match.hasMatch())
        return std::nullopt;
    const int first = match.captured(2).toInt();
    const int open = match.hasCaptured(4) ? FormSection::lastBar : first;
    const FormSection section{
        {},
        {first, match.hasCaptured(5) ? match.captured(5).toInt() : open, match.captured(1).toInt()},
        match.hasCaptured(3) ? match.captured(3).toDouble() : 1,
        match.hasCaptured(6) ? std::optional(match.captured(6).toDouble()) : std::nullopt};
    const bool isInOrder =
        std::pair(section.bars.last, section.lastBeat.value_or(HUGE_VAL)) >= std::pair(first, section.firstBeat);
    return isInOrder && section.firstBeat >= 1 && section.lastBeat.value_or(1) >= 1 ? std::optional(section)
                                                                                    : std::nullopt;
}

QString sectionBarsText(const FormSection& section) {
    QString text = section.bars.movement > 0 ? QStringLiteral("%1/").arg(section.bars.movement) : QString();
    text += QString::number(section.bars.first);
    if (section.firstBeat != 1)
        text += u':' + QString::number(section.firstBeat);
    if (section.bars.last == FormSection::lastBar)
        return text + u'-';
    if (section.bars.last != section.bars.first || section.lastBeat)
        text += u'-' + QString::number(section.bars.last);
    return section.lastBeat ? QString(text + u':' + QString::number(*section.lastBeat)) : text;
}

void closeSections(Form& form) {
    for (auto section = form.begin(); section != form.end(); ++section) {
        const auto next = std::find_if(section, form.end(), [&](const FormSection& other) {
            return other.bars.movement == section->bars.movement &&
                   std::pair(other.bars.first, other.firstBeat) > std::pair(section->bars.first, section->firstBeat);
        });
        const bool endsInBar = next != form.end() && next->firstBeat >= 2;
        section->bars.last = next == form.end() ? FormSection::lastBar
                                                : std::max(section->bars.first, next->bars.first - (endsInBar ? 0 : 1));
        const double earliest = section->bars.last == section->bars.first ? section->firstBeat : 1;
        section->lastBeat = endsInBar ? std::optional(std::max(next->firstBeat - 1, earliest)) : std::nullopt;
    }
}

std::optional<FormTable> readFormTable(const QString& path, const std::vector<TextRow>& rows) {
    const NamedColumns table(rows, FormColumns::nameHeadings());
    const FormColumns columns(table);
    if (table.headings().isEmpty())
        refuseIfUnnamed(path, rows);
    if (columns.from >= 0 && table.body().empty() && rows.size() == 1)
        throw FileError(path, Text::tr("it has headings, but no rows below them."));
    if (!listsSections(table, columns))
        return std::nullopt;
    checkLimit(path, Limit::Sections, std::ssize(table.body()));
    FormTable found;
    // A title stays as it was first spelt.
    std::map<QString, QString> titles;
    bool hasOnlyStarts = columns.to < 0;
    for (const TextRow& row : table.body()) {
        if (row.isComment)
            continue;
        const QString bars = barsWrittenIn(row, columns);
        const QString name = tidyName(unguarded(NamedColumns::text(row, columns.name)));
        std::optional<FormSection> section = parseSectionBars(bars);
        if (!section || name.isEmpty())
            throw FileError(path, row.line,
                            section ? Text::tr("this section has no name.")
                                    : Text::tr("“%1” is no range of bars, such as 9-16.").arg(bars));
        section->name = name.toStdString();
        hasOnlyStarts = hasOnlyStarts && section->bars.last == section->bars.first;
        const QString title = tidyName(unguarded(NamedColumns::text(row, columns.piece)));
        found.forms[titles.try_emplace(nameKey(title), title).first->second].push_back(std::move(*section));
    }
    for (auto& each : found.forms) {
        if (!hasOnlyStarts)
            break;
        std::ranges::stable_sort(each.second, {}, [](const FormSection& section) {
            return std::tuple(section.bars.movement, section.bars.first, section.firstBeat);
        });
        closeSections(each.second);
    }
    return found;
}

ResultTable rowsOfForms(const FormTable& forms) {
    ResultTable table{{"piece", "section", "from_bar", "from_beat", "to_bar", "to_beat", "movement"}, {}};
    const auto ifSet = [](bool isSet, double number) { return isSet ? QJsonValue(number) : QJsonValue(); };
    for (const auto& [piece, form] : forms.forms) {
        for (const FormSection& section : form)
            table.rows.push_back({piece, QString::fromStdString(section.name), section.bars.first, section.firstBeat,
                                  ifSet(section.bars.last != FormSection::lastBar, section.bars.last),
                                  ifSet(section.lastBeat.has_value(), section.lastBeat.value_or(0)),
                                  ifSet(section.bars.movement > 0, section.bars.movement)});
    }
    return table;
}

void writeFormTable(const QString& path, const QString& piece, const Form& form) {
    writeFile(path, rowsOfForms({{{piece, form}}}).toCsv());
}

} // namespace agogic::formats

#include "core/comparison/selection.h"

#include "core/base/messages/number_text.h"
#include "core/formats/text/cell_values.h"
#include "core/formats/text/names.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>
#include <utility>

namespace agogic::comparison {

QStringList columnsOf(std::span<const RecordingPtr> recordings) {
    std::set<QString> headings;
    for (const RecordingPtr& recording : recordings) {
        for (const auto& field : recording->fields)
            headings.insert(field.first);
    }
    QStringList columns = QStringList{"performer", "year", "decade"} + QStringList(headings.begin(), headings.end());
    columns.removeDuplicates();
    return columns;
}

QString valueIn(const QString& column, const Recording& recording) {
    for (const auto& [heading, value] : recording.fields) {
        if (heading.compare(column, Qt::CaseInsensitive) == 0)
            return value;
    }
    const std::optional<int>& year = recording.credit.year;
    if (column == u"performer")
        return recording.credit.pianist;
    if (column == u"year" && year)
        return QString::number(*year);
    return column == u"decade" && year ? QString::number(*year / 10 * 10) : QString();
}

bool Filter::admits(const Recording& recording) const {
    static const QRegularExpression range(QStringLiteral(R"(^(\d+(?:\.\d+)?)?\s*[-–]\s*(\d+(?:\.\d+)?)?$)"));
    const QString own = valueIn(column, recording);
    const std::optional<double> number = formats::parseNumber(own);
    return std::ranges::any_of(values, [&](const QString& value) {
        const QRegularExpressionMatch ends = range.match(value);
        if (!number || !ends.hasMatch())
            return formats::nameKey(value) == formats::nameKey(own);
        return *number >= ends.captured(1).toDouble() &&
               (!ends.hasCaptured(2) || *number <= ends.captured(2).toDouble());
    });
}

std::vector<RecordingPtr> filtered(std::vector<RecordingPtr> recordings, std::span<const Filter> filters) {
    for (const Filter& filter : filters)
        std::erase_if(recordings, [&](const RecordingPtr& recording) { return !filter.admits(*recording); });
    return recordings;
}

QString whyNotComparable(const Recording& recording, const Scope& scope, DistanceMetric by) {
    if (const std::optional<Dimension> dimension = dimensionOf(by); dimension && !hasDimension(recording, *dimension))
        return Text::tr("it lacks the measure “%1”.").arg(analysis::dimensionTitle(*dimension));
    const std::span<const double> beats = recording.timeline->beats();
    std::ptrdiff_t onsets = 0;
    for (const BeatRange& range : scope.rangesIn(recording))
        onsets += std::ranges::upper_bound(beats, range.to) - std::ranges::lower_bound(beats, range.from);
    // A correlation needs three values, and a fit more.
    const std::size_t fewest = by == DistanceMetric::Style ? Recording::fewestOnsets : 4;
    return std::cmp_less(onsets, fewest) ? Text::tr("it plays too little of “%1”.").arg(scope.text()) : QString();
}

Grouping groupBy(const QString& column, const TimingTable& table) {
    QStringList values;
    // Values that a filter takes for the same are one group.
    std::map<QString, QString> spellings;
    for (const TimingRow& row : table.rows()) {
        const QString value = valueIn(column, *row.recording);
        values << spellings.try_emplace(formats::nameKey(value), value).first->second;
    }
    Grouping grouping{values};
    grouping.names.removeDuplicates();
    std::ranges::sort(grouping.names, naturalCollator());
    if (grouping.names.removeOne(QString()))
        grouping.names << QString();
    for (const QString& value : values)
        grouping.groups.push_back(static_cast<std::size_t>(grouping.names.indexOf(value)));
    return grouping;
}

} // namespace agogic::comparison

#include "core/formats/tables/parameter_table.h"

#include "core/base/messages/file_error.h"
#include "core/formats/files/file_access.h"
#include "core/formats/text/cell_values.h"
#include "core/formats/text/json_text.h"
#include "core/formats/text/result_table.h"
#include "core/formats/text/text_decoding.h"
#include "core/formats/text/text_rows.h"

#include <QSet>

#include <numeric>

namespace agogic::formats {
namespace {

/// Chances that were printed to two places can add up to a little more or less than 1.
constexpr double roundingOfChances = 0.015;

class ParameterRows {
public:
    ParameterRows(const QString& path, const TextRow& header) : path_(path) {
        for (const QString& heading : header.cells)
            headings_.push_back(heading.toLower().replace(u' ', u'_'));
    }

    [[nodiscard]] NamedParameters read(const TextRow& row) const {
        static constexpr std::array sizeHeadings{"noise_variance", "tempo_mean", "acceleration_mean", "stress_mean",
                                                 "tempo_variance"};
        NamedParameters named{unguarded(row.cell(columnOf({"performer"})).toString()), {}};
        for (std::size_t size = 0; size < models::sizeMembers.size(); ++size)
            named.parameters.*models::sizeMembers[size] = numberIn(row, {sizeHeadings[size]});
        for (const models::TempoState from : models::tempoStates)
            named.parameters.transitions[models::indexOf(from)] = chancesIn(row, models::indexOf(from));
        if (named.performer.isEmpty())
            throw FileError(path_, row.line, Text::tr("the row names no performer."));
        if (const QString fault = faultOf(named.parameters); !fault.isEmpty())
            throw FileError(path_, row.line, fault);
        return named;
    }

private:
    [[nodiscard]] qsizetype columnOf(const QStringList& names) const {
        for (const QString& name : names) {
            if (headings_.contains(name))
                return headings_.indexOf(name);
        }
        throw FileError(path_, Text::tr("a table of parameters needs a column “%1”.").arg(names.front()));
    }

    [[nodiscard]] double numberIn(const TextRow& row, const QStringList& names) const {
        const qsizetype column = columnOf(names);
        if (const std::optional<double> number = parseNumber(row.cell(column)))
            return *number;
        throw FileError(
            path_, row.line,
            Text::tr("“%1” under “%2” is not a number.").arg(row.cell(column).toString(), headings_[column]));
    }

    /// The table leaves out the last move that a state allows, which has what the others leave.
    [[nodiscard]] models::StateChances chancesIn(const TextRow& row, std::size_t from) const {
        static constexpr std::array states{"steady", "slowing", "speeding", "stress"};
        const models::StateChances allowed = models::usualMoves(models::StateGraph::Decisions)[from];
        models::StateChances chances{};
        std::size_t to = 0;
        for (; to + 1 < models::tempoStateCount && allowed[to + 1] > 0; ++to)
            chances[to] = numberIn(row, {QStringLiteral("p%1%2").arg(from + 1).arg(to + 1),
                                         QStringLiteral("%1_to_%2").arg(states[from], states[to])});
        chances[to] = std::max(0.0, 1 - std::accumulate(chances.begin(), chances.end(), 0.0));
        return chances;
    }

    const QString& path_;
    QStringList headings_;
};

} // namespace

QString faultOf(const models::TempoParameters& parameters) {
    // Far beyond any playing, and far short of where the filter's products would overflow.
    constexpr double leastSize = 1e-6;
    constexpr double mostSize = 1e7;
    const auto isSize = [](double size) { return size >= leastSize && size <= mostSize; };
    if (!isSize(parameters.noiseVariance) || !isSize(parameters.tempoVariance) || !isSize(parameters.tempoMean))
        return Text::tr("the mean tempo and both variances must be above 0, and at most 10 million.");
    if (!isSize(-parameters.accelerationMean) || !isSize(-parameters.stressMean) ||
        !isSize(parameters.tempoMean + parameters.stressMean))
        return Text::tr("the acceleration and the stress must be below 0, and a stress must leave some of the tempo.");
    for (const models::StateChances& row : parameters.transitions) {
        if (std::ranges::min(row) < 0 || std::abs(std::accumulate(row.begin(), row.end(), 0.0) - 1) > roundingOfChances)
            return Text::tr("the chances of the moves from one state must be from 0 to 1, and add up to 1 at most.");
    }
    return {};
}

std::vector<NamedParameters> readParameterTable(const QString& path) {
    std::vector<TextRow> rows = splitIntoRows(path, decodeText(readWholeFile(path)).value_or(DecodedText()).text);
    const auto header = std::ranges::find_if(
        rows, [](const TextRow& row) { return row.cells.contains(u"performer", Qt::CaseInsensitive); });
    if (header == rows.end())
        throw FileError(path, Text::tr("a table of parameters needs a column “%1”.").arg("performer"));
    const ParameterRows reader(path, *header);
    std::vector<NamedParameters> table;
    QSet<QString> names;
    for (auto row = header + 1; row != rows.end(); ++row) {
        if (row->isComment)
            continue;
        const QString name = table.emplace_back(reader.read(*row)).performer;
        if (names.contains(name))
            throw FileError(path, row->line, Text::tr("“%1” has a row already.").arg(name));
        names.insert(name);
    }
    if (table.empty())
        throw FileError(path, Text::tr("it has no row of parameters."));
    return table;
}

QJsonObject parametersJson(const models::TempoParameters& parameters) {
    QJsonArray transitions;
    for (const auto& row : parameters.transitions)
        transitions.push_back(arrayOf(row));
    return {{"noise_variance", parameters.noiseVariance},       {"tempo_mean", parameters.tempoMean},
            {"acceleration_mean", parameters.accelerationMean}, {"stress_mean", parameters.stressMean},
            {"tempo_variance", parameters.tempoVariance},       {"transitions", transitions}};
}

} // namespace agogic::formats

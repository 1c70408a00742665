#include "app/cli/options/collection_options.h"

#include "core/formats/tables/form_table.h"
#include "core/formats/text/cell_values.h"
#include "core/formats/text/names.h"
#include "core/reports/table_list.h"

#include <QJsonArray>

namespace agogic::app {
namespace {

formats::Credit parseCredit(const QString& text) {
    const QString value = text.section(u'=', 1).trimmed();
    const std::optional<int> year = formats::parseYear(value.section(u',', -1).trimmed());
    const QString pianist = year ? value.section(u',', 0, -2).trimmed() : value;
    if (pianist.isEmpty())
        throw UsageError(
            Text::tr("--credit takes a recording, its performer and maybe a year, as p01.mid=Cortot,1951, not “%1”.")
                .arg(text));
    return {pianist, year};
}

std::pair<QString, double> parseShare(const QString& text) {
    const std::optional<double> weight = text.contains(u'=') ? formats::parseNumber(text.section(u'=', -1)) : 1;
    if (weight.value_or(-1) < 0 || weight > 1e6)
        throw UsageError(
            Text::tr("--mix takes a recording, and maybe a weight from 0 up, as Cortot_1951=2, not “%1”.").arg(text));
    return {text.contains(u'=') ? text.section(u'=', 0, -2) : text, *weight};
}

std::optional<versions::Recipe> readRecipe(const QCommandLineParser& parser) {
    const QString version = parser.value("version");
    const auto onlyWith = [&](const QString& option, const QStringList& versions) {
        if (parser.isSet(option) && !versions.contains(version))
            throw UsageError(Text::tr("--%1 goes with --version %2.").arg(option, versions.join(Text::tr(" or "))));
    };
    onlyWith("amount", {"exaggerated", "mode"});
    onlyWith("mode", {"mode"});
    onlyWith("mix", {"mix"});
    onlyWith("on", versions::recipeNames());
    if (!versions::recipeNames().contains(version))
        return std::nullopt;
    versions::Recipe recipe{static_cast<versions::Recipe::Kind>(versions::recipeNames().indexOf(version))};
    recipe.amount = parser.isSet("amount") ? formats::parseNumber(parser.value("amount")).value_or(HUGE_VAL) : 2;
    if (std::abs(recipe.amount) > versions::Recipe::mostAmount)
        throw UsageError(Text::tr("--amount takes a number from -%1 to %1, not “%2”.")
                             .arg(versions::Recipe::mostAmount)
                             .arg(parser.value("amount")));
    if (parser.isSet("mode") && parser.value("mode").toUInt() == 0)
        throw UsageError(Text::tr("--mode takes a number from 1 up, not “%1”.").arg(parser.value("mode")));
    recipe.mode = std::max(parser.value("mode").toUInt(), 1U) - 1;
    std::ranges::transform(parser.values("mix"), std::back_inserter(recipe.weights), parseShare);
    if (recipe.kind == versions::Recipe::Kind::Mix && recipe.weights.empty())
        throw UsageError(Text::tr("--version mix needs --mix and a recording."));
    if (recipe.kind == versions::Recipe::Kind::Exaggerated && !parser.isSet("on"))
        throw UsageError(Text::tr("--version exaggerated needs --on and the recording to exaggerate."));
    return recipe;
}

comparison::Scope readScope(const QCommandLineParser& parser) {
    if (parser.isSet("bars") && parser.isSet("section"))
        throw UsageError(Text::tr("--%1 does not go with “%2”.").arg("bars", "--section"));
    const comparison::Scope scope{formats::parseSectionBars(parser.value("bars")), parser.value("section").trimmed()};
    if (parser.isSet("bars") && !scope.bars)
        throw UsageError(Text::tr("--bars takes a range of bars, as 9-16, not “%1”.").arg(parser.value("bars")));
    return scope;
}

/// "Year" is "year", and the tables call the performer "pianist".
QString columnCalled(const QString& text) {
    const QString key = formats::nameKey(text);
    if (key == u"pianist")
        return "performer";
    return key == u"piece" || comparison::columnsOf({}).contains(key) ? key : formats::tidyName(text);
}

comparison::Filter parseFilter(const QString& text) {
    const QString values = text.section(u'=', 1);
    comparison::Filter filter{columnCalled(text.section(u'=', 0, 0)), values.split(u',')};
    if (filter.column.isEmpty() || !text.contains(u'='))
        throw UsageError(
            Text::tr("--where takes a column and its values, as school=Russian,Polish or year=1950-1970, not “%1”.")
                .arg(text));
    // A value may itself hold a comma, as a name does.
    if (filter.values.size() > 1)
        filter.values << values;
    for (QString& value : filter.values)
        value = value.trimmed();
    return filter;
}

QStringList pieceTableNames() {
    QStringList names;
    for (const reports::ListedTable<reports::PieceTables>& table : reports::tablesOfPiece())
        names << table.name;
    return names;
}

QString readTableName(const QCommandLineParser& parser) {
    if (!parser.isSet("table"))
        return {};
    if (!parser.isSet("csv"))
        throw UsageError(Text::tr("--table needs --csv and the file to write."));
    const QString name = choiceOf(parser, "table", pieceTableNames());
    if (name == u"groups" && !parser.isSet("group-by"))
        throw UsageError(Text::tr("--table groups needs --group-by and a column."));
    return name;
}

void checkColumn(const QString& column, const QString& option, std::span<const RecordingPtr> recordings) {
    QStringList columns = QStringList{"piece"} + comparison::columnsOf(recordings);
    columns.removeDuplicates();
    if (!columns.contains(column, Qt::CaseInsensitive))
        throw UsageError(
            Text::tr("--%1 names “%2”, which is none of the columns: %3.").arg(option, column, columns.join(u", ")));
}

QString valuesListedIn(const QString& column, std::span<const RecordingPtr> recordings) {
    constexpr qsizetype mostListed = 30;
    QStringList values;
    for (const RecordingPtr& recording : recordings)
        values << comparison::valueIn(column, *recording);
    values.removeDuplicates();
    values.removeAll(QString());
    values.sort();
    return values.isEmpty()
               ? QStringLiteral("–")
               : QString(values.mid(0, mostListed).join(u", ") + (values.size() > mostListed ? ", …" : ""));
}

void checkScope(const comparison::Scope& scope, std::span<const RecordingPtr> recordings) {
    QStringList names;
    int lastBar = 0;
    for (const RecordingPtr& recording : recordings) {
        if (!recording->timeline)
            continue;
        if (!scope.rangesIn(*recording).empty())
            return;
        lastBar = std::max(lastBar, BarNumbers::allOf(*recording->timeline).last);
        for (const PlacedSection& section : placeForm(recording->form, *recording->timeline))
            names << QString::fromStdString(section.name);
    }
    names.removeDuplicates();
    if (scope.bars)
        throw UsageError(Text::tr("--bars names %1, which no recording plays. The last bar is %2.")
                             .arg(formats::sectionBarsText(*scope.bars))
                             .arg(lastBar));
    throw UsageError(names.isEmpty()
                         ? Text::tr("--section names “%1”, but no section has a name. Give them with --form or --name.")
                               .arg(scope.section)
                         : Text::tr("--section names “%1”, which is none of the sections: %2.")
                               .arg(scope.section, names.join(u", ")));
}

} // namespace

void addCollectionOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"by",
         Text::tr("What distances go by: %1. The first is the default.").arg(comparison::metricNames().join(u", ")),
         "NAME"},
        {"bars", Text::tr("Only these bars count, each time that they are played."), "9-16"},
        {"section", Text::tr("Only the sections of this name count."), "NAME"},
        {"where",
         Text::tr("Only recordings with one of these values in a column of the manifest, or in a range such as "
                  "year=1950-1970. May be repeated."),
         "COLUMN=A,B"},
        {"group-by", Text::tr("Group the recordings by a column of the manifest, or by performer, year or decade."),
         "COLUMN"},
        {"table", Text::tr("For compare: which table --csv writes, of %1.").arg(pieceTableNames().join(u", ")), "NAME"},
        {"exclude", Text::tr("Leave a recording out of the comparison. May be repeated."), "NAME"},
        {"credit", Text::tr("Give a recording its performer and year. May be repeated."), "NAME=Cortot,1951"},
        {"reference",
         Text::tr("For variation: score (strict time; the default), pairs, or a recording. For review: a recording, a "
                  "file, others or none."),
         "NAME"},
        {"derivative", Text::tr("For variation: intervals, or spline, which is the default with audio."), "NAME"},
        {"on", Text::tr("For a synthetic version: the recording whose notes or sound are played."), "NAME"},
        {"amount",
         Text::tr("How far to exaggerate (0 is the average, 1 as played), or to move along a mode. The default is 2."),
         "N"},
        {"mode", Text::tr("The mode of variation to move along. The default is 1."), "N"},
        {"mix", Text::tr("A recording to mix, with its weight. One alone lends its timing. May be repeated."),
         "NAME=2"},
    });
    addFormOptions(parser);
}

CollectionOptions::CollectionOptions(const QCommandLineParser& parser)
    : by(chosen<comparison::DistanceMetric>(parser, "by", comparison::metricNames())
             .value_or(comparison::DistanceMetric::Phrasing)),
      scope(readScope(parser)), groupColumn(columnCalled(parser.value("group-by"))), forms(parser),
      table(readTableName(parser)), excluded(parser.values("exclude")), reference(parser.value("reference")),
      bySpline(chosen<bool>(parser, "derivative", {"intervals", "spline"})), recipe(readRecipe(parser)),
      carrier(parser.value("on")) {
    std::ranges::transform(parser.values("where"), std::back_inserter(filters), parseFilter);
    for (const QString& text : parser.values("credit"))
        credits[text.section(u'=', 0, 0)] = parseCredit(text);
}

void CollectionOptions::label(const Recording& recording, Document& document) const {
    if (std::ranges::any_of(excluded, [&](const QString& name) { return recording.isCalled(name); }))
        document.at(recording.id).annotations.isExcluded = true;
    for (const auto& [name, credit] : credits) {
        if (recording.isCalled(name))
            document.credit(recording.id, credit);
    }
}

void CollectionOptions::checkNames(std::span<const RecordingPtr> recordings) const {
    for (const QString& name : excluded)
        std::ignore = indexCalled(recordings, name, "exclude");
    for (const auto& [name, credit] : credits)
        std::ignore = indexCalled(recordings, name, "credit");
}

void CollectionOptions::describePieces(importing::Collection& collection) const {
    forms.applyTo(collection);
    const QString column = "piece";
    if (groupColumn != column && std::ranges::count(filters, column, &comparison::Filter::column) == 0)
        return;
    const std::vector<PieceGroup> pieces = collection.groups();
    for (RecordingPtr& recording : collection.recordings) {
        auto titled = std::make_shared<Recording>(*recording);
        titled->fields[column] = std::ranges::find(pieces, recording->piece, &PieceGroup::id)->title;
        recording = std::move(titled);
    }
}

void CollectionOptions::checkSelection(std::span<const RecordingPtr> recordings) const {
    if (!groupColumn.isEmpty())
        checkColumn(groupColumn, "group-by", recordings);
    std::vector<RecordingPtr> left(recordings.begin(), recordings.end());
    for (const comparison::Filter& filter : filters) {
        checkColumn(filter.column, "where", recordings);
        std::vector<RecordingPtr> admitted = comparison::filtered(left, {&filter, 1});
        if (admitted.empty())
            throw UsageError(Text::tr("--where leaves no recording. The column “%1” has: %2.")
                                 .arg(filter.column, valuesListedIn(filter.column, left)));
        left = std::move(admitted);
    }
    if (!scope.isWhole() && std::ranges::any_of(left, &Recording::isAnalysable))
        checkScope(scope, left);
}

void CollectionOptions::checkComparable(const Recording& recording) const {
    std::ignore = recording.analysableTimeline();
    if (const QString cause = comparison::whyNotComparable(recording, scope, by); !cause.isEmpty())
        throw recording.error(cause);
}

QJsonObject CollectionOptions::selectionJson() const {
    const auto ifAny = [](const QString& text) { return text.isEmpty() ? QJsonValue() : QJsonValue(text); };
    QJsonArray where;
    for (const comparison::Filter& filter : filters)
        where.push_back(QJsonObject{{"column", filter.column}, {"values", QJsonArray::fromStringList(filter.values)}});
    return {{"bars", ifAny(scope.bars ? formats::sectionBarsText(*scope.bars) : QString())},
            {"section", ifAny(scope.section)},
            {"where", where},
            {"group_by", ifAny(groupColumn)}};
}

comparison::VariationChoice CollectionOptions::variationOf(std::span<const RecordingPtr> recordings) const {
    using enum comparison::VariationChoice::Against;
    if (reference.isEmpty() || reference == u"score" || reference == u"pairs")
        return {reference == u"pairs" ? AllPairs : StrictTime, 0, bySpline};
    return {Recording, indexCalled(recordings, reference, "reference"), bySpline};
}

std::size_t indexCalled(std::span<const RecordingPtr> recordings, const QString& name, const QString& option) {
    const auto found = std::ranges::find_if(recordings, [&](const RecordingPtr& each) { return each->isCalled(name); });
    if (found == recordings.end())
        throw UsageError(Text::tr("--%1 names “%2”, and there is no such recording to compare.").arg(option, name));
    return static_cast<std::size_t>(found - recordings.begin());
}

} // namespace agogic::app

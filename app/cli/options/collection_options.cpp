#include "app/cli/options/collection_options.h"

#include "core/formats/text/cell_values.h"

namespace agogic::app {
namespace {

formats::Credit parseCredit(const QString& text) {
    const QString value = text.section(u'=', 1).trimmed();
    const std::optional<int> year = formats::parseYear(value.section(u',', -1).trimmed());
    const QString pianist = year ? value.section(u',', 0, -2).trimmed() : value;
    if (pianist.isEmpty())
        throw UsageError(
            Text::tr("--credit takes a recording, its pianist and maybe a year, as p01.mid=Cortot,1951, not “%1”.")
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

} // namespace

void addCollectionOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"by", Text::tr("For compare and batch: phrasing (the default), style or curve."), "NAME"},
        {"exclude", Text::tr("Leave a recording out of the comparison. May be repeated."), "NAME"},
        {"credit", Text::tr("Give a recording its pianist and year. May be repeated."), "NAME=Cortot,1951"},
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
}

CollectionOptions::CollectionOptions(const QCommandLineParser& parser)
    : by(chosen<comparison::DistanceMetric>(parser, "by", comparison::metricNames())
             .value_or(comparison::DistanceMetric::Phrasing)),
      excluded(parser.values("exclude")), reference(parser.value("reference")),
      bySpline(chosen<bool>(parser, "derivative", {"intervals", "spline"})), recipe(readRecipe(parser)),
      carrier(parser.value("on")) {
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

#include "app/options/model_options.h"

#include "core/base/messages/file_error.h"
#include "core/formats/text/cell_values.h"

namespace agogic::app {
namespace {

void applyPriorEdit(const QString& text, models::PriorEdits& edits) {
    const double factor = formats::parseNumber(text.section(u'=', 1)).value_or(0);
    const bool isFactor = factor >= models::PriorEdits::leastFactor && factor <= models::PriorEdits::mostFactor;
    if (text == u"reset") {
        edits = {};
        return;
    }
    for (const auto& [name, member] : priorFactors) {
        if (text.section(u'=', 0, 0) == name && isFactor) {
            edits.*member = factor;
            return;
        }
    }
    for (const auto& [name, member] : priorSwitches) {
        if (text == name) {
            edits.*member = true;
            return;
        }
    }
    throw UsageError(Text::tr("--prior takes noise, ramp, stress, spread or changes with a factor from %1 to %2, as in "
                              "noise=0.5; or inverse-gamma, flat-variances, uniform-transitions or reset; not “%3”.")
                         .arg(models::PriorEdits::leastFactor)
                         .arg(models::PriorEdits::mostFactor)
                         .arg(text));
}

std::optional<double> readPhraseBars(const QCommandLineParser& parser) {
    const QString text = parser.value("phrase-length");
    const double bars = formats::parseNumber(text).value_or(0);
    if (!parser.isSet("phrase-length"))
        return std::nullopt;
    if (text != u"auto" && (bars < ModelSettings::fewestPhraseBars || bars > ModelSettings::mostPhraseBars))
        throw UsageError(Text::tr("--phrase-length takes auto or a number of bars from %1 to %2, not “%3”.")
                             .arg(ModelSettings::fewestPhraseBars)
                             .arg(ModelSettings::mostPhraseBars)
                             .arg(text));
    return bars;
}

std::optional<models::BasisChoice> readBasis(const QCommandLineParser& parser) {
    const bool sharesWeights = parser.isSet("share-weights");
    if (!parser.isSet("basis"))
        return sharesWeights ? std::optional(models::BasisChoice{.sharesWeights = true}) : std::nullopt;
    const std::optional<models::BasisChoice> choice =
        basisOfNames(parser.value("basis").toLower().remove(u' ').split(u','), sharesWeights);
    if (!choice)
        throw UsageError(Text::tr("--basis takes dyn or dync, and pit, not “%1”.").arg(parser.value("basis")));
    return choice;
}

std::optional<GivenParameters> readGivenParameters(const QCommandLineParser& parser) {
    const QString path = parser.value("parameters");
    if (!parser.isSet("parameters"))
        return std::nullopt;
    if (path == u"none" && !parser.isSet("parameters-of"))
        return GivenParameters();
    const std::vector<formats::NamedParameters> rows = formats::readParameterTable(path);
    if (!parser.isSet("parameters-of"))
        return GivenParameters{rows};
    const auto named = std::ranges::find(rows, parser.value("parameters-of"), &formats::NamedParameters::performer);
    if (named == rows.end())
        throw FileError(path, Text::tr("it has no row for “%1”.").arg(parser.value("parameters-of")));
    return GivenParameters{{*named}, true};
}

} // namespace

ModelSettings ModelOptions::overruling(ModelSettings settings) const {
    settings.priors = priors.value_or(settings.priors);
    settings.tempo.model = model ? model : settings.tempo.model;
    settings.tempo.sections = sections.value_or(settings.tempo.sections);
    for (const QString& edit : priorEdits)
        applyPriorEdit(edit, settings.tempo.edits);
    settings.tempo.keepsLilt = keepsLilt.value_or(settings.tempo.keepsLilt);
    settings.tempo.given = given.value_or(settings.tempo.given);
    if (phraseBars)
        settings.phraseBars = phraseBars > 0 ? phraseBars : std::nullopt;
    settings.basis = basis ? basis : settings.basis;
    return settings;
}

void addModelOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"priors", Text::tr("adaptive (the default) suits any piece; paper is as published."), "NAME"},
        {"model",
         Text::tr("Of timing: multiplicative (the default), additive (the default under the published priors) or "
                  "intervals."),
         "NAME"},
        {"sections",
         Text::tr("Parts that are fitted apart: auto (the default), marks, found or none. agogic-cli also takes the "
                  "bars where they begin, as 9,17."),
         "CHOICE"},
        {"prior",
         Text::tr("Edit the priors of timing: a factor on noise, ramp, stress, spread or changes, as noise=0.5; or "
                  "inverse-gamma, flat-variances, uniform-transitions or reset. May be repeated."),
         "EDIT"},
        {"parameters",
         Text::tr("A table of the parameters of timing, by performer, to use in place of a fit; or none."), "FILE"},
        {"parameters-of",
         Text::tr(
             "Give all recordings this performer's parameters: from the table, or else as fitted to that recording."),
         "NAME"},
        {"lilt",
         Text::tr("keep (the default) or remove, in the smoothed version, timing that comes again in every bar."),
         "CHOICE"},
        {"phrase-length", Text::tr("Look for phrases of about so many bars, from 1 to 32; or auto."), "BARS"},
        {"basis", Text::tr("Of dynamics: dyn or dync, and pit. The default is what the input allows of dyn,pit."),
         "NAMES"},
        {"share-weights", Text::tr("One weight for each kind of dynamic marking, and not for each marking.")},
    });
}

ModelOptions readModelOptions(const QCommandLineParser& parser, bool takesBars) {
    const bool hasBars = takesBars && !sectionChoiceNames().contains(parser.value("sections"));
    ModelOptions options{chosen<Priors>(parser, "priors", {priorsName(Priors::Adaptive), priorsName(Priors::Paper)}),
                         chosen<models::TempoModel>(parser, "model", tempoModelNames()),
                         hasBars ? std::nullopt : chosen<SectionChoice>(parser, "sections", sectionChoiceNames()),
                         parser.values("prior").join(u',').split(u',', Qt::SkipEmptyParts),
                         chosen<bool>(parser, "lilt", {"remove", "keep"}),
                         readGivenParameters(parser),
                         parser.isSet("parameters") ? QString() : parser.value("parameters-of"),
                         readPhraseBars(parser),
                         readBasis(parser)};
    if (!takesBars && !options.lender.isEmpty())
        throw UsageError(Text::tr("Here --parameters-of needs a table, which --parameters names."));
    std::ignore = options.overruling({});
    return options;
}

} // namespace agogic::app

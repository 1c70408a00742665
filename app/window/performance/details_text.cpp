#include "app/window/performance/details_text.h"

#include "core/base/statistics.h"
#include "core/document/wording.h"

#include <cmath>

namespace agogic::app {
namespace {

QString tableRow(const QStringList& cells) {
    return "<tr><td>" + cells.join("</td><td align=right>") + "</td></tr>";
}

QString tableOf(const QString& heading, const QString& rows) {
    return "<p style='margin-bottom:2px'><b>" + heading + "</b></p><table width=100% cellspacing=0 cellpadding=1>" +
           rows + "</table>";
}

QString numberText(double value, int decimals = 1) {
    return QString::number(value, 'f', decimals).replace(u'-', "−");
}

QString row(const QString& name, double value, int decimals = 1) {
    return tableRow({name, numberText(value, decimals)});
}

QString parametersTable(const analysis::TempoSection& section, bool isGiven) {
    const auto boundedRow = [&](const QString& name, double models::TempoParameters::*member, bool isVariance) {
        const auto valueIn = [&](const models::TempoParameters& each) {
            return isVariance ? std::sqrt(each.*member) : each.*member;
        };
        const int decimals = std::abs(valueIn(section.parameters)) < 10 ? 1 : 0;
        QStringList cells{name, numberText(valueIn(section.parameters), decimals)};
        if (section.bounds)
            cells.push_back(Text::tr("%1 to %2")
                                .arg(numberText(valueIn(section.bounds->first), decimals),
                                     numberText(valueIn(section.bounds->second), decimals)));
        return tableRow(cells);
    };
    return tableOf(Text::tr("In beats a minute"),
                   tableRow(isGiven ? QStringList{{}, Text::tr("<i>given</i>")}
                                    : QStringList{{}, Text::tr("<i>fitted</i>"), Text::tr("<i>95%</i>")}) +
                       boundedRow(Text::tr("New tempi"), &models::TempoParameters::tempoMean, false) +
                       boundedRow(Text::tr("Their spread"), &models::TempoParameters::tempoVariance, true) +
                       boundedRow(Text::tr("Slowing a bar"), &models::TempoParameters::accelerationMean, false) +
                       boundedRow(Text::tr("A stress"), &models::TempoParameters::stressMean, false) +
                       boundedRow(Text::tr("Noise"), &models::TempoParameters::noiseVariance, true));
}

QString intervalsTable(const models::IntervalParameters& fitted) {
    return tableOf(Text::tr("In milliseconds"), row(Text::tr("A beat"), 1000 * fitted.periodMean, 0) +
                                                    row(Text::tr("An accent"), 1000 * fitted.accentMean, 0) +
                                                    row(Text::tr("Noise"), 1000 * fitted.noiseDeviation, 0));
}

QString transitionsTable(const models::TransitionMatrix& transitions) {
    const QStringList states{Text::tr("steady"), Text::tr("slow"), Text::tr("speed"), Text::tr("stress")};
    QString moves = tableRow(QStringList{Text::tr("<i>from</i>")} + states);
    for (const models::TempoState from :
         {models::TempoState::Steady, models::TempoState::Slowing, models::TempoState::Speeding}) {
        QStringList cells{states[static_cast<qsizetype>(models::indexOf(from))]};
        for (const double chance : transitions[models::indexOf(from)])
            cells.push_back(percentText(chance));
        moves += tableRow(cells);
    }
    return tableOf(Text::tr("Chance of the next state"), moves);
}

QString qualityTables(const widgets::Scene& scene) {
    const analysis::Analysis& analysis = *scene.analysis;
    const analysis::Baselines& baselines = analysis.baselines;
    return tableOf(
               Text::tr("RMSE, in beats a minute"),
               row(Text::tr("The model"), analysis.tempo.rootMeanSquareError()) +
                   row(Text::tr("Spline, even knots"), rootMeanSquareError(baselines.even.fitted, baselines.tempi)) +
                   row(Text::tr("Spline, knots at phrases"),
                       rootMeanSquareError(baselines.atPhrases.fitted, baselines.tempi))) +
           tableOf(Text::tr("Quality of fit"),
                   row(Text::tr("Tempo objective"), analysis.tempo.objective) +
                       row(Text::tr("Phrase log evidence"), scene.phrases().segmentation.logEvidence));
}

QString dynamicsTable(const models::BasisFit& fit) {
    const auto goodnessRow = [](const QString& name, const models::GoodnessOfFit& goodness) {
        return tableRow({name, numberText(goodness.r, 2), numberText(goodness.rSquared, 2)});
    };
    return tableOf(Text::tr("Dynamics explained"), tableRow({{}, "<i>r</i>", "<i>R²</i>"}) +
                                                       goodnessRow(Text::tr("Bayesian"), fit.bayesian) +
                                                       goodnessRow(Text::tr("Least squares"), fit.leastSquares));
}

} // namespace

QString detailsText(const widgets::Scene& scene, const analysis::TempoSection& section) {
    const analysis::Analysis& analysis = *scene.analysis;
    QString text = parametersTable(section, !analysis.tempo.parametersOf.isEmpty()) +
                   (section.intervals ? intervalsTable(*section.intervals) : QString()) +
                   transitionsTable(section.parameters.transitions) + qualityTables(scene);
    QStringList notes = shownTexts(analysis.tempo.warnings + scene.phrases().warnings);
    if (!analysis.tempo.parametersOf.isEmpty())
        notes.push_back(
            Text::tr("The parameters are those of %1, and were not fitted.").arg(analysis.tempo.parametersOf));
    if (analysis.heardTempo().model != analysis.tempo.model)
        notes.push_back(Text::tr("The take hesitates, so version B is smoothed by the model of intervals."));
    if (scene.phrases().markedArcs > 0)
        notes.push_back(
            Text::tr("The arc priors were learnt from your marked phrases (%1).").arg(scene.phrases().markedArcs));
    if (analysis.dynamics) {
        text += dynamicsTable(analysis.dynamics->fit);
        notes += shownTexts(analysis.dynamics->warnings);
    }
    for (const QString& note : notes + (scene.prediction ? shownTexts(scene.prediction->warnings) : QStringList()))
        text += "<p>" + note.toHtmlEscaped() + "</p>";
    return text;
}

} // namespace agogic::app

#include "core/reports/tempo_report.h"

#include "core/base/statistics.h"
#include "core/reports/movement_column.h"

namespace agogic::reports {
namespace {

QJsonObject intervalsJson(const models::IntervalParameters& parameters) {
    return {{"period_mean", parameters.periodMean},
            {"period_deviation", parameters.periodDeviation},
            {"acceleration_mean", parameters.accelerationMean},
            {"acceleration_deviation", parameters.accelerationDeviation},
            {"accent_mean", parameters.accentMean},
            {"accent_deviation", parameters.accentDeviation},
            {"noise_deviation", parameters.noiseDeviation}};
}

QJsonObject fittedFields(const analysis::TempoSection& section) {
    QJsonObject json{{"parameters", formats::parametersJson(section.parameters)}};
    if (section.intervals)
        json.insert(u"interval_parameters", intervalsJson(*section.intervals));
    if (section.bounds)
        json.insert(u"parameter_bounds", QJsonObject{{"lower", formats::parametersJson(section.bounds->first)},
                                                     {"upper", formats::parametersJson(section.bounds->second)}});
    return json;
}

QJsonArray sectionsJson(const analysis::TempoAnalysis& tempo, const Timeline& timeline) {
    static constexpr std::array origins{"start", "mark", "found", "drawn"};
    QJsonArray sections;
    for (const analysis::TempoSection& section : tempo.sections) {
        const BarBeat from = timeline.bars().placeOf(section.beats.from);
        Report part{fittedFields(section)};
        part.add({{"bar", from.bar},
                  {"beat", from.beat},
                  {"pass", from.pass},
                  {"time", timeline.secondsAt(section.beats.from).value()},
                  {"origin", origins[static_cast<std::size_t>(section.origin)]}});
        if (from.movement > 0)
            part.fields.insert(u"movement", from.movement);
        sections.push_back(part.fields);
    }
    return sections;
}

QJsonObject splineJson(const models::SplineFit& spline, const analysis::Baselines& baselines, const BarGrid& bars) {
    formats::ResultTable knots{{"bar", "beat", "pass"}, {}};
    for (const double knot : spline.knots) {
        const BarBeat place = bars.placeOf(knot);
        knots.rows.push_back({place.bar, place.beat, place.pass});
        addMovement(knots, place.movement);
    }
    return {{"rmse", rootMeanSquareError(spline.fitted, baselines.tempi)}, {"knots", knots.toJson()}};
}

/// The cells of the columns that are not always there. `inTempo` counts the steps before this one that are.
formats::Cells extraCells(const analysis::TempoEvent& event, const analysis::TempoEvent& step,
                          analysis::UncertaintyMode uncertainty, const analysis::Baselines* baselines,
                          std::size_t inTempo) {
    formats::Cells cells;
    if (uncertainty == analysis::UncertaintyMode::Weighed) {
        cells << event.lower << event.upper;
        std::ranges::copy(step.chances, std::back_inserter(cells));
    }
    if (baselines != nullptr) {
        for (const models::SplineFit* spline : {&baselines->even, &baselines->atPhrases})
            cells << (step.isInTempo() ? QJsonValue(spline->fitted[inTempo]) : QJsonValue());
    }
    return cells;
}

/// One for each of the event's onsets.
void addRows(const analysis::TempoEvent& event, const Timeline& timeline, const formats::Cells& extras,
             formats::ResultTable& table) {
    for (std::size_t onset = event.firstOnset; onset < event.endOnset; ++onset) {
        const BarBeat place = timeline.bars().placeOf(timeline.beats()[onset]);
        table.rows.push_back({place.bar, place.beat, timeline.seconds()[onset], event.tempo, event.smoothed,
                              formats::stateNames()[static_cast<qsizetype>(event.state)], onset > event.firstOnset,
                              event.isPause, place.pass, event.isBreak, static_cast<qint64>(event.section) + 1,
                              event.isOverruled});
        table.rows.back() += extras;
        addMovement(table, place.movement);
    }
}

} // namespace

Report tempoReport(const Recording& recording, const analysis::TempoAnalysis& tempo,
                   const analysis::Baselines* baselines) {
    const Timeline& timeline = recording.knownTimeline();
    Report report = reportOn(recording,
                             {{"bar", "beat", "time", "tempo", "smoothed", "state", "merged", "pause", "pass", "break",
                               "section", "overruled"},
                              {}},
                             tempo.warnings);
    if (tempo.uncertainty == analysis::UncertaintyMode::Weighed)
        report.table.columns << "lower"
                             << "upper"
                             << "p_steady"
                             << "p_slowing"
                             << "p_speeding"
                             << "p_stress";
    if (baselines != nullptr) {
        report.table.columns << "spline_even"
                             << "spline_phrases";
        report.fields.insert(u"splines",
                             QJsonObject{{"even", splineJson(baselines->even, *baselines, timeline.bars())},
                                         {"phrases", splineJson(baselines->atPhrases, *baselines, timeline.bars())}});
    }
    report.table.columns << "step"
                         << "step_tempo"
                         << "step_smoothed"
                         << "lilt";
    for (std::size_t inTempo = 0; const analysis::TempoEvent& step : tempo.steps) {
        for (const analysis::TempoEvent& event : tempo.eventsIn(step)) {
            formats::Cells extras = extraCells(event, step, tempo.uncertainty, baselines, inTempo);
            extras << static_cast<qint64>(&step - tempo.steps.data()) + 1 << step.tempo << step.smoothed << event.lilt;
            addRows(event, timeline, extras, report.table);
        }
        inTempo += step.isInTempo() ? 1 : 0;
    }
    report.add(fittedFields(tempo.mainSection()));
    report.add({{"model", tempoModelNames()[static_cast<qsizetype>(tempo.model)]},
                {"parameters_of", tempo.parametersOf.isEmpty() ? QJsonValue() : tempo.parametersOf},
                {"objective", tempo.objective},
                {"log_likelihood", tempo.logLikelihood},
                {"rmse", tempo.rootMeanSquareError()},
                {"sections", sectionsJson(tempo, timeline)}});
    report.lists.emplace("events", formats::jsonText(report.table));
    return report;
}

Report sensitivityReport(const Recording& recording, const std::vector<analysis::Sensitivity>& rows) {
    Report report = reportOn(recording, {{"priors", "rmse", "log_likelihood", "unchanged"}, {}});
    for (const analysis::Sensitivity& row : rows)
        report.table.rows.push_back({row.name, row.rootMeanSquareError, row.logLikelihood, row.shareUnchanged});
    report.fields.insert(u"sensitivity", report.table.toJson());
    return report;
}

Report trajectoryReport(const Recording& recording, const analysis::Trajectory& trajectory) {
    const Timeline& timeline = recording.knownTimeline();
    Report report = reportOn(recording, {{"bar", "beat", "pass", "time", "tempo", "loudness"}, {}});
    for (std::size_t i = 0; i < trajectory.beats.size(); ++i) {
        const BarBeat place = timeline.bars().placeOf(trajectory.beats[i]);
        report.table.rows.push_back({place.bar, place.beat, place.pass, timeline.secondsAt(trajectory.beats[i]).value(),
                                     trajectory.tempi[i], trajectory.levels[i]});
        addMovement(report.table, place.movement);
    }
    report.fields.insert(u"points", report.table.toJson());
    return report;
}

} // namespace agogic::reports

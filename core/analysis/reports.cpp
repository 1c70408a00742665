#include "core/analysis/reports.h"

#include "core/analysis/dynamics_report.h"
#include "core/analysis/wording.h"
#include "core/io/cell_values.h"
#include "core/support/interpolation.h"

namespace agogic {
namespace {

QJsonArray arrayOf(std::span<const double> numbers) {
    QJsonArray array;
    for (const double number : numbers)
        array.push_back(number);
    return array;
}

QJsonArray breaksJson(const Timeline& timeline) {
    static constexpr std::array kinds{"stop", "restart", "skip"};
    ResultTable table{{"kind", "from", "to", "from_bar", "to_bar"}, {}};
    for (const auto& [kind, beats] : timeline.breaks())
        table.rows.push_back({kinds[static_cast<std::size_t>(kind)], timeline.secondsAt(beats.from),
                              timeline.secondsAt(beats.to), timeline.bars().barAt(beats.from).number,
                              timeline.bars().barAt(beats.to).number});
    return table.toJson();
}

QJsonArray unsureJson(const Recording& recording) {
    ResultTable table{{"from", "to"}, {}};
    for (const TimeRange& range : recording.alignment ? recording.alignment->unsure : std::vector<TimeRange>())
        table.rows.push_back({range.from, range.to});
    return table.toJson();
}

QJsonValue loudnessAt(const Recording& recording, double beat) {
    const std::optional<LoudnessCurve>& curve = recording.loudness;
    if (!curve || curve->beats.size() < 2)
        return {};
    return readPolyline(curve->beats, curve->levels, std::clamp(beat, curve->beats.front(), curve->beats.back()));
}

/// Between the last note of one try and the first of the next, no beat was played.
bool isInJump(const Timeline& timeline, double beat) {
    const Break* gap = timeline.breakAt(beat);
    return gap != nullptr && gap->kind != Break::Kind::Stop && beat > gap->beats.from + 1e-6;
}

QJsonObject parametersJson(const TempoParameters& parameters) {
    QJsonArray transitions;
    for (const auto& row : parameters.transitions)
        transitions.push_back(arrayOf(row));
    return {{"noise_variance", parameters.noiseVariance},       {"tempo_mean", parameters.tempoMean},
            {"acceleration_mean", parameters.accelerationMean}, {"stress_mean", parameters.stressMean},
            {"tempo_variance", parameters.tempoVariance},       {"transitions", transitions}};
}

} // namespace

QJsonObject commonFields(const Recording& recording, const QStringList& moreWarnings) {
    static constexpr std::array origins{"file", "score", "estimate"};
    const Timeline& timeline = recording.knownTimeline();
    return {{"performer", recording.name},
            {"warnings", QJsonArray::fromStringList(warningsOf(recording) + moreWarnings)},
            {"meter", meterText(timeline.openingBar().meter)},
            {"meter_assumed", recording.meterOrigin == MeterOrigin::Assumed},
            {"pickup", timeline.pickupBeats()},
            {"beats_from", origins[static_cast<std::size_t>(recording.beatOrigin)]},
            {"breaks", breaksJson(timeline)},
            {"unsure", unsureJson(recording)},
            {"tuning", recording.tuningHertz ? QJsonValue(*recording.tuningHertz) : QJsonValue()}};
}

Report onsetsReport(const Recording& recording) {
    const Timeline& timeline = recording.analysableTimeline();
    Report report{commonFields(recording), {{"time", "position", "bar", "beat", "pass", "loudness"}, {}}};
    for (std::size_t onset = 0; onset < timeline.size(); ++onset) {
        const double beat = timeline.beats()[onset];
        const BarBeat place = timeline.bars().placeOf(beat);
        report.table.rows.push_back({timeline.seconds()[onset], timeline.positionAt(beat), place.bar, place.beat,
                                     place.pass, loudnessAt(recording, beat)});
    }
    ResultTable beats{{"time", "bar", "beat", "pass", "loudness"}, {}};
    for (const double beat : timeline.beatGrid(1)) {
        const BarBeat place = timeline.bars().placeOf(beat);
        if (!isInJump(timeline, beat))
            beats.rows.push_back(
                {timeline.secondsAt(beat), place.bar, place.beat, place.pass, loudnessAt(recording, beat)});
    }
    report.json.insert(u"onsets", report.table.toJson());
    report.json.insert(u"beats", beats.toJson());
    return report;
}

Report tempoReport(const Recording& recording, const TempoAnalysis& tempo) {
    static constexpr std::array stateNames{"steady", "slowing", "speeding", "stress"};
    const Timeline& timeline = recording.knownTimeline();
    Report report{commonFields(recording, tempo.warnings),
                  {{"bar", "beat", "time", "tempo", "smoothed", "state", "merged", "pause", "pass", "break"}, {}}};
    for (const TempoEvent& event : tempo.events) {
        for (std::size_t onset = event.firstOnset; onset < event.endOnset; ++onset) {
            const BarBeat place = timeline.bars().placeOf(timeline.beats()[onset]);
            report.table.rows.push_back({place.bar, place.beat, timeline.seconds()[onset], event.tempo, event.smoothed,
                                         stateNames[indexOf(event.state)], onset > event.firstOnset, event.isPause,
                                         place.pass, event.isBreak});
        }
    }
    report.json.insert(u"objective", tempo.objective);
    report.json.insert(u"parameters", parametersJson(tempo.parameters));
    report.json.insert(u"events", report.table.toJson());
    return report;
}

Report phrasesReport(const Recording& recording, const PhraseAnalysis& phrases) {
    const Timeline& timeline = recording.knownTimeline();
    const std::vector<double>& credence = phrases.segmentation.boundaryCredence;
    const std::vector<double> sums = movingSum(credence);
    Report report{commonFields(recording), {{"bar", "beat", "time", "boundary_credence", "moving_sum", "pass"}, {}}};
    ResultTable beats{{"bar", "beat", "pass"}, {}};
    for (std::size_t i = 0; i < phrases.size(); ++i) {
        const double beat = phrases.series.edges[i];
        const BarBeat place = timeline.bars().placeOf(beat);
        beats.rows.push_back({place.bar, place.beat, place.pass});
        report.table.rows.push_back(
            {place.bar, place.beat, timeline.secondsAt(beat), credence[i], sums[i], place.pass});
    }
    // The credence matrix is a sparse band, so it is given as a list.
    constexpr double leastCredence = 1e-3;
    ResultTable arcs{{"first", "last", "credence"}, {}};
    for (std::size_t first = 0; first < phrases.size(); ++first) {
        for (std::size_t span = 1; span <= longestArcSpan; ++span) {
            if (const double arc = phrases.segmentation.arcCredence.at(first, span); arc >= leastCredence)
                arcs.rows.push_back({static_cast<qint64>(first), static_cast<qint64>(first + span), arc});
        }
    }
    report.json.insert(u"feature", featureName(phrases.feature));
    report.json.insert(u"boundary_credence", arrayOf(credence));
    report.json.insert(u"moving_sum", arrayOf(sums));
    report.json.insert(u"beats", beats.toJson());
    report.json.insert(u"arcs", arcs.toJson());
    report.json.insert(u"log_evidence", phrases.segmentation.logEvidence);
    return report;
}

Report matchingReport(const Recording& first, const PhraseComparison& comparison) {
    const BarGrid& bars = first.knownTimeline().bars();
    Report report{{},
                  {{"first_bar", "first_beat", "first_area", "second_bar", "second_beat", "second_area", "cost"}, {}}};
    for (const PeakLink& link : comparison.matching.links) {
        QJsonArray row;
        for (const auto& [peak, profile] :
             {std::tie(link.first, comparison.first), std::tie(link.second, comparison.second)}) {
            const BarBeat place = bars.placeOf(peak ? profile.beats[peak->summit] : 0);
            row << (peak ? place.bar : QJsonValue()) << (peak ? place.beat : QJsonValue())
                << (peak ? peak->area : QJsonValue());
        }
        report.table.rows.push_back(row << link.cost);
    }
    report.json = {{"distance", comparison.matching.distance}, {"peaks", report.table.toJson()}};
    return report;
}

QJsonObject analysisJson(const Analysis& analysis) {
    QJsonObject phrases{{"tempo", phrasesReport(*analysis.recording, analysis.tempoPhrases).json}};
    if (analysis.loudnessPhrases)
        phrases.insert(u"loudness", phrasesReport(*analysis.recording, *analysis.loudnessPhrases).json);
    QJsonObject json = tempoReport(*analysis.recording, analysis.tempo).json;
    json.insert(u"phrases", phrases);
    if (analysis.dynamics)
        json.insert(u"dynamics", dynamicsReport(*analysis.recording, *analysis.dynamics).json);
    return json;
}

QStringList warningsOf(const Recording& recording) {
    const QString assumed = assumedMeterText(recording);
    const QString advice = recording.beatOrigin == BeatOrigin::Estimated
                               ? Text::tr("%1 --meter and --tempo-hint guide the estimate, and --score replaces it.")
                               : Text::tr("%1 --meter and --pickup change it.");
    return assumed.isEmpty() ? recording.warnings : recording.warnings + QStringList{advice.arg(assumed)};
}

QString priorsName(Priors priors) {
    return priors == Priors::Paper ? QStringLiteral("paper") : QStringLiteral("adaptive");
}

QString featureName(Feature feature) {
    return feature == Feature::Loudness ? QStringLiteral("loudness") : QStringLiteral("tempo");
}

} // namespace agogic

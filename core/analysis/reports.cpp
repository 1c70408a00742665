#include "core/analysis/reports.h"

#include "core/analysis/wording.h"
#include "core/io/cell_values.h"
#include "core/support/interpolation.h"

namespace agogic {
namespace {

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

ResultTable segmentationTable(const PhraseAnalysis& phrases, const BarGrid& bars) {
    ResultTable table{{"first", "last", "from_bar", "from_beat", "to_bar", "to_beat", "pass", "credence"}, {}};
    for (const Arc& arc : phrases.segmentation.likeliest) {
        const BarBeat from = bars.placeOf(phrases.series.edges[arc.first]);
        const BarBeat to = bars.placeOf(phrases.series.edges[arc.last]);
        table.rows.push_back({static_cast<qint64>(arc.first), static_cast<qint64>(arc.last), from.bar, from.beat,
                              to.bar, to.beat, from.pass,
                              phrases.segmentation.arcCredence.at(arc.first, arc.last - arc.first)});
    }
    return table;
}

/// The credence matrix is a sparse band, so it is given as a list.
std::string arcsText(const ArcTable& credences) {
    constexpr double leastCredence = 1e-3;
    std::vector<double> cells;
    for (std::size_t first = 0; first < credences.valueCount(); ++first) {
        for (std::size_t span = 1; span <= longestArcSpan; ++span) {
            if (const double arc = credences.at(first, span); arc >= leastCredence)
                cells.insert(cells.end(), {static_cast<double>(first), static_cast<double>(first + span), arc});
        }
    }
    return jsonText({"first", "last", "credence"}, cells);
}

QJsonObject arcPriorsJson(const PhraseAnalysis& phrases) {
    const ArcPriors& priors = phrases.arcPriors;
    return {{"means", arrayOf(priors.means)},           {"deviations", arrayOf(priors.deviations)},
            {"noise_deviation", priors.noiseDeviation}, {"span_mean", priors.spanMean},
            {"span_deviation", priors.spanDeviation},   {"marked_arcs", static_cast<qint64>(phrases.markedArcs)}};
}

} // namespace

QJsonArray arrayOf(std::span<const double> numbers) {
    QJsonArray array;
    for (const double number : numbers)
        array.push_back(number);
    return array;
}

Report reportOn(const Recording& recording, ResultTable table, const Remarks& moreWarnings) {
    static constexpr std::array origins{"file", "score", "estimate"};
    const Timeline& timeline = recording.knownTimeline();
    const Remarks warnings = warningsOf(recording) + moreWarnings;
    const QJsonObject json{{"performer", recording.name},
                           {"warnings", englishTexts(warnings)},
                           {"meter", meterText(timeline.openingBar().meter)},
                           {"meter_assumed", recording.meterOrigin == MeterOrigin::Assumed},
                           {"pickup", timeline.pickupBeats()},
                           {"beats_from", origins[static_cast<std::size_t>(recording.beatOrigin)]},
                           {"breaks", breaksJson(timeline)},
                           {"unsure", unsureJson(recording)},
                           {"tuning", recording.tuningHertz ? QJsonValue(*recording.tuningHertz) : QJsonValue()}};
    return {json, std::move(table), warnings};
}

Report onsetsReport(const Recording& recording) {
    const Timeline& timeline = recording.analysableTimeline();
    Report report = reportOn(recording, {{"time", "position", "bar", "beat", "pass", "loudness"}, {}});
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
    report.lists.emplace("onsets", jsonText(report.table));
    report.lists.emplace("beats", jsonText(beats));
    return report;
}

Report phrasesReport(const Recording& recording, const PhraseAnalysis& phrases) {
    const Timeline& timeline = recording.knownTimeline();
    const std::vector<double>& credence = phrases.segmentation.boundaryCredence;
    const std::vector<double> sums = movingSum(credence);
    Report report = reportOn(
        recording, {{"bar", "beat", "time", "boundary_credence", "moving_sum", "pass", "phrase", "value", "arc"}, {}},
        phrases.warnings);
    std::vector<double> beats;
    std::vector<double> values;
    std::vector<double> fitted;
    for (int number = 1; const Arc& arc : phrases.segmentation.likeliest) {
        for (std::size_t i = arc.first; i <= arc.last; ++i) {
            const double beat = phrases.series.edges[i];
            const BarBeat place = timeline.bars().placeOf(beat);
            values.push_back(phrases.series.unscaled(phrases.series.values[i]));
            fitted.push_back(phrases.series.unscaled(arc.valueAt(static_cast<double>(i))));
            beats.insert(beats.end(), {static_cast<double>(place.bar), place.beat, static_cast<double>(place.pass)});
            report.table.rows.push_back({place.bar, place.beat, timeline.secondsAt(beat), credence[i], sums[i],
                                         place.pass, number, values.back(), fitted.back()});
        }
        ++number;
    }
    report.add({{"feature", featureName(phrases.feature)},
                {"log_evidence", phrases.segmentation.logEvidence},
                {"arc_priors", arcPriorsJson(phrases)}});
    report.lists.emplace("boundary_credence", jsonText(credence));
    report.lists.emplace("moving_sum", jsonText(sums));
    report.lists.emplace("values", jsonText(values));
    report.lists.emplace("fitted", jsonText(fitted));
    report.lists.emplace("beats", jsonText({"bar", "beat", "pass"}, beats));
    report.lists.emplace("arcs", arcsText(phrases.segmentation.arcCredence));
    report.lists.emplace("segmentation", jsonText(segmentationTable(phrases, timeline.bars())));
    return report;
}

Report matchingReport(const Recording& first, const PhraseComparison& comparison) {
    const BarGrid& bars = first.knownTimeline().bars();
    Report report{{},
                  {{"first_bar", "first_beat", "first_area", "second_bar", "second_beat", "second_area", "cost"}, {}}};
    for (const PeakLink& link : comparison.matching.links) {
        Cells row;
        for (const auto& [peak, profile] :
             {std::tie(link.first, comparison.first), std::tie(link.second, comparison.second)}) {
            const BarBeat place = bars.placeOf(peak ? profile.beats[peak->summit] : 0);
            row << (peak ? place.bar : QJsonValue()) << (peak ? place.beat : QJsonValue())
                << (peak ? peak->area : QJsonValue());
        }
        report.table.rows.push_back(row << link.cost);
    }
    report.fields = {{"distance", comparison.matching.distance}, {"peaks", report.table.toJson()}};
    return report;
}

Remarks warningsOf(const Recording& recording) {
    const Remark assumed = assumedMeterText(recording);
    const Remark advice = recording.beatOrigin == BeatOrigin::Estimated
                              ? Remark::tr("%1 --meter and --tempo-hint guide the estimate, and --score replaces it.")
                              : Remark::tr("%1 --meter and --pickup change it.");
    return assumed.isEmpty() ? recording.warnings : recording.warnings + Remarks{advice.arg(assumed)};
}

QString featureName(Feature feature) {
    return feature == Feature::Loudness ? QStringLiteral("loudness") : QStringLiteral("tempo");
}

} // namespace agogic

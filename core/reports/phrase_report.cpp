#include "core/reports/phrase_report.h"

#include "core/reports/movement_column.h"

namespace agogic::reports {
namespace {

/// 1 for a phrase, 2 for a sub-phrase and 3 for an arc.
int numberOf(models::PhraseLevel level) {
    return static_cast<int>(level) + 1;
}

formats::ResultTable phraseTable(const analysis::PhraseAnalysis& phrases, models::PhraseLevel level,
                                 const BarGrid& bars) {
    formats::ResultTable table{{"first", "last", "from_bar", "from_beat", "to_bar", "to_beat", "pass", "credence"}, {}};
    for (const analysis::Phrase& phrase : phrases.phrasesAt(level)) {
        const BarBeat from = bars.placeOf(phrases.series.edges[phrase.first]);
        const BarBeat to = bars.placeOf(phrases.series.edges[phrase.last]);
        table.rows.push_back({static_cast<qint64>(phrase.first), static_cast<qint64>(phrase.last), from.bar, from.beat,
                              to.bar, to.beat, from.pass, phrase.credence});
        addMovement(table, from.movement);
    }
    return table;
}

formats::ResultTable endTable(const analysis::PhraseAnalysis& phrases, const BarGrid& bars) {
    formats::ResultTable table{{"last", "bar", "beat", "pass", "level", "strength", "credence", "bars"}, {}};
    // Where the present phrase, sub-phrase and arc began.
    std::array<std::size_t, 3> firsts{};
    for (const models::PhraseEnd& end : phrases.ends) {
        const BarBeat place = bars.placeOf(phrases.series.edges[end.last]);
        const auto level = static_cast<std::size_t>(end.level);
        table.rows.push_back({static_cast<qint64>(end.last), place.bar, place.beat, place.pass, numberOf(end.level),
                              end.strength, end.credence, phrases.barsOf(firsts[level], end.last)});
        addMovement(table, place.movement);
        std::ranges::fill(std::span(firsts).subspan(level), end.last + 1);
    }
    return table;
}

/// The credence matrix is a sparse band, so it is given as a list.
std::string arcsText(const models::ArcTable& credences) {
    constexpr double leastCredence = 1e-3;
    std::vector<double> cells;
    for (std::size_t first = 0; first < credences.valueCount(); ++first) {
        for (std::size_t span = 1; span <= credences.longestSpan(); ++span) {
            if (const double arc = credences.at(first, span); arc >= leastCredence)
                cells.insert(cells.end(), {static_cast<double>(first), static_cast<double>(first + span), arc});
        }
    }
    return formats::jsonText({"first", "last", "credence"}, cells);
}

QJsonObject arcPriorsJson(const analysis::PhraseAnalysis& phrases) {
    const models::ArcPriors& priors = phrases.arcPriors;
    return {{"means", formats::arrayOf(priors.means)},  {"deviations", formats::arrayOf(priors.deviations)},
            {"noise_deviation", priors.noiseDeviation}, {"span_mean", priors.spanMean},
            {"span_deviation", priors.spanDeviation},   {"marked_arcs", static_cast<qint64>(phrases.markedArcs)}};
}

} // namespace

Report phrasesReport(const Recording& recording, const analysis::PhraseAnalysis& phrases) {
    const Timeline& timeline = recording.knownTimeline();
    const std::vector<double>& credence = phrases.segmentation.boundaryCredence;
    const std::vector<double> sums = models::movingSum(credence);
    Report report = reportOn(recording,
                             {{"bar", "beat", "time", "boundary_credence", "moving_sum", "pass", "phrase", "value",
                               "arc", "subphrase", "end_level", "end_strength"},
                              {}},
                             phrases.warnings);
    formats::ResultTable beats{{"bar", "beat", "pass"}, {}};
    std::vector<double> values;
    std::vector<double> fitted;
    int phrase = 1;
    int subphrase = 1;
    auto end = phrases.ends.begin();
    for (const models::Arc& arc : phrases.segmentation.likeliest) {
        for (std::size_t i = arc.first; i <= arc.last; ++i) {
            const double beat = phrases.series.edges[i];
            const BarBeat place = timeline.bars().placeOf(beat);
            const bool isEnd = end != phrases.ends.end() && end->last == i;
            values.push_back(phrases.series.unscaled(phrases.series.values[i]));
            fitted.push_back(phrases.series.unscaled(arc.valueAt(static_cast<double>(i))));
            beats.rows.push_back({place.bar, place.beat, place.pass});
            addMovement(beats, place.movement);
            report.table.rows.push_back({place.bar, place.beat, timeline.secondsAt(beat).value(), credence[i], sums[i],
                                         place.pass, phrase, values.back(), fitted.back(), subphrase,
                                         isEnd ? numberOf(end->level) : QJsonValue(),
                                         isEnd ? end->strength : QJsonValue()});
            addMovement(report.table, place.movement);
            if (isEnd) {
                phrase += end->level == models::PhraseLevel::Phrase ? 1 : 0;
                subphrase += end->level <= models::PhraseLevel::Subphrase ? 1 : 0;
                ++end;
            }
        }
    }
    report.add({{"feature", featureName(phrases.feature)},
                {"log_evidence", phrases.segmentation.logEvidence},
                {"arc_priors", arcPriorsJson(phrases)}});
    report.lists.emplace("boundary_credence", formats::jsonText(credence));
    report.lists.emplace("moving_sum", formats::jsonText(sums));
    report.lists.emplace("values", formats::jsonText(values));
    report.lists.emplace("fitted", formats::jsonText(fitted));
    report.lists.emplace("beats", formats::jsonText(beats));
    report.lists.emplace("arcs", arcsText(phrases.segmentation.arcCredence));
    report.lists.emplace("segmentation",
                         formats::jsonText(phraseTable(phrases, models::PhraseLevel::Phrase, timeline.bars())));
    report.lists.emplace("subphrases",
                         formats::jsonText(phraseTable(phrases, models::PhraseLevel::Subphrase, timeline.bars())));
    report.lists.emplace("ends", formats::jsonText(endTable(phrases, timeline.bars())));
    return report;
}

Report matchingReport(const Recording& first, const analysis::PhraseComparison& comparison) {
    const BarGrid& bars = first.knownTimeline().bars();
    Report report{{},
                  {{"first_bar", "first_beat", "first_area", "second_bar", "second_beat", "second_area", "cost"}, {}}};
    for (const models::PeakLink& link : comparison.matching.links) {
        formats::Cells row;
        int movement = 0;
        for (const auto& [peak, profile] :
             {std::tie(link.first, comparison.first), std::tie(link.second, comparison.second)}) {
            const BarBeat place = bars.placeOf(peak ? profile.beats[peak->summit] : 0);
            movement = peak && movement == 0 ? place.movement : movement;
            row << (peak ? place.bar : QJsonValue()) << (peak ? place.beat : QJsonValue())
                << (peak ? peak->area : QJsonValue());
        }
        report.table.rows.push_back(row << link.cost);
        addMovement(report.table, movement);
    }
    report.fields = {{"distance", comparison.matching.distance}, {"peaks", report.table.toJson()}};
    return report;
}

} // namespace agogic::reports

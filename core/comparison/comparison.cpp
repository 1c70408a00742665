#include "core/comparison/comparison.h"

#include "core/base/parallel.h"
#include "core/models/tempo/style.h"

#include "core/base/tolerances.h"
#include "core/document/relabelling.h"
#include <chrono>
#include <mutex>
#include <tuple>

namespace agogic::comparison {
namespace {

/// A phrase end counts for the cell whose end is nearest to it.
std::vector<double> boundariesOf(const TimingTable& table, const TimingRow& row,
                                 const analysis::PhraseAnalysis& phrases) {
    const std::span<const double> ends = phrases.endBeats();
    std::vector<double> sums(table.cellCount());
    for (std::size_t cell = 0; cell < sums.size(); ++cell) {
        if (row.qualities[cell] == CellQuality::Absent)
            continue;
        const BeatRange own = table.ownBeatsOf(row, cell);
        const double reach =
            cell + 1 < sums.size() ? table.beatsOf(cell + 1).length() * row.beatsInAxisBeat / 2 : 2 * own.length();
        for (auto end = std::ranges::upper_bound(ends, (own.from + own.to) / 2 + beatTolerance);
             end != ends.end() && *end <= own.to + reach + beatTolerance; ++end)
            sums[cell] += phrases.segmentation.boundaryCredence[static_cast<std::size_t>(end - ends.begin())];
        sums[cell] = std::min(sums[cell], 1.0);
    }
    return sums;
}

std::vector<models::StateChances> stateSharesOf(const Comparison& comparison) {
    std::vector<models::StateChances> shares(comparison.performances->table.cellCount());
    for (std::size_t cell = 0; cell < shares.size(); ++cell) {
        double count = 0;
        for (std::size_t row = 0; row < comparison.featureSets.size(); ++row) {
            if (const analysis::TempoEvent* event = comparison.eventAt(row, cell)) {
                ++shares[cell][models::indexOf(event->state)];
                ++count;
            }
        }
        for (double& share : shares[cell])
            share /= std::max(count, 1.0);
    }
    return shares;
}

Comparison startOf(const ComparisonRequest& request, const Comparison* earlier) {
    const bool isGathered =
        earlier != nullptr && earlier->performances->settings == request.plan.settings &&
        std::ranges::equal(earlier->performances->table.rows(), request.recordings, {}, &TimingRow::recording);
    Comparison comparison(
        isGathered ? earlier->performances
                   : std::make_shared<const PerformanceSet>(request.title, request.recordings, request.plan.settings),
        request.variation, request.scope);
    const auto hasLoudness = [](const RecordingPtr& recording) {
        return analysis::loudnessSeries(*recording, 1, Priors::Paper).has_value();
    };
    comparison.plan = request.plan;
    const Feature feature = request.plan.feature;
    if ((feature == Feature::Both && request.plan.settings.priors == Priors::Paper) ||
        (feature != Feature::Tempo && !std::ranges::all_of(request.recordings, hasLoudness)))
        comparison.plan.feature = Feature::Tempo;
    return comparison;
}

std::vector<PerformanceFeaturesPtr> keptFeatures(const Comparison& comparison, std::span<const double> steps,
                                                 const Comparison* earlier) {
    std::vector<PerformanceFeaturesPtr> kept(steps.size());
    if (earlier == nullptr || earlier->plan != comparison.plan)
        return kept;
    const std::vector<TimingRow>& old = earlier->performances->table.rows();
    for (std::size_t row = 0; row < kept.size(); ++row) {
        const auto same = std::ranges::find_if(old, [&](const TimingRow& each) {
            return areSameButForLabels(*each.recording, *comparison.performances->table.rows()[row].recording);
        });
        const PerformanceFeaturesPtr features =
            same == old.end() ? nullptr : earlier->featureSets[static_cast<std::size_t>(same - old.begin())];
        if (features && (!features->phrases || features->phrases->series.stepBeats == steps[row]))
            kept[row] = features;
    }
    return kept;
}

bool isFitted(const std::optional<models::TempoParameters>& style) {
    return style.has_value();
}

/// Fits each recording again, on those cells alone.
Styles stylesIn(const PerformanceSet& performances, std::span<const PerformanceFeaturesPtr> featureSets,
                std::span<const std::size_t> cells, unsigned threads, const Monitor& monitor) {
    Styles styles(performances.size());
    forEachInParallel(styles.size(), threads, monitor, [&](std::size_t row, const Monitor& own) {
        const TimingTable& table = performances.table;
        if (const RecordingPtr part = restrictedTo(*featureSets[row]->recording, table, table.rows()[row], cells))
            styles[row] = fitStyle(*part, performances.settings, own);
    });
    return styles;
}

/// Empty if the priors have no say in the distances.
models::Rows distancesUnderOtherPriors(const ComparisonRequest& request, const Monitor& monitor) {
    if (request.by > DistanceMetric::Curve)
        return {};
    const ModelSettings settings(request.plan.settings.priors == Priors::Paper ? Priors::Adaptive : Priors::Paper);
    const FeaturePlan plan{settings, request.plan.feature == Feature::Loudness ? Feature::Loudness : Feature::Tempo,
                           request.by == DistanceMetric::Phrasing, false,
                           request.by == DistanceMetric::Style && request.scope.isWhole()};
    const PerformanceSet performances(request.title, request.recordings, settings, PerformanceSet::Extent::TempoOnly);
    const std::vector<std::size_t> cells =
        cellsIn(performances.table, request.scope.rangesIn(*performances.table.guide()));
    const std::vector<double> steps = commonPhraseSteps(request.recordings, settings);
    std::vector<PerformanceFeaturesPtr> featureSets(steps.size());
    Styles styles(steps.size());
    forEachInParallel(steps.size(), request.threads, monitor, [&](std::size_t row, const Monitor& own) {
        featureSets[row] = extractFeatures(request.recordings[row], plan, steps[row], own, request.cache);
        styles[row] = featureSets[row]->style;
    });
    if (request.by == DistanceMetric::Style && !request.scope.isWhole())
        styles = stylesIn(performances, featureSets, cells, request.threads, monitor);
    if (request.by == DistanceMetric::Style && !std::ranges::all_of(styles, isFitted))
        return {};
    return PairDistances(performances, featureSets, styles, request.by, cells, request.threads, monitor).whole();
}

void addDistances(Comparison& comparison, ComparisonRequest request, const Monitor& monitor) {
    const auto lacking = std::ranges::find_if_not(comparison.styles, isFitted);
    if (request.by == DistanceMetric::Style && lacking != comparison.styles.end())
        throw request.recordings[static_cast<std::size_t>(lacking - comparison.styles.begin())]->error(
            Text::tr("it plays too little of “%1”.").arg(request.scope.text()));
    const PairDistances distances(*comparison.performances, comparison.featureSets, comparison.styles, request.by,
                                  comparison.cells, request.threads, monitor.forPart(0, 0.5));
    const Monitor rest = monitor.forPart(0.5, 1);
    comparison.clustering = std::make_shared<const Clustering>(request.by, distances.whole(), rest);
    comparison.retrieval = testRetrieval(*comparison.performances, distances.whole());
    request.plan = comparison.plan;
    if (request.testsStability)
        comparison.stability =
            testStability(*comparison.clustering, distances, distancesUnderOtherPriors(request, rest), rest);
}

} // namespace

Comparison::Comparison(PerformanceSetPtr gathered, const VariationChoice& choice, Scope part)
    : performances(std::move(gathered)), scope(std::move(part)), ranges(scope.rangesIn(*performances->table.guide())),
      cells(cellsIn(performances->table, ranges)), departures(findDepartures(*performances, ranges)),
      beatLengths(measureBeatLengths(*performances, ranges)), variation(analyseVariation(*performances, choice)),
      featureSets(performances->size()), boundaries(performances->size()), stateShares(performances->table.cellCount()),
      styles(performances->size()) {}

void Comparison::setFeatureSets(std::vector<PerformanceFeaturesPtr> all) {
    const TimingTable& table = performances->table;
    featureSets = std::move(all);
    std::vector<double> counts(table.cellCount());
    consensus.clear();
    for (std::size_t row = 0; row < featureSets.size(); ++row) {
        if (featureSets[row] && scope.isWhole())
            styles[row] = featureSets[row]->style;
        if (!featureSets[row] || !featureSets[row]->phrases)
            continue;
        if (boundaries[row].empty())
            boundaries[row] = boundariesOf(table, table.rows()[row], *featureSets[row]->phrases);
        consensus.resize(counts.size());
        for (std::size_t cell = 0; cell < counts.size(); ++cell) {
            if (table.rows()[row].qualities[cell] != CellQuality::Absent)
                consensus[cell] += (boundaries[row][cell] - consensus[cell]) / ++counts[cell];
        }
    }
    stateShares = stateSharesOf(*this);
}

void Comparison::setStyles(Styles all) {
    styles = std::move(all);
    models::Rows parameters;
    for (const std::optional<models::TempoParameters>& style : styles) {
        if (style)
            parameters.push_back(models::freeParameters(*style));
    }
    if (parameters.size() == styles.size())
        parameterComponents = models::principalComponents(models::standardised(parameters), parameters.front().size());
}

std::vector<std::size_t> Comparison::cellsOf(const PlacedSection& section) const {
    std::vector<std::size_t> both;
    std::ranges::set_intersection(cellsIn(performances->table, {&section.beats, 1}), cells, std::back_inserter(both));
    return both;
}

models::Rows Comparison::measureDistances(DistanceMetric by, std::span<const std::size_t> over, unsigned threads,
                                          const Monitor& monitor) const {
    const bool needsFits = by == DistanceMetric::Style && !std::ranges::equal(over, cells);
    return PairDistances(*performances, featureSets,
                         needsFits ? stylesIn(*performances, featureSets, over, threads, monitor) : styles, by, over,
                         threads, monitor)
        .whole();
}

const analysis::TempoEvent* Comparison::eventAt(std::size_t row, std::size_t cell) const {
    const TimingRow& timing = performances->table.rows()[row];
    if (!featureSets[row] || !featureSets[row]->tempo || timing.qualities[cell] == CellQuality::Absent)
        return nullptr;
    const BeatRange own = performances->table.ownBeatsOf(timing, cell);
    const analysis::TempoEvent* first = &featureSets[row]->tempo->stepAt(own.from + beatTolerance);
    const analysis::TempoEvent* end = &featureSets[row]->tempo->stepAt(own.to - beatTolerance) + 1;
    const analysis::TempoEvent* moving = std::find_if(
        first, end, [](const analysis::TempoEvent& event) { return event.state != models::TempoState::Steady; });
    return moving == end ? first : moving;
}

ComparisonPtr compare(const ComparisonRequest& request, const Monitor& monitor, const Comparison* earlier,
                      const std::function<void(ComparisonPtr)>& showSoFar) {
    constexpr double fittingShare = 0.9;
    Comparison comparison = startOf(request, earlier);
    const std::vector<double> steps = commonPhraseSteps(request.recordings, request.plan.settings);
    std::vector<PerformanceFeaturesPtr> featureSets = keptFeatures(comparison, steps, earlier);
    std::vector<std::size_t> waiting;
    for (std::size_t row = 0; row < featureSets.size(); ++row) {
        if (!featureSets[row])
            waiting.push_back(row);
    }
    std::mutex mutex;
    std::chrono::steady_clock::time_point nextShowing;
    const auto show = [&] {
        if (!showSoFar || std::chrono::steady_clock::now() < nextShowing)
            return;
        comparison.setFeatureSets(featureSets);
        showSoFar(std::make_shared<const Comparison>(comparison));
        // Each showing costs more, the more recordings there are.
        nextShowing = std::chrono::steady_clock::now() + std::chrono::milliseconds(150 + featureSets.size());
    };
    if (!waiting.empty())
        show();
    forEachInParallel(waiting.size(), request.threads, monitor.forPart(0, fittingShare),
                      [&](std::size_t index, const Monitor& own) {
                          const std::size_t row = waiting[index];
                          PerformanceFeaturesPtr features =
                              extractFeatures(request.recordings[row], comparison.plan, steps[row], own, request.cache);
                          const std::scoped_lock lock(mutex);
                          featureSets[row] = std::move(features);
                          show();
                      });
    comparison.setFeatureSets(featureSets);
    const bool isAsBefore = earlier != nullptr && earlier->performances == comparison.performances && waiting.empty() &&
                            earlier->scope == request.scope && earlier->clustering;
    const Monitor rest = monitor.forPart(fittingShare, 1);
    if (isAsBefore)
        comparison.setStyles(earlier->styles);
    else if (request.plan.style && !request.scope.isWhole())
        comparison.setStyles(stylesIn(*comparison.performances, featureSets, comparison.cells, request.threads, rest));
    else
        comparison.setStyles(comparison.styles);
    if (isAsBefore && earlier->clustering->by == request.by &&
        (earlier->stability != Stability{} || !request.testsStability))
        std::tie(comparison.clustering, comparison.retrieval, comparison.stability) =
            std::tie(earlier->clustering, earlier->retrieval, earlier->stability);
    else if (featureSets.size() > 1)
        addDistances(comparison, request, rest);
    return std::make_shared<const Comparison>(std::move(comparison));
}

} // namespace agogic::comparison

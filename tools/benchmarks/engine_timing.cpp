#include "core/analysis/analysis.h"
#include "core/analysis/dynamics/prediction_analysis.h"
#include "core/analysis/tempo/sensitivity.h"
#include "core/base/statistics.h"
#include "core/comparison/compare_each.h"
#include "core/comparison/pieces.h"
#include "core/models/tempo/parameter_fit.h"
#include "core/models/tempo/path_search.h"
#include "tools/benchmarks/timing.h"

#include <QElapsedTimer>

#include "tests/support/layers.h"
#include <ctime>

namespace agogic::testing {
namespace {

/// Each iteration takes the next recording, so the time is the mean for one.
template <class Work>
void timeEach(benchmark::State& state, const Recordings& recordings, const Work& work) {
    std::size_t next = 0;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(work(*recordings[next++ % recordings.size()]));
}

/// The plain way to fit: four starts, each alternating with a scalar beam of 200 that merges only what is exact.
double baselineObjective(const TempoSeries& series) {
    constexpr int mostRounds = 12;
    const TempoPriors priors = TempoPriors::published(series.tempi);
    double best = INFINITY;
    for (const auto& [noise, acceleration] : {std::pair(1.0, 1.0), {0.5, 1.0}, {0.7, 1.8}, {0.7, 0.6}}) {
        TempoParameters parameters = priors.means();
        parameters.noiseVariance *= noise;
        parameters.accelerationMean *= acceleration;
        TempoPath path;
        for (int round = 0; round < mostRounds; ++round) {
            const TempoPath before =
                std::exchange(path, searchPath(series, parameters, priors.constants, {{200, 30}, false}));
            if (path == before)
                break;
            parameters = fitParameters(series, path, parameters, priors);
            best = std::min(best, tempoObjective(series, path, parameters, priors));
        }
    }
    return best;
}

/// The two take turns, so that a noisy machine slows both alike.
void timeAgainstBaseline(benchmark::State& state, const Recordings& recordings) {
    std::clock_t plain = 0;
    std::clock_t own = 0;
    double natsGained = 0;
    for (std::size_t next = 0; state.KeepRunning(); ++next) {
        const Timeline& timeline = recordings[next % recordings.size()]->analysableTimeline();
        TempoSeries series{differences(timeline.beats()), timeline.tempi()};
        for (double& length : series.lengths)
            length /= timeline.openingBar().beats;
        const std::clock_t start = std::clock();
        natsGained += baselineObjective(series);
        const std::clock_t between = std::clock();
        natsGained -= fitTempo(series, Priors::Paper).objective;
        plain += between - start;
        own += std::clock() - between;
    }
    const auto mean = [](double sum) { return benchmark::Counter(sum, benchmark::Counter::kAvgIterations); };
    state.counters["baseline_ms"] = mean(1e3 * static_cast<double>(plain) / CLOCKS_PER_SEC);
    state.counters["own_ms"] = mean(1e3 * static_cast<double>(own) / CLOCKS_PER_SEC);
    state.counters["times_faster"] = static_cast<double>(plain) / static_cast<double>(own);
    state.counters["nats_better"] = mean(natsGained);
}

/// Gives the number of recordings.
std::size_t compareAll(const QStringList& paths, unsigned threads) {
    std::vector<SourceRequest> requests;
    std::ranges::transform(paths, std::back_inserter(requests),
                           [](const QString& path) { return SourceRequest{path}; });
    std::vector<Skipped> skipped;
    const Collection opened = openFiles(withFoldersOpened(requests, skipped), {}, {}, {.threads = threads});
    const Recordings& all = opened.recordings;
    std::vector<ComparisonRequest> pieces;
    std::ranges::transform(comparableGroupsOf(opened.groups()), std::back_inserter(pieces),
                           [](const PieceGroup& piece) { return ComparisonRequest{.recordings = piece.included()}; });
    compareEach(pieces, threads, {},
                [](std::size_t, const Applicable<ComparisonPtr>& each) { benchmark::DoNotOptimize(each.orThrow()); });
    return all.size();
}

} // namespace

void addFits(const std::string& name, const Recordings& recordings) {
    const auto wholeRounds = static_cast<std::int64_t>(recordings.size() * (1 + 20 / recordings.size()));
    benchmark::RegisterBenchmark(("fit/" + name + "/baseline").c_str(), timeAgainstBaseline, recordings)
        ->Iterations(wholeRounds);
    for (const Priors priors : {Priors::Paper, Priors::Adaptive}) {
        benchmark::RegisterBenchmark(("fit/" + name + '/' + priorsName(priors).toStdString()).c_str(),
                                     [=](benchmark::State& state) {
                                         timeEach(state, recordings, [&](const Recording& recording) {
                                             return analyseTempo(recording, priors);
                                         });
                                     })
            ->Iterations(wholeRounds);
    }
}

void addSegmentation(const std::string& name, const Recordings& recordings) {
    benchmark::RegisterBenchmark(("segmentation/" + name).c_str(), [=](benchmark::State& state) {
        timeEach(state, recordings,
                 [](const Recording& recording) { return analysePhrases(recording, Feature::Tempo, Priors::Paper); });
    });
}

void addRefit(const std::string& name, const RecordingPtr& recording) {
    benchmark::RegisterBenchmark(("refit/" + name + "/draft").c_str(), [=](benchmark::State& state) {
        const TempoAnalysis earlier = analyseTempo(*recording, {});
        const std::span<const double> seconds = recording->analysableTimeline().seconds();
        for (std::size_t step = 0; state.KeepRunning(); step += 37) {
            const std::size_t onset = step % (seconds.size() - 1);
            benchmark::DoNotOptimize(
                draftTempo(*recording, {}, earlier, onset, std::lerp(seconds[onset], seconds[onset + 1], 0.4)).value());
        }
    });
    benchmark::RegisterBenchmark(("refit/" + name + "/whole_analysis").c_str(), [=](benchmark::State& state) {
        while (state.KeepRunning())
            benchmark::DoNotOptimize(analyse(recording, {}));
    });
}

void addModels(const std::string& name, const RecordingPtr& recording, const RecordingPtr& otherPiece) {
    const auto add = [&](const std::string& model, const auto& work) {
        benchmark::RegisterBenchmark(("models/" + name + '/' + model).c_str(),
                                     [=](benchmark::State& state) { timeEach(state, {recording}, work); });
    };
    for (const TempoModel model : {TempoModel::Additive, TempoModel::Multiplicative, TempoModel::Intervals}) {
        ModelSettings settings;
        settings.tempo.model = model;
        const std::string label = tempoModelNames()[static_cast<int>(model)].toStdString();
        add(label, [=](const Recording& each) { return analyseTempo(each, settings); });
        add(label + "_with_uncertainty",
            [=](const Recording& each) { return analyseTempo(each, settings, UncertaintyMode::Weighed); });
    }
    add("sensitivity", [](const Recording& each) { return testPriors(each, {}); });
    add("splines", [analysis = analyse(recording, {})](const Recording& each) {
        return fitBaselines(each, analysis->tempo, analysis->tempoPhrases);
    });
    add("phrases", [](const Recording& each) { return analysePhrases(each, Feature::Tempo, {}); });
    if (!recording->hasVelocities())
        return;
    add("phrases_from_both", [](const Recording& each) { return analysePhrases(each, Feature::Both, {}); });
    add("markings", [](const Recording& each) { return analyseDynamics(each).orThrow(); });
    add("voices", [](const Recording& each) { return analyseVoices(each).orThrow(); });
    add("prediction", [otherPiece](const Recording& each) {
        return Predictor({&otherPiece, 1}, {}).predict(each).orThrow();
    });
}

void addCollection(const std::string& name, const QStringList& paths) {
    benchmark::RegisterBenchmark(("collection/" + name).c_str(), [paths](benchmark::State& state) {
        double alone = INFINITY;
        double together = INFINITY;
        double count = 0;
        for (QElapsedTimer clock; state.KeepRunning();) {
            clock.start();
            count = static_cast<double>(compareAll(paths, 1));
            alone = std::min(alone, static_cast<double>(clock.restart()));
            compareAll(paths, 2);
            together = std::min(together, static_cast<double>(clock.elapsed()));
        }
        state.counters["recordings"] = count;
        state.counters["ms_each"] = alone / count;
        state.counters["times_faster_on_two"] = alone / together;
    })->Iterations(3);
}

} // namespace agogic::testing

#include "core/analysis/tempo/sensitivity.h"

#include "core/analysis/tempo/tempo_analysis.h"
#include "core/base/parallel.h"

namespace agogic::analysis {
namespace {

double shareUnchanged(const TempoAnalysis& chosen, const TempoAnalysis& other) {
    double same = 0;
    double count = 0;
    for (std::size_t i = 0; i < chosen.steps.size(); ++i) {
        if (!chosen.steps[i].isBreak) {
            same += chosen.steps[i].state == other.steps[i].state ? 1 : 0;
            ++count;
        }
    }
    return count > 0 ? same / count : 1;
}

} // namespace

std::vector<Sensitivity> testPriors(const Recording& recording, const ModelSettings& settings, const Monitor& monitor,
                                    unsigned threads) {
    std::vector<Sensitivity> rows{{"chosen", Text::tr("As chosen")},
                                  {"inverse-gamma", Text::tr("Inverse Gamma in place of Gamma")},
                                  {"small-noise", Text::tr("A tenth of the noise variance")},
                                  {"flat-variances", Text::tr("Flat priors on the variances")},
                                  {"uniform-transitions", Text::tr("Uniform priors on the transitions")}};
    std::vector<ModelSettings> tried(rows.size(), settings);
    tried[1].tempo.edits.inverseGamma = true;
    tried[2].tempo.edits.noise /= 10;
    tried[3].tempo.edits.flatVariances = true;
    tried[4].tempo.edits.uniformTransitions = true;
    std::vector<std::optional<TempoAnalysis>> fits(rows.size());
    forEachInParallel(rows.size(), threads, monitor, [&](std::size_t row, const Monitor& part) {
        fits[row] = analyseTempo(recording, tried[row], UncertaintyMode::Ignored, part);
    });
    for (std::size_t row = 0; row < rows.size(); ++row) {
        rows[row].rootMeanSquareError = fits[row]->rootMeanSquareError();
        rows[row].logLikelihood = fits[row]->logLikelihood;
        rows[row].shareUnchanged = shareUnchanged(*fits.front(), *fits[row]);
    }
    return rows;
}

} // namespace agogic::analysis

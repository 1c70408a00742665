#include "core/analysis/sensitivity.h"

#include "core/analysis/tempo_analysis.h"
#include "core/support/parallel.h"

namespace agogic {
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
        fits[row] = analyseTempo(recording, tried[row], Doubt::Ignored, part);
    });
    for (std::size_t row = 0; row < rows.size(); ++row) {
        rows[row].rootMeanSquareError = fits[row]->rootMeanSquareError();
        rows[row].logLikelihood = fits[row]->logLikelihood;
        rows[row].shareUnchanged = shareUnchanged(*fits.front(), *fits[row]);
    }
    return rows;
}

Report sensitivityReport(const Recording& recording, const std::vector<Sensitivity>& rows) {
    Report report = reportOn(recording, {{"priors", "rmse", "log_likelihood", "unchanged"}, {}});
    for (const Sensitivity& row : rows)
        report.table.rows.push_back({row.name, row.rootMeanSquareError, row.logLikelihood, row.shareUnchanged});
    report.fields.insert(u"sensitivity", report.table.toJson());
    return report;
}

} // namespace agogic

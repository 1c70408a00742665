#pragma once

#include "core/analysis/reports.h"

namespace agogic {

/// A fit under other priors, against the one under those that were chosen.
struct Sensitivity {
    /// As programs and as people read it.
    QString name;
    QString text;
    double rootMeanSquareError = 0;
    double logLikelihood = 0;
    /// Of the events' states.
    double shareUnchanged = 1;
};

/// The chosen priors, and then the four alternatives of McDonald et al., section 3.6. Throws `FileError`.
[[nodiscard]] std::vector<Sensitivity> testPriors(const Recording& recording, const ModelSettings& settings,
                                                  const Monitor& monitor = {}, unsigned threads = 0);

[[nodiscard]] Report sensitivityReport(const Recording& recording, const std::vector<Sensitivity>& rows);

} // namespace agogic

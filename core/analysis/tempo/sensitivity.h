#pragma once

#include "core/base/monitor.h"
#include "core/document/model_settings.h"
#include "core/document/recording.h"

namespace agogic::analysis {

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

} // namespace agogic::analysis

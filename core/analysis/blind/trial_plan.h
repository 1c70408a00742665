#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/blind/trial.h"
#include "core/analysis/versions.h"

namespace agogic {

/// A version under the name that answers give it.
struct Contender {
    QString name;
    std::shared_ptr<const Programme> programme;
};

/// Those that need no more than the recording: original, smoothed, metronomic, dynamics and both.
[[nodiscard]] const QStringList& contenderNames();
/// Throws `FileError` if the recording cannot give it.
[[nodiscard]] Contender contenderOf(const Analysis& analysis, const QString& name);

/// Those that the user has chosen; else up to four, of some ten seconds each, from all over the piece.
[[nodiscard]] std::vector<TimeRange> excerptsOf(const Recording& recording);

/// A trial that is ready to be heard. Each programme's second version is the one to play.
struct StagedTrial {
    Trial trial;
    TimeRange seconds;
    /// 1, 2, and for ABX, X.
    std::vector<std::shared_ptr<const Programme>> sounds;
};

struct TrialPlan {
    BlindTest test = BlindTest::Preference;
    Contender baseline;
    Contender version;
    /// How often each excerpt comes.
    int rounds = 2;
    std::uint64_t seed = 0;
};

/// In random order, with the version matched in level to the baseline. Which comes first is tossed for each trial, so
/// that no trial tells anything of another. Throws `FileError`.
[[nodiscard]] std::vector<StagedTrial> stageTrials(const Recording& recording, const TrialPlan& plan,
                                                   const Monitor& monitor = {});

} // namespace agogic

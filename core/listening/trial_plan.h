#pragma once

#include "core/analysis/analysis.h"
#include "core/listening/trial.h"
#include "core/versions/derivation.h"
#include "core/versions/versions.h"

namespace agogic::listening {

/// Those that the user has chosen; else up to four, of some ten seconds each, from all over the piece.
[[nodiscard]] std::vector<TimeRange> excerptsOf(const Recording& recording);

/// A trial that is ready to be heard. Each sequence's second version is the one to play.
struct StagedTrial {
    Trial trial;
    TimeRange seconds;
    /// 1, 2, and for ABX, X.
    std::vector<std::shared_ptr<const versions::PlaybackSequence>> sounds;
};

struct TrialPlan {
    BlindTest test = BlindTest::Preference;
    versions::NamedVersion baseline;
    versions::NamedVersion version;
    /// How often each excerpt comes.
    int rounds = 2;
    std::uint64_t seed = 0;
};

/// In random order, with the version matched in level to the baseline. Which comes first is tossed for each trial, so
/// that no trial tells anything of another. Throws `FileError`.
[[nodiscard]] std::vector<StagedTrial> stageTrials(const Recording& recording, const TrialPlan& plan,
                                                   const Monitor& monitor = {});

} // namespace agogic::listening

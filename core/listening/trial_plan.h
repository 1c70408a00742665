#pragma once

#include "core/analysis/analysis.h"
#include "core/listening/trial.h"
#include "core/versions/derivation.h"
#include "core/versions/versions.h"

namespace agogic::listening {

/// Where another take of the piece plays the same bars in one go; none if either of the two does not.
[[nodiscard]] std::optional<TimeRange> sameBarsIn(const Recording& other, const Recording& recording,
                                                  TimeRange seconds);

/// Those that the user has chosen; else up to four, of some ten seconds each, from all over the piece, which the
/// `others` play too.
[[nodiscard]] std::vector<TimeRange> excerptsOf(const Recording& recording, std::span<const RecordingPtr> others = {});

/// A trial that is ready to be heard. Each sequence's second version is the one to play.
struct StagedTrial {
    Trial trial;
    /// 1, 2, and for ABX, X.
    std::vector<std::shared_ptr<const versions::PlaybackSequence>> sounds;
    /// Where the excerpt lies in each of them.
    std::vector<TimeRange> seconds;
};

struct TrialPlan {
    BlindTest test = BlindTest::Preference;
    versions::NamedVersion baseline;
    versions::NamedVersion version;
    /// How often each excerpt comes.
    int rounds = 2;
    std::uint64_t seed = 0;
    /// Each is set if that side is not of the recording itself, but another take of its piece.
    RecordingPtr baselineTake;
    RecordingPtr versionTake;
    /// Set if whatever plays the trials first brings each audio recording to this root mean square.
    std::optional<double> commonLevel;
};

/// A take as it was played, under a name that tells it from the take that it is heard against.
[[nodiscard]] versions::NamedVersion takeAsVersion(const Recording& take, const Recording& against);

/// In random order, with the two sides matched in level. Each side comes first equally often, within each excerpt and
/// over all, and X is equally often 1 and 2; an odd count leaves one over. Throws `FileError`.
[[nodiscard]] std::vector<StagedTrial> stageTrials(const Recording& recording, const TrialPlan& plan,
                                                   const Monitor& monitor = {});

} // namespace agogic::listening

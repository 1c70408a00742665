#pragma once

#include "core/analysis/draft.h"
#include "core/support/monitor.h"

namespace agogic {

/// What was worked out for a take, and from what. An edit to one take then costs the others nothing.
struct TakeWorkings {
    struct Attempt {
        std::size_t scoreKey = 0;
        TimingPins pins;
        /// Null if the take does not fit.
        std::shared_ptr<const Alignment> alignment;
    };
    struct Estimate {
        std::optional<Meter> meter;
        BeatCorrections corrections;
        FoundBeats beats;
    };

    std::vector<Attempt> attempts;
    std::optional<Estimate> estimate;
};

using Workings = std::map<std::shared_ptr<const InputFile>, TakeWorkings>;

/// Gives each take its place in the music: from the open score that it fits best, else from a take that stands in for
/// the score, else by estimate. A take that fits none of the scores named is refused. Up to `threads` work at once.
void placeTakes(std::span<const Source> sources, std::vector<Draft>& drafts, Workings& workings, unsigned threads,
                const Monitor& monitor);

} // namespace agogic

#pragma once

#include "core/align/audio/sound_alignment.h"
#include "core/document/source.h"
#include "core/hearing/sound.h"

namespace agogic {

/// What was worked out for a take, and from what. An edit to one take then costs the others nothing.
struct TakeCache {
    struct Attempt {
        std::size_t scoreKey = 0;
        TimingPins pins;
        /// Null if the take does not fit.
        std::shared_ptr<const Alignment> alignment;
        /// Set if the take or the score is audio.
        std::shared_ptr<const SoundAlignment> ofSound;
    };
    struct Estimate {
        std::optional<Meter> meter;
        BeatCorrections corrections;
        FoundBeats beats;
    };

    std::shared_ptr<const Sound> sound;
    std::vector<Attempt> attempts;
    std::optional<Estimate> estimate;
};

using ImportCache = std::map<std::shared_ptr<const InputFile>, TakeCache>;

} // namespace agogic

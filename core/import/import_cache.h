#pragma once

#include "core/align/audio/sound_alignment.h"
#include "core/document/source.h"
#include "core/hearing/sound.h"
#include "core/import/cache/result_cache.h"

namespace agogic::importing {

/// What was worked out for a take, and from what. An edit to one take then costs the others nothing.
struct TakeCache {
    struct Attempt {
        /// Changes with anything in the score, its markings too.
        QByteArray scoreDigest;
        TimingPins pins;
        /// Null if the take does not fit.
        std::shared_ptr<const Alignment> alignment;
        /// Set if the take or the score is audio.
        std::shared_ptr<const align::SoundAlignment> ofSound;
        align::ClosestFit closest;
    };
    struct Estimate {
        std::optional<Meter> meter;
        align::BeatCorrections corrections;
        Excerpt excerpt;
        align::FoundBeats beats;
    };

    /// Keeps the results for a recording of sound from one run to the next.
    ResultCache disk;
    std::shared_ptr<const hearing::Sound> sound;
    std::vector<Attempt> attempts;
    std::vector<Estimate> estimates;
};

using ImportCache = std::map<std::shared_ptr<const formats::InputFile>, TakeCache>;

/// The key under which a result for a file is kept on disk. It is empty, and nothing is kept, unless the file is sound.
[[nodiscard]] inline QByteArray diskKeyOf(const Source& source, const QByteArray& result) {
    return source.sound() != nullptr && source.digest ? source.digest->sha256 + result : QByteArray();
}

} // namespace agogic::importing

#include "core/music/heard_sound.h"

#include <algorithm>

namespace agogic {
inline namespace music {

void LiveSound::append(const LiveSound& later) {
    onsets.insert(onsets.end(), later.onsets.begin(), later.onsets.end());
    tones.append(later.tones);
}

LiveSound LiveSound::between(double fromSeconds, double toSeconds) const {
    // The start of a held note shows only against what comes before it.
    constexpr double leadSeconds = 0.2;
    const auto stepAt = [](double seconds) {
        return static_cast<std::size_t>(std::max(0.0, seconds / Tones::chromaStepSeconds));
    };
    const std::size_t first = stepAt(fromSeconds - leadSeconds);
    LiveSound part{{}, tones.between(first, stepAt(toSeconds))};
    for (const HeardOnset& onset : onsets) {
        if (onset.seconds >= fromSeconds && onset.seconds <= toSeconds)
            part.onsets.push_back(
                {onset.seconds - static_cast<double>(first) * Tones::chromaStepSeconds, onset.pitch, onset.confidence});
    }
    return part;
}

} // namespace music
} // namespace agogic

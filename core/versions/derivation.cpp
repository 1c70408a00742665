#include "core/versions/derivation.h"

#include "core/versions/smoothing_amount.h"

namespace agogic {

const QStringList& plainVersionNames() {
    static const QStringList names{"original", "smoothed", "metronomic", "dynamics", "both"};
    return names;
}

NamedVersion namedVersionOf(const Analysis& analysis, const QString& name) {
    const Recording& recording = *analysis.recording;
    double amount = name == u"smoothed" || name == u"both" ? usualSmoothing : 0;
    if (name == u"metronomic")
        amount = mostSmoothing;
    const Timeline timing = smoothedBy(amount, recording.knownTimeline(), analysis.heardTempo());
    std::vector<std::uint8_t> velocities;
    if (name == u"dynamics" || name == u"both")
        velocities = analysis.voices ? analysis.voices->velocities : analyseVoices(recording).velocities;
    return {name, std::make_shared<const PlaybackSequence>(
                      sequenceOf(recording, {amount > 0 ? &timing : nullptr, velocities}))};
}

} // namespace agogic

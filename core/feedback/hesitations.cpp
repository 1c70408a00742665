#include "core/feedback/hesitations.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

/// Only a score tells a hesitation from a pause that is written.
bool mayBeClosedUp(const versions::DerivedVersion& version, const Recording& take, const ModelSettings& settings) {
    return version.timing && version.model && version.smoothing > 0 && take.hasAlignedNotes() &&
           settings.priors == Priors::Adaptive;
}

/// For each onset, whether the player hesitates before the next.
std::vector<bool> hesitationsAfterOnsets(const Timeline& played, std::span<const analysis::Finding> findings) {
    std::vector<bool> hesitates(played.size() - 1);
    for (std::size_t onset = 0; onset < hesitates.size(); ++onset) {
        const Break* const gap = played.breakAfter(onset);
        hesitates[onset] = gap != nullptr && gap->kind == Break::Kind::Stop && !played.partsMovements(*gap);
    }
    const std::span<const double> beats = played.beats();
    for (const analysis::Finding& finding : findings) {
        if (finding.kind != FindingKind::Hesitation && finding.kind != FindingKind::Fermata)
            continue;
        for (const BeatRange place : finding.allPlaces()) {
            const auto after = std::ranges::upper_bound(beats, place.from + beatInset) - beats.begin();
            for (auto onset = static_cast<std::size_t>(std::max<std::ptrdiff_t>(after - 1, 0));
                 onset < hesitates.size() && beats[onset] < place.to; ++onset)
                hesitates[onset] = finding.kind == FindingKind::Hesitation && !finding.isExpected;
        }
    }
    return hesitates;
}

void closeUp(versions::DerivedVersion& version, const Timeline& played, const analysis::TempoAnalysis& tempo,
             std::span<const analysis::Finding> findings) {
    constexpr int onsetsOnEachSide = 5;
    const std::vector<bool> hesitates = hesitationsAfterOnsets(played, findings);
    const Timeline& timing = *version.timing;
    const std::vector<double> tempi = timing.tempi();
    const std::vector<double> usual = movingMedian(tempi, onsetsOnEachSide);
    const std::vector<double> gaps = differences(timing.seconds());
    const double amount = std::min(version.smoothing, versions::usualSmoothing);
    std::vector<double> seconds(timing.seconds().begin(), timing.seconds().end());
    double saved = 0;
    for (std::size_t onset = 0; onset < gaps.size(); ++onset) {
        if (hesitates[onset] && tempi[onset] < usual[onset] &&
            !tempo.eventAt(played.beats()[onset] + beatInset).isOverruled)
            saved += gaps[onset] * (1 - std::pow(tempi[onset] / usual[onset], amount));
        seconds[onset + 1] -= saved;
    }
    version.timing = timing.withSeconds(std::move(seconds));
}

} // namespace

void closeUpHesitations(versions::DerivedVersion& version, const analysis::Analysis& analysis, const Review& review) {
    if (mayBeClosedUp(version, *analysis.recording, analysis.settings))
        closeUp(version, analysis.recording->knownTimeline(), analysis.tempo,
                analysis::Findings(review.findings.begin(), review.findings.end()));
}

void closeUpHesitations(versions::DerivedVersion& version, const Recording& take, const ModelSettings& settings) {
    if (!mayBeClosedUp(version, take, settings))
        return;
    const analysis::TempoAnalysis tempo = analysis::analyseTempo(take, settings);
    closeUp(version, take.knownTimeline(), tempo, findingsOf(take, tempo));
}

versions::PlaybackSequence smoothedSequenceOf(const analysis::Analysis& analysis, const Review& review) {
    versions::DerivedVersion version =
        versions::deriveVersion(*analysis.recording, analysis.settings, {}, &analysis).orThrow();
    closeUpHesitations(version, analysis, review);
    return versions::sequenceOf(*analysis.recording, version.changes());
}

} // namespace agogic::feedback

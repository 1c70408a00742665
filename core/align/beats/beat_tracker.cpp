#include "core/align/beats/beat_tracker.h"

#include <algorithm>
#include <cmath>

namespace agogic::align::beats {
namespace {

// Tempo is in natural logs of the beat's length, and scores are in nats.
constexpr double tempoDeviation = 0.18;
constexpr double tempoChangeCost = 2.0;
constexpr double rushCost = 12;
constexpr double gentleQuickening = 0.15;
constexpr double tempoGain = 0.4;
constexpr double greatestTempoPull = 0.3;
constexpr double tempoDriftCost = 3.0;
constexpr double hesitationCost = 4;
constexpr double sameRhythmReward = 0.5;
constexpr double divisionChangeCost = 0.2;

constexpr double tempoBinWidth = 0.07;
constexpr std::size_t tempoBins = 32;
constexpr double beamWidth = 7;
constexpr std::size_t pathsPerOnset = 5;

constexpr std::size_t noPath = SIZE_MAX;

/// The best sequence of beats that ends on some onset with some tempo.
struct Path {
    double score = -HUGE_VAL;
    double logBeatSeconds = 0;
    std::size_t onset = 0;
    std::size_t previous = noPath;
    int beats = 0;
    std::uint32_t rhythm = 0;
    Division division = Division::Unknown;
};

/// Heavy in the tails, since a player who departs from the tempo may do so by any amount. A sudden rush is rarer
/// than a sudden slowing, or the end of a ritardando would be taken for two quick beats.
double changeCost(double change) {
    return tempoChangeCost * std::log(1 + change * change / (tempoDeviation * tempoDeviation)) +
           rushCost * std::max(0.0, -change - gentleQuickening);
}

class Search {
public:
    Search(std::span<const Onset> onsets, const Pulse& pulse)
        : onsets_(onsets), logPulse_(std::log(pulse.seconds)), steps_(onsets, pulse),
          mostBeatsInSilence_(steps_.mostBeatsInSilence()), slots_(tempoBins) {}

    /// Onsets must be taken in order.
    void reach(std::size_t onset, bool mayStart) {
        if (mayStart)
            offer({onsets_[onset].accent, logPulse_, onset});
        for (const Step& step : steps_.stepsTo(onset)) {
            for (std::size_t from = firstPaths_[step.from]; from < firstPaths_[step.from + 1]; ++from) {
                if (step.beats == 0)
                    crossSilence(from, step, onset);
                else
                    extend(from, step, onset);
            }
        }
        keepBest();
    }

    /// The best of the paths that end on this onset or a later one.
    [[nodiscard]] Track bestFrom(std::size_t onset) const {
        const auto ends = std::span(paths_).subspan(firstPaths_[onset]);
        const Path* path = &*std::ranges::max_element(ends, {}, &Path::score);
        Track track{{onsets_[path->onset].seconds}, path->score};
        for (; path->previous != noPath; path = &paths_[path->previous])
            addBeatsBackwards(track.seconds, onsets_[paths_[path->previous].onset].seconds,
                              onsets_[path->onset].seconds, path->beats);
        std::ranges::reverse(track.seconds);
        return track;
    }

private:
    void extend(std::size_t from, const Step& step, std::size_t onset) {
        const Path& old = paths_[from];
        if (old.score + step.score + sameRhythmReward < best_ - beamWidth)
            return;
        const Subdivision& subdivision = step.subdivision;
        Path path{old.score + step.score, old.logBeatSeconds, onset, from, step.beats,
                  subdivision.rhythm,     old.division};
        const double change = step.logBeatSeconds - old.logBeatSeconds;
        const double cost = changeCost(change);
        if (step.mayHesitate && change > 0 && cost > hesitationCost) {
            path.score -= hesitationCost;
        } else {
            path.score -= cost;
            path.logBeatSeconds += tempoGain * std::clamp(change, -greatestTempoPull, greatestTempoPull);
        }
        const double drift = path.logBeatSeconds - logPulse_;
        path.score -= tempoDriftCost * drift * drift * step.beats;
        if (subdivision.rhythm == old.rhythm)
            path.score += sameRhythmReward;
        if (subdivision.division != Division::Unknown) {
            path.score -= subdivision.division == old.division ? 0 : divisionChangeCost;
            path.division = subdivision.division;
        }
        offer(path);
    }

    /// The tempo holds through a silence.
    void crossSilence(std::size_t from, const Step& step, std::size_t onset) {
        const Path& old = paths_[from];
        const double length = (onsets_[onset].seconds - onsets_[old.onset].seconds) / std::exp(old.logBeatSeconds);
        const double steadyBeats = std::min(length, mostBeatsInSilence_);
        const int beats = std::max(1, static_cast<int>(std::lround(steadyBeats)));
        offer({old.score + step.score - changeCost(std::log(steadyBeats / beats)), old.logBeatSeconds, onset, from,
               beats, 0, old.division});
    }

    void offer(const Path& path) {
        const double bin =
            std::clamp((path.logBeatSeconds - logPulse_) / tempoBinWidth + tempoBins / 2.0, 0.0, tempoBins - 1.0);
        Path& slot = slots_[static_cast<std::size_t>(bin)];
        if (path.score > slot.score)
            slot = path;
        best_ = std::max(best_, path.score);
    }

    void keepBest() {
        const std::size_t first = paths_.size();
        for (Path& slot : slots_) {
            if (slot.score >= best_ - beamWidth)
                paths_.push_back(slot);
            slot.score = -HUGE_VAL;
        }
        std::sort(paths_.begin() + static_cast<std::ptrdiff_t>(first), paths_.end(),
                  [](const Path& a, const Path& b) { return a.score > b.score; });
        paths_.resize(std::min(paths_.size(), first + pathsPerOnset));
        firstPaths_.push_back(paths_.size());
        best_ = -HUGE_VAL;
    }

    std::span<const Onset> onsets_;
    double logPulse_;
    StepFinder steps_;
    double mostBeatsInSilence_;
    /// The paths to the onset in hand, by tempo, and the best of their scores.
    std::vector<Path> slots_;
    double best_ = -HUGE_VAL;
    /// The paths kept, and where those of each onset begin.
    std::vector<Path> paths_;
    std::vector<std::size_t> firstPaths_{0};
};

} // namespace

Track trackBeats(std::span<const Onset> onsets, const Pulse& pulse, FixedEnds fixed, const Monitor& monitor) {
    constexpr double looseEndBeats = 0.9;
    const double looseEnd = looseEndBeats * pulse.seconds;
    Search search(onsets, pulse);
    std::size_t firstEnd = 0;
    for (std::size_t i = 0; i < onsets.size(); ++i) {
        monitor.throwIfCancelled();
        search.reach(i, i == 0 || (!fixed.first && onsets[i].seconds - onsets.front().seconds < looseEnd));
        if (fixed.last || onsets.back().seconds - onsets[i].seconds > looseEnd)
            firstEnd = std::min(i + 1, onsets.size() - 1);
    }
    return search.bestFrom(firstEnd);
}

} // namespace agogic::align::beats

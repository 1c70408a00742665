#include "core/align/search/own_onsets.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <utility>

namespace agogic::align {
namespace {

/// Fewer notes are a key tried or a slip, and stay with the take.
constexpr double fewestOfOtherMusic = 12;

/// Sums over ranges of onsets, each weighed by its confidence. The notes of a written trill count for nothing.
class Tally {
public:
    Tally(const ScoreGraph& graph, std::span<const NoteOnset> onsets, std::span<const AlignmentStep> steps) {
        for (std::size_t index = 0; index < onsets.size(); ++index) {
            const AlignmentStep& step = steps[index];
            const bool isOrnament =
                step.chord && !step.isAnchor && graph.chords()[*step.chord].ornamental[onsets[index].pitch];
            played_.push_back(played_.back() + (isOrnament ? 0 : onsets[index].confidence));
            anchored_.push_back(anchored_.back() + (step.isAnchor ? onsets[index].confidence : 0));
        }
    }

    [[nodiscard]] double played(OnsetRange range) const { return played_[range.end] - played_[range.first]; }
    [[nodiscard]] double anchored(OnsetRange range) const { return anchored_[range.end] - anchored_[range.first]; }

private:
    std::vector<double> played_{0};
    std::vector<double> anchored_{0};
};

/// A stretch that the follower found in the score.
struct Stretch {
    OnsetRange range;
    /// It is of the piece, whatever lies around it.
    bool isCertain = false;
    bool isKept = false;
};

class Sorter {
public:
    Sorter(const ScoreGraph& graph, std::span<const NoteOnset> onsets, std::span<const AlignmentStep> steps)
        : graph_(graph), onsets_(onsets), steps_(steps), tally_(graph, onsets, steps) {
        findSilences();
        findStretches();
    }

    OwnOnsets sort(std::span<const TimingPoint> pins) {
        OwnOnsets own;
        for (Stretch& stretch : stretches_) {
            const TimeRange seconds = secondsOf(stretch.range);
            const auto isInside = [&](const TimingPoint& pin) {
                return TimeRange{seconds.from - silenceSeconds, seconds.to + silenceSeconds}.contains(pin.seconds);
            };
            stretch.isKept = stretch.isCertain = isBeyondChance(stretch.range) || std::ranges::any_of(pins, isInside);
            own.isBeyondChance = own.isBeyondChance || stretch.isCertain;
            if (const std::size_t count = anchorsIn(stretch.range); count > own.closest.noteCount)
                own.closest = {count, seconds};
        }
        if (!holdsOtherMusic()) {
            own.ranges = {{0, onsets_.size()}};
            return own;
        }
        keepNeighbours(stretches_.begin(), stretches_.end());
        keepNeighbours(stretches_.rbegin(), stretches_.rend());
        for (const Stretch& stretch : stretches_) {
            if (stretch.isKept)
                own.ranges.push_back(stretch.range);
        }
        own.ranges = withMuddles(own.ranges);
        return own;
    }

private:
    /// Talk is a silence too, since it has few confident onsets.
    void findSilences() {
        double last = -HUGE_VAL;
        for (std::size_t index = 0, lastIndex = 0; index < onsets_.size(); ++index) {
            if (onsets_[index].confidence < sureConfidence && !steps_[index].isAnchor)
                continue;
            if (index > 0 && onsets_[index].seconds > last + silenceSeconds)
                silences_.insert(silences_.end(), {lastIndex + 1, index});
            last = onsets_[index].seconds;
            lastIndex = index;
        }
        silences_.push_back(onsets_.size());
    }

    /// The maximal scoring segments, in which an anchor gains and any other onset loses. The follower's own leaving of
    /// the score would not do: by ear, it may idle on one chord through a whole other piece.
    void findStretches() {
        constexpr double neutralShare = 0.4;
        constexpr double mostLost = 6;
        const auto gainOf = [&](OnsetRange range) {
            return tally_.anchored(range) - neutralShare * tally_.played(range);
        };
        bool isOpen = false;
        for (std::size_t index = 0; index < steps_.size(); ++index) {
            // A chance fit must not ride on the piece beside it.
            if (index > 0 && std::ranges::binary_search(silences_, index) &&
                (steps_[index].move == AlignmentStep::Move::Jumped || isOtherMusic(widened({index, index + 1})) ||
                 isOtherMusic(widened({index - 1, index}))))
                isOpen = false;
            if (!isOpen && steps_[index].isAnchor) {
                stretches_.push_back({{index, index + 1}});
                isOpen = true;
            } else if (isOpen) {
                OnsetRange& range = stretches_.back().range;
                const double since = gainOf({range.end, index + 1});
                range.end = since > 0 ? index + 1 : range.end;
                isOpen = since > -std::min(mostLost, gainOf(range));
            }
        }
    }

    [[nodiscard]] TimeRange secondsOf(OnsetRange range) const {
        return {onsets_[range.first].seconds, onsets_[range.end - 1].seconds};
    }

    [[nodiscard]] std::size_t anchorsIn(OnsetRange range) const {
        return static_cast<std::size_t>(
            std::ranges::count_if(steps_.subspan(range.first, range.size()), &AlignmentStep::isAnchor));
    }

    /// From the silence before it to the silence after it.
    [[nodiscard]] OnsetRange widened(OnsetRange range) const {
        return {*std::prev(std::ranges::upper_bound(silences_, range.first)),
                *std::ranges::lower_bound(silences_, range.end)};
    }

    /// The share of the playing between the silences around a stretch that is in the score.
    [[nodiscard]] double shareAround(OnsetRange range) const {
        return tally_.anchored(widened(range)) / tally_.played(widened(range));
    }

    /// How many different steps from chord to chord were played, whatever their pitch. A scale, a broken chord or a
    /// repeated accompaniment has few, however long it is.
    [[nodiscard]] std::size_t varietyOf(OnsetRange range) const {
        std::set<std::array<int, 3>> kinds;
        std::array<int, 3> recent{};
        std::optional<std::size_t> lastChord;
        int lastTop = 0;
        std::size_t inRow = 0;
        for (const AlignmentStep& step : steps_.subspan(range.first, range.size())) {
            inRow = step.move == AlignmentStep::Move::Jumped ? 0 : inRow;
            if (!step.isAnchor || std::exchange(lastChord, step.chord) == step.chord)
                continue;
            int top = 127;
            while (top > 0 && !graph_.chords()[*step.chord].pitches[static_cast<std::size_t>(top)])
                --top;
            recent = {recent[1], recent[2], top - std::exchange(lastTop, top)};
            if (++inRow > recent.size())
                kinds.insert(recent);
        }
        return kinds.size();
    }

    [[nodiscard]] bool isBeyondChance(OnsetRange range) const {
        constexpr double leastShare = 0.5;
        constexpr std::size_t varietyBetweenSilences = 16;
        constexpr std::size_t varietyAmidOtherMusic = 48;
        return tally_.anchored(range) >= leastShare * tally_.played(range) &&
               varietyOf(range) >= (shareAround(range) >= leastShare ? varietyBetweenSilences : varietyAmidOtherMusic);
    }

    /// Poor playing fits better than this, so a poor take of one piece stays whole.
    [[nodiscard]] bool isOtherMusic(OnsetRange range) const {
        constexpr double leastShare = 1.0 / 3;
        return tally_.played(range) >= fewestOfOtherMusic && tally_.anchored(range) < leastShare * tally_.played(range);
    }

    [[nodiscard]] bool holdsOtherMusic() const {
        constexpr double longestMuddle = 200;
        for (std::size_t index = 1; index < silences_.size(); ++index) {
            if (isOtherMusic({silences_[index - 1], silences_[index]}))
                return true;
        }
        std::size_t lastEnd = 0;
        for (const Stretch& stretch : stretches_) {
            if (stretch.isCertain &&
                tally_.played({std::exchange(lastEnd, stretch.range.end), stretch.range.first}) > longestMuddle)
                return true;
        }
        return tally_.played({lastEnd, onsets_.size()}) > longestMuddle;
    }

    /// Short attempts count if they follow what is certain with little other music between.
    template <class Iterator>
    void keepNeighbours(Iterator first, Iterator end) const {
        constexpr double leastShare = 0.6;
        // A note or two fit anywhere.
        constexpr double fewestAnchors = 4;
        // Beginners' pieces have their accompaniments in common.
        constexpr double leastShareAfterOtherMusic = 0.85;
        constexpr double mostBetween = 100;
        const Stretch* last = nullptr;
        for (; first != end; ++first) {
            Stretch& stretch = *first;
            if (last != nullptr && !stretch.isKept) {
                const double between = tally_.played(
                    {std::min(last->range.end, stretch.range.end), std::max(last->range.first, stretch.range.first)});
                stretch.isKept = between <= mostBetween && tally_.anchored(stretch.range) >= fewestAnchors &&
                                 shareAround(stretch.range) >=
                                     (between < 2 * fewestOfOtherMusic ? leastShare : leastShareAfterOtherMusic);
            }
            last = stretch.isKept ? &stretch : last;
        }
    }

    /// Adds what was played in one breath with the ranges, and joins those that only a few notes part.
    [[nodiscard]] std::vector<OnsetRange> withMuddles(std::span<const OnsetRange> ranges) const {
        constexpr double mostMuddled = 48;
        std::vector<OnsetRange> joined;
        for (OnsetRange range : ranges) {
            const OnsetRange wide = widened(range);
            const double most = std::max(mostMuddled, tally_.played(range) / 4);
            const bool isInOneBreath = !joined.empty() && wide.first < joined.back().end &&
                                       tally_.played({std::min(joined.back().end, range.first), range.first}) <=
                                           std::max(2 * most, tally_.played(joined.back()) / 2);
            range.first = tally_.played({wide.first, range.first}) <= most ? wide.first : range.first;
            range.end = tally_.played({range.end, wide.end}) <= most ? wide.end : range.end;
            const std::size_t lastEnd = joined.empty() ? 0 : joined.back().end;
            if (!isInOneBreath && range.first > lastEnd && tally_.played({lastEnd, range.first}) >= fewestOfOtherMusic)
                joined.push_back(range);
            else if (joined.empty())
                joined.push_back({0, range.end});
            joined.back().end = std::max(joined.back().end, range.end);
        }
        if (!joined.empty() && tally_.played({joined.back().end, onsets_.size()}) < fewestOfOtherMusic)
            joined.back().end = onsets_.size();
        return joined;
    }

    const ScoreGraph& graph_;
    std::span<const NoteOnset> onsets_;
    std::span<const AlignmentStep> steps_;
    Tally tally_;
    /// The onsets that follow a silence, with the two ends.
    std::vector<std::size_t> silences_{0};
    std::vector<Stretch> stretches_;
};

} // namespace

OwnOnsets ownOnsetsOf(const ScoreGraph& graph, std::span<const NoteOnset> onsets, std::span<const AlignmentStep> steps,
                      std::span<const TimingPoint> pins) {
    return Sorter(graph, onsets, steps).sort(pins);
}

} // namespace agogic::align

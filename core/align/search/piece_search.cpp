#include "core/align/search/piece_search.h"

#include "core/align/search/octave_errors.h"
#include "core/music/excerpt.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace agogic::align {
namespace {

/// A take in one key, and the follower's path through it.
struct Trial {
    KeyCandidate key;
    std::vector<NoteOnset> onsets;
    std::vector<AlignmentStep> steps;
    /// The anchors, each weighed by its confidence.
    double anchored = 0;
};

class PieceSearch {
public:
    PieceSearch(const Notation& notation, const ScoreGraph& graph, std::span<const NoteOnset> onsets,
                std::span<const TimingPoint> pins, const SearchOptions& options, const Monitor& monitor)
        : notation_(notation), graph_(graph), onsets_(onsets), pins_(pins), options_(options), monitor_(monitor) {
        for (const NoteOnset& onset : onsets)
            played_ += onset.confidence;
    }

    [[nodiscard]] SearchResult<FollowedPiece> run() const {
        Trial trial = bestTrial();
        if (trial.steps.empty())
            return {};
        if (options_.isScoreCertain)
            tryOctaves(trial);
        OwnOnsets own = ownOnsetsOf(graph_, trial.onsets, trial.steps, pins_);
        own.closest.semitones = trial.key.semitones;
        // A take too short to be beyond chance must be of the piece throughout, and all the more so in another key.
        const bool isInLikelyKey = (trial.key.semitones - options_.likelyKey.value_or(0)) % 12 == 0;
        if (!own.isBeyondChance && !isInLikelyKey && trial.anchored < shareBeyondDoubt * played_)
            return {std::nullopt, own.closest};
        constexpr double shareOfUncertainScore = 0.3;
        const bool fitsAsItCan = !options_.isScoreCertain && trial.anchored >= shareOfUncertainScore * played_;
        if (!own.isBeyondChance || fitsAsItCan || own.ranges.front().size() == onsets_.size())
            return {FollowedPiece{trial.key.semitones, std::move(trial.onsets), std::move(trial.steps), {}},
                    own.closest};

        FollowedPiece piece{trial.key.semitones, {}, {}, excerptOf(own.ranges)};
        std::ranges::copy_if(trial.onsets, std::back_inserter(piece.onsets),
                             [&](const NoteOnset& onset) { return holds(piece.excerpt, onset.seconds); });
        piece.steps = follow(piece.onsets, options_.costs);
        return {std::move(piece), own.closest};
    }

private:
    static constexpr double shareBeyondDoubt = 0.8;
    /// Following this many takes some hundredths of a second.
    static constexpr std::size_t mostFollowedWhole = 3000;

    [[nodiscard]] std::vector<AlignmentStep> follow(std::span<const NoteOnset> onsets, FollowerCosts costs) const {
        // A pin may lie a little before the first note, but one that lies further is meant for another region.
        constexpr double leadSeconds = 5;
        const auto first =
            onsets.front().seconds <= onsets_.front().seconds
                ? pins_.begin()
                : std::ranges::lower_bound(pins_, onsets.front().seconds - leadSeconds, {}, &TimingPoint::seconds);
        return followScore(graph_, onsets, {first, pins_.end()}, monitor_, costs);
    }

    void followRegions(Trial& trial) const {
        trial.steps.assign(onsets_.size(), {});
        for (const OnsetRange& region : trial.key.regions)
            std::ranges::copy(follow(std::span(trial.onsets).subspan(region.first, region.size()), options_.costs),
                              trial.steps.begin() + static_cast<std::ptrdiff_t>(region.first));
        countAnchors(trial);
    }

    /// In a long take with restarts, only the attempts whose pitches have changed are followed again.
    void followChanges(Trial& changed, const Trial& old) const {
        constexpr double pauseSeconds = 2;
        changed.steps = old.steps;
        const auto follows = [&](std::size_t leadIn, std::size_t first, std::size_t end) {
            const auto part = [](const Trial& trial, std::size_t from, std::size_t to) {
                return std::span(trial.onsets).subspan(from, to - from);
            };
            if (std::ranges::equal(part(changed, first, end), part(old, first, end), {}, &NoteOnset::pitch,
                                   &NoteOnset::pitch))
                return;
            // The attempt before it says which of two like places is meant.
            const std::vector<AlignmentStep> steps = follow(part(changed, leadIn, end), options_.costs);
            std::ranges::copy(std::span(steps).subspan(first - leadIn), &changed.steps[first]);
            if (changed.steps[first].chord)
                changed.steps[first].move = AlignmentStep::Move::Jumped;
            else
                std::ranges::copy(steps, &changed.steps[leadIn]);
        };
        for (const OnsetRange& region : old.key.regions) {
            std::size_t leadIn = region.first;
            std::size_t first = region.first;
            for (std::size_t index = first + 1; index <= region.end; ++index) {
                if (index == region.end || (old.steps[index].move == AlignmentStep::Move::Jumped &&
                                            onsets_[index].seconds - onsets_[index - 1].seconds > pauseSeconds)) {
                    follows(leadIn, first, index);
                    leadIn = std::exchange(first, index);
                }
            }
        }
        countAnchors(changed);
    }

    void countAnchors(Trial& trial) const {
        trial.anchored = 0;
        for (std::size_t index = 0; index < onsets_.size(); ++index)
            trial.anchored += trial.steps[index].isAnchor ? onsets_[index].confidence : 0;
    }

    /// The likely key first, unless the take is long and its figures speak against that.
    [[nodiscard]] std::vector<KeyCandidate> keysToTry() const {
        constexpr std::size_t mostKeys = 3;
        constexpr std::size_t leastShareOf = 6;
        std::vector<KeyCandidate> keys = findFigures(graph_, onsets_);
        const std::size_t most = keys.empty() ? 0 : keys.front().votes;
        std::erase_if(keys, [&](const KeyCandidate& key) { return leastShareOf * key.votes < most; });
        keys.resize(std::min(keys.size(), mostKeys));
        const bool isFollowedWhole = onsets_.size() <= mostFollowedWhole || !pins_.empty() || options_.fitsThroughout;
        if (options_.likelyKey && isFollowedWhole &&
            std::ranges::count(keys, options_.likelyKey, &KeyCandidate::semitones) == 0)
            keys.push_back({*options_.likelyKey});
        std::stable_partition(keys.begin(), keys.end(),
                              [&](const KeyCandidate& key) { return key.semitones == options_.likelyKey; });
        for (KeyCandidate& key : keys) {
            std::size_t covered = 0;
            for (const OnsetRange& region : key.regions)
                covered += region.size();
            if (isFollowedWhole || 2 * covered > onsets_.size())
                key.regions = {{0, onsets_.size()}};
        }
        return keys;
    }

    [[nodiscard]] Trial bestTrial() const {
        // A theme that returns in another key fits there too, so a later key must do clearly better.
        constexpr double leastGain = 1.2;
        Trial best;
        for (KeyCandidate& key : keysToTry()) {
            Trial trial{std::move(key), {onsets_.begin(), onsets_.end()}};
            for (NoteOnset& onset : trial.onsets)
                onset.pitch = static_cast<std::uint8_t>(std::clamp(onset.pitch - trial.key.semitones, 0, 127));
            followRegions(trial);
            if (best.steps.empty() || trial.anchored > leastGain * best.anchored)
                best = std::move(trial);
            if (best.anchored >= shareBeyondDoubt * played_)
                break;
        }
        return best;
    }

    /// Where the follower jumped or had no place for several notes, with a margin for it to find its way in.
    [[nodiscard]] static std::vector<OnsetRange> troublesIn(std::span<const AlignmentStep> steps, OnsetRange region) {
        constexpr std::size_t marginOnsets = 48;
        constexpr std::size_t fewestUnplaced = 3;
        constexpr std::size_t windowOnsets = 12;
        std::vector<OnsetRange> troubles;
        std::vector<std::size_t> unplaced;
        for (std::size_t index = region.first; index < region.end; ++index) {
            if (!steps[index].isAnchor)
                unplaced.push_back(index);
            const bool jumps = index > region.first && steps[index].move == AlignmentStep::Move::Jumped;
            if (!jumps && (unplaced.size() < fewestUnplaced ||
                           unplaced[unplaced.size() - fewestUnplaced] + windowOnsets <= index))
                continue;
            if (troubles.empty() || index > troubles.back().end + marginOnsets)
                troubles.push_back({index - std::min(index - region.first, marginOnsets), index});
            troubles.back().end = std::min(region.end, index + marginOnsets);
        }
        return troubles;
    }

    void tryOctaves(Trial& trial) const {
        FollowerCosts forgiving = options_.costs;
        forgiving.forgivesOctaves = true;
        Trial corrected{trial.key, trial.onsets};
        bool isChanged = false;
        for (const OnsetRange& region : trial.key.regions) {
            for (const OnsetRange& trouble : troublesIn(trial.steps, region)) {
                const std::span<NoteOnset> onsets = std::span(corrected.onsets).subspan(trouble.first, trouble.size());
                const std::vector<Passage> passages = passagesOf(notation_, graph_, onsets, follow(onsets, forgiving));
                isChanged = correctOctaves(notation_, passages, onsets) || isChanged;
            }
        }
        if (!isChanged)
            return;
        if (onsets_.size() <= mostFollowedWhole || !pins_.empty())
            followRegions(corrected);
        else
            followChanges(corrected, trial);
        if (corrected.anchored >= trial.anchored)
            trial = std::move(corrected);
    }

    /// Each stretch reaches a little into the silence around it, where a soft first or last note may lie.
    [[nodiscard]] Excerpt excerptOf(std::span<const OnsetRange> ranges) const {
        constexpr double marginSeconds = 0.5;
        const auto silenceBefore = [&](std::size_t index) {
            return index == 0 || index == onsets_.size() ? HUGE_VAL
                                                         : onsets_[index].seconds - onsets_[index - 1].seconds;
        };
        Excerpt excerpt;
        for (const OnsetRange& range : ranges)
            excerpt.push_back(
                {std::max(0.0, onsets_[range.first].seconds - std::min(marginSeconds, silenceBefore(range.first) / 2)),
                 onsets_[range.end - 1].seconds + std::min(marginSeconds, silenceBefore(range.end) / 2)});
        return excerpt;
    }

    const Notation& notation_;
    const ScoreGraph& graph_;
    std::span<const NoteOnset> onsets_;
    std::span<const TimingPoint> pins_;
    const SearchOptions& options_;
    const Monitor& monitor_;
    double played_ = 0;
};

} // namespace

SearchResult<FollowedPiece> searchForPiece(const Notation& notation, const ScoreGraph& graph,
                                           std::span<const NoteOnset> onsets, std::span<const TimingPoint> pins,
                                           const SearchOptions& options, const Monitor& monitor) {
    if (onsets.empty() || graph.chords().empty())
        return {};
    return PieceSearch(notation, graph, onsets, pins, options, monitor).run();
}

} // namespace agogic::align

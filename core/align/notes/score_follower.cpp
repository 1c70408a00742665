#include "core/align/notes/score_follower.h"

#include "core/base/quick_log.h"

#include "core/base/tolerances.h"
#include <cmath>

namespace agogic::align {
namespace {

/// A cost too small to matter, which settles ties in favour of the nearer or earlier place.
constexpr double tieBreakPerQuarter = 1e-5;

using Move = AlignmentStep::Move;

/// Roughly minus the logarithm of how often each thing happens.
namespace cost {
constexpr double missedNote = 0.5;
constexpr double mostMissed = 2;
constexpr double missedChord = 0.7;
constexpr double lateNote = 0.4;
constexpr double ornamentNote = 0.4;
constexpr double struckAgain = 1.2;
constexpr double extraNote = 2.6;
constexpr double brokenChord = 0.7;
constexpr double rhythm = 0.8;
constexpr double mostRhythm = 1.4;
constexpr double leavingOrReturning = 8;
constexpr double jump = 16;
/// From the end of a bar to the start of one nearby.
constexpr double slipOfBars = 10;
constexpr double jumpAfterPause = 10.5;
constexpr double retryAfterPause = 5;
constexpr double landingInsideBar = 1;
constexpr double startElsewhere = 4;
constexpr double oneHand = 2;
} // namespace cost

constexpr double chordSeconds = 0.035;
constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

} // namespace

/// A beam search that advances by one onset at a time.
class ScoreFollower::Search {
    struct Hypothesis {
        double cost = 0;
        /// A jump is costly at once and pays off later, so for a while this much of the cost is overlooked in pruning.
        double credit = 0;
        std::size_t chord = none;
        /// Its last entry in the trail.
        std::size_t trail = none;
        Move move = Move::Stayed;
        bool isAnchor = false;
        double enteredSeconds = 0;
        /// 0 until it is known.
        double secondsPerQuarter = 0;
        PitchSet struck;
        /// The notes not yet struck of the chords just left, and of those before them.
        PitchSet owed;
        PitchSet owedLonger;
    };

    struct TrailEntry {
        std::size_t before;
        std::size_t chord;
        Move move;
        bool isAnchor;
    };

public:
    Search(const ScoreGraph& graph, FollowerCosts costs)
        : graph_(graph), costs_(costs), slots_(graph.chords().size(), none) {
        offScore_.cost = cost::startElsewhere;
    }

    void push(const NoteOnset& onset, std::optional<double> pinnedPlace) {
        onsets_.push_back(onset);
        pinnedPlaces_.push_back(pinnedPlace);
        if (onsets_.size() >= followed_ + lookAheadOnsets)
            advance();
    }

    void flush() {
        while (followed_ < onsets_.size())
            advance();
    }

    [[nodiscard]] std::optional<std::size_t> chord() const {
        const auto best = std::ranges::min_element(hypotheses_, {}, &Hypothesis::cost);
        return best == hypotheses_.end() || best->cost > offScore_.cost ? std::nullopt : std::optional(best->chord);
    }

    [[nodiscard]] std::vector<AlignmentStep> steps() const {
        const Hypothesis best = hypotheses_.empty() ? offScore_ : std::ranges::min(hypotheses_, {}, &Hypothesis::cost);
        std::vector<AlignmentStep> steps;
        for (std::size_t at = (best.cost <= offScore_.cost ? best : offScore_).trail; at != none;
             at = trail_[at].before) {
            const TrailEntry& entry = trail_[at];
            steps.push_back(
                {entry.chord == none ? std::nullopt : std::optional(entry.chord), entry.move, entry.isAnchor});
        }
        std::ranges::reverse(steps);
        return steps;
    }

private:
    void advance() {
        const std::size_t index = followed_++;
        const std::optional<double> pinnedPlace = pinnedPlaces_[index];
        onset_ = onsets_[index];
        gap_ = index == 0 ? 0 : onset_.seconds - onsets_[index - 1].seconds;
        isStruckAgain_ = wasJustStruck(index);
        const Hypothesis best = hypotheses_.empty() ? offScore_ : std::ranges::min(hypotheses_, {}, &Hypothesis::cost);
        for (const Hypothesis& hypothesis : hypotheses_) {
            stay(hypothesis);
            goOn(hypothesis);
        }
        offerJumps(index, best);
        if (pinnedPlace)
            keepOnlyAt(*pinnedPlace, best);
        if (best.cost + cost::leavingOrReturning < offScore_.cost)
            offScore_ = {.cost = best.cost + cost::leavingOrReturning, .trail = best.trail};
        offScore_.cost += pinnedPlace && !next_.empty() ? 2 * cost::jump : costs_.offScoreCost * onset_.confidence;
        settle();
        if (gap_ > chordSeconds)
            usualGap_ = std::lerp(usualGap_, std::min(gap_, 3 * usualGap_), 0.15);
    }

    /// As in a trill or a tremolo that the score does not show.
    [[nodiscard]] bool wasJustStruck(std::size_t index) const {
        constexpr double trillSeconds = 0.25;
        constexpr std::size_t mostBetween = 8;
        for (std::size_t back = 1; back <= std::min(index, mostBetween); ++back) {
            if (onsets_[index - back].pitch == onset_.pitch)
                return onset_.seconds - onsets_[index - back].seconds < trillSeconds;
        }
        return false;
    }

    /// The hypothesis to fill in, if this is the cheapest yet that reaches the chord.
    Hypothesis* claim(std::size_t chord, double cost) {
        if (slots_[chord] == none) {
            slots_[chord] = next_.size();
            return &next_.emplace_back();
        }
        return cost < next_[slots_[chord]].cost ? &next_[slots_[chord]] : nullptr;
    }

    void stay(const Hypothesis& hypothesis) {
        constexpr double spreadSeconds = 0.15;
        const Chord& chord = graph_.chords()[hypothesis.chord];
        const bool isOwn = chord.pitches[onset_.pitch] && !hypothesis.struck[onset_.pitch];
        double added = (isStruckAgain_ ? cost::struckAgain : cost::extraNote) * onset_.confidence;
        if (isOwn)
            added = cost::brokenChord * std::clamp((gap_ - chordSeconds) / spreadSeconds, 0.0, 2.0);
        else if (hypothesis.owed[onset_.pitch] || hypothesis.owedLonger[onset_.pitch])
            added = std::min(added, cost::lateNote + cost::brokenChord * std::min(gap_ / spreadSeconds, 2.0));
        if (chord.ornamental[onset_.pitch])
            added = std::min(added, cost::ornamentNote);
        if (Hypothesis* next = claim(hypothesis.chord, hypothesis.cost + added)) {
            *next = hypothesis;
            next->cost += added;
            next->move = Move::Stayed;
            next->isAnchor = isOwn && chord.wanted[onset_.pitch];
            next->struck[onset_.pitch] = true;
            if (!isOwn)
                next->owed[onset_.pitch] = next->owedLonger[onset_.pitch] = false;
        }
    }

    void goOn(const Hypothesis& hypothesis) {
        constexpr double slackSeconds = 0.06;
        const PitchSet unplayed = graph_.chords()[hypothesis.chord].wanted & ~hypothesis.struck;
        const double seconds = onset_.seconds - hypothesis.enteredSeconds;
        for (const Chord::Successor& successor : graph_.chords()[hypothesis.chord].successors) {
            const Chord& chord = graph_.chords()[successor.chord];
            const bool isOwn = chord.pitches[onset_.pitch];
            if (!isOwn && (successor.chordsPassed > 0 || gap_ < chordSeconds))
                continue;
            const PitchSet owed = unplayed | successor.passed;
            const double due = successor.quarters * hypothesis.secondsPerQuarter;
            const double mistiming = due > 0 ? std::abs(quickLog((seconds + slackSeconds) / (due + slackSeconds)))
                                             : (gap_ < chordSeconds ? 1 : 0);
            const double wrong =
                chord.ornamental[onset_.pitch] ? cost::ornamentNote : cost::extraNote - cost::missedNote;
            const double total =
                hypothesis.cost + (isOwn ? 0 : wrong) + cost::missedChord * successor.chordsPassed +
                std::min(cost::mostMissed, cost::missedNote * static_cast<double>(owed.count())) +
                // A player who misses notes still spends their time.
                std::min(cost::mostRhythm, cost::rhythm * mistiming) * (1 + successor.chordsPassed / 2.0);
            if (Hypothesis* next = claim(successor.chord, total)) {
                *next = {total,
                         hypothesis.credit,
                         successor.chord,
                         hypothesis.trail,
                         Move::WentOn,
                         chord.wanted[onset_.pitch],
                         onset_.seconds,
                         paceAfter(hypothesis, seconds, successor.quarters),
                         PitchSet().set(onset_.pitch),
                         owed,
                         hypothesis.owed};
            }
        }
    }

    /// It follows a change of tempo within a few chords, and one hesitation moves it little.
    [[nodiscard]] static double paceAfter(const Hypothesis& hypothesis, double seconds, double quarters) {
        const double old = hypothesis.secondsPerQuarter;
        if (quarters < 0.01 || (old == 0 && seconds < chordSeconds))
            return old;
        return old == 0 ? seconds / quarters : std::lerp(old, std::clamp(seconds / quarters, old / 3, 3 * old), 0.3);
    }

    void jump(const Hypothesis& from, std::size_t chord, double price, double cheapest) {
        const double total =
            from.cost + costs_.reluctance * price + (graph_.chords()[chord].isOneHand ? cost::oneHand : 0);
        if (Hypothesis* next = claim(chord, total))
            *next = {total,
                     total - cheapest,
                     chord,
                     from.trail,
                     Move::Jumped,
                     graph_.chords()[chord].wanted[onset_.pitch],
                     onset_.seconds,
                     0,
                     PitchSet().set(onset_.pitch)};
    }

    [[nodiscard]] double priceOfJump(const Chord& from, const Chord& to, bool isPause) const {
        constexpr double nearQuarters = 32;
        const double back = from.writtenPlace - to.writtenPlace;
        const bool isNear = std::abs(back) < nearQuarters;
        const bool endsBar =
            from.successors.empty() || graph_.chords()[from.successors.front().chord].measure != from.measure;
        const double place = (to.offset > 0 ? cost::landingInsideBar : 0) + tieBreakPerQuarter * std::abs(back);
        if (isPause)
            return place + (isNear && back >= 0 ? cost::retryAfterPause : cost::jumpAfterPause);
        return place + (isNear && endsBar && to.offset == 0 ? cost::slipOfBars : cost::jump);
    }

    /// A silence that neither the playing so far nor the score's rhythm accounts for.
    [[nodiscard]] bool followsPause(const Hypothesis& best) const {
        constexpr double leastSeconds = 0.4;
        constexpr double leastRatio = 1.8;
        const bool hasNext = best.chord != none && !graph_.chords()[best.chord].successors.empty();
        const double due =
            hasNext ? graph_.chords()[best.chord].successors.front().quarters * best.secondsPerQuarter : 0;
        return gap_ > leastSeconds + due && gap_ > leastRatio * usualGap_;
    }

    /// Only to chords whose next notes are those that come, and only if there is a pause or a reason to look elsewhere.
    void offerJumps(std::size_t index, const Hypothesis& best) {

        constexpr std::ptrdiff_t reach = 200;

        PitchSet coming;
        for (const NoteOnset& onset :
             std::span(onsets_).subspan(index, std::min(lookAheadOnsets, onsets_.size() - index)))
            coming[onset.pitch] = true;

        const bool isPause = followsPause(best);
        const bool isLost = best.chord == none || offScore_.cost < best.cost;
        if (!isPause && !isLost && (coming & ~graph_.chords()[best.chord].ahead).none())
            return;

        std::span<const ScoreGraph::Landing> targets = graph_.chordsWith(onset_.pitch);
        // Between pauses only the chords nearby are tried, in turns, so that the work does not grow with the score.
        if (const auto spare = std::ssize(targets) - 2 * reach; spare > 0 && !isPause && index > lookAheadOnsets) {
            const std::ptrdiff_t here = std::ranges::lower_bound(targets, best.chord, {}, &ScoreGraph::Landing::chord) -
                                        targets.begin() - reach;
            const std::ptrdiff_t start =
                index % 2 == 0 ? here : static_cast<std::ptrdiff_t>(index) * reach % (spare + reach);
            targets = targets.subspan(static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(start, 0, spare)), 2 * reach);
        }
        const double cheapest = std::min(best.cost, offScore_.cost);
        const std::size_t mostMisfits = isPause || index == 0 ? 2 : (isLost ? 1 : 0);
        for (const auto& [chord, ahead] : targets) {
            if (const PitchSet misfits = coming & ~ahead;
                misfits.any() && (mostMisfits == 0 || misfits.count() > mostMisfits))
                continue;
            const double place = graph_.chords()[chord].writtenPlace;
            // Of two places with the same notes, the earlier is meant.
            const double lateness = tieBreakPerQuarter * place;
            if (index == 0) {
                jump({}, chord, place <= 0 ? 0 : cost::startElsewhere + lateness, 0);
                continue;
            }
            jump(offScore_, chord, cost::leavingOrReturning + lateness, cheapest);
            if (best.chord != none)
                jump(best, chord, priceOfJump(graph_.chords()[best.chord], graph_.chords()[chord], isPause), cheapest);
        }
        // The very first key may be a slip.
        if (index == 0 && !graph_.chords().empty())
            jump({}, 0, graph_.chords().front().pitches[onset_.pitch] ? 0 : cost::extraNote, 0);
    }

    /// Keeps the hypotheses that are at the chord nearest to a pin, and jumps there if none is.
    void keepOnlyAt(double place, const Hypothesis& best) {
        const std::vector<Chord>& chords = graph_.chords();
        const auto bothHands =
            std::ranges::partition_point(chords, [](const Chord& chord) { return !chord.isOneHand; });
        const auto at =
            std::ranges::lower_bound(chords.begin(), bothHands, place - placeTolerance, {}, &Chord::writtenPlace);
        if (at == bothHands)
            return;
        jump(best, static_cast<std::size_t>(at - chords.begin()), cost::jump, best.cost);
        for (const Hypothesis& hypothesis : next_)
            slots_[hypothesis.chord] = none;
        std::erase_if(next_, [&](const Hypothesis& hypothesis) {
            return std::abs(chords[hypothesis.chord].writtenPlace - at->writtenPlace) > placeTolerance;
        });
        for (Hypothesis& hypothesis : next_)
            hypothesis.isAnchor = true;
        const Hypothesis& kept = *std::ranges::min_element(next_, {}, &Hypothesis::cost);
        offScore_ = {.cost = kept.cost, .trail = kept.trail};
    }

    void settle() {
        constexpr double beamCost = 13;
        constexpr double creditLostEachOnset = 0.5;
        constexpr std::size_t mostHypotheses = 300;
        double cheapest = std::numeric_limits<double>::infinity();
        for (const Hypothesis& hypothesis : next_) {
            slots_[hypothesis.chord] = none;
            cheapest = std::min(cheapest, hypothesis.cost);
        }
        const auto standing = [](const Hypothesis& hypothesis) { return hypothesis.cost - hypothesis.credit; };
        std::erase_if(next_, [&](const Hypothesis& hypothesis) {
            return standing(hypothesis) > cheapest + costs_.reluctance * beamCost;
        });
        if (next_.size() > mostHypotheses) {
            // The cheapest stay whatever credit the others have.
            std::ranges::nth_element(next_, next_.begin() + mostHypotheses / 4, {}, &Hypothesis::cost);
            std::ranges::nth_element(next_.begin() + mostHypotheses / 4, next_.begin() + mostHypotheses, next_.end(),
                                     {}, standing);
            next_.resize(mostHypotheses);
        }
        const auto record = [this](Hypothesis& hypothesis) {
            trail_.push_back({std::exchange(hypothesis.trail, trail_.size()), hypothesis.chord, hypothesis.move,
                              hypothesis.isAnchor});
            hypothesis.credit = std::max(0.0, hypothesis.credit - creditLostEachOnset);
        };
        std::ranges::for_each(next_, record);
        record(offScore_);
        hypotheses_.swap(next_);
        next_.clear();
    }

    const ScoreGraph& graph_;
    std::vector<NoteOnset> onsets_;
    std::vector<std::optional<double>> pinnedPlaces_;
    std::size_t followed_ = 0;
    FollowerCosts costs_;
    std::vector<Hypothesis> hypotheses_;
    std::vector<Hypothesis> next_;
    /// For each chord, its hypothesis in `next_`.
    std::vector<std::size_t> slots_;
    Hypothesis offScore_;
    std::vector<TrailEntry> trail_;
    NoteOnset onset_;
    double gap_ = 0;
    double usualGap_ = 0.3;
    bool isStruckAgain_ = false;
};

ScoreFollower::ScoreFollower(const ScoreGraph& graph, FollowerCosts costs)
    : search_(std::make_unique<Search>(graph, costs)) {}

ScoreFollower::~ScoreFollower() = default;

void ScoreFollower::push(const NoteOnset& onset, std::optional<double> pinnedPlace) {
    search_->push(onset, pinnedPlace);
}

void ScoreFollower::flush() {
    search_->flush();
}

std::optional<std::size_t> ScoreFollower::chord() const {
    return search_->chord();
}

std::vector<AlignmentStep> ScoreFollower::steps() const {
    return search_->steps();
}

std::vector<AlignmentStep> followScore(const ScoreGraph& graph, std::span<const NoteOnset> onsets,
                                       std::span<const TimingPoint> pins, const Monitor& monitor, FollowerCosts costs) {
    ScoreFollower follower(graph, costs);
    for (const NoteOnset& onset : onsets) {
        monitor.throwIfCancelled();
        std::optional<double> pinnedPlace;
        for (; !pins.empty() && pins.front().seconds <= onset.seconds + chordSeconds; pins = pins.subspan(1))
            pinnedPlace = pins.front().place;
        follower.push(onset, pinnedPlace);
    }
    follower.flush();
    return follower.steps();
}

} // namespace agogic::align

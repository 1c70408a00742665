#include "core/align/notes/score_follower.h"

#include "core/base/quick_log.h"

#include "core/base/tolerances.h"
#include <cmath>
#include <deque>

namespace agogic::align {
namespace {

/// A cost too small to matter, which settles ties in favour of the nearer or earlier place.
constexpr double tieBreakPerQuarter = 1e-5;

/// A retry, or a slip of bars, stays within this.
constexpr double nearQuarters = 32;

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
/// An extra chord is one slip, however many notes it has. At full price for each, it would be cheaper to run ahead
/// in an accompaniment that repeats that chord.
constexpr double moreOfExtraChord = 1.8;
constexpr double moreOfRepeatedChord = 0.4;
constexpr double brokenChord = 0.7;
constexpr double rhythm = 0.8;
constexpr double mostRhythm = 1.4;
constexpr double leavingOrReturning = 8;
/// Other music usually begins and ends at a silence.
constexpr double leavingOrReturningAtSilence = 4;
constexpr double returningFarAway = 3;
constexpr double jump = 16;
/// From the end of a bar to the start of one nearby.
constexpr double slipOfBars = 10;
constexpr double jumpAfterPause = 10.5;
constexpr double retryAfterPause = 5;
constexpr double landingInsideBar = 1;
constexpr double startElsewhere = 4;
/// Less than that, so that an opening which returns at the end is still taken for the opening.
constexpr double endingElsewhere = 3;
constexpr double oneHand = 2;
/// A hand that has once gone to the wrong octave tends to stay there.
constexpr double wrongOctave = 2;
constexpr double wrongOctaveAgain = 0.4;
} // namespace cost

constexpr double chordSeconds = 0.035;
/// A beginner spreads a chord this far.
constexpr double widestChordSeconds = 0.08;

constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

/// It counts only as far as the cost rises, since not every processor has an instruction to count bits.
double costOfMissing(const PitchSet& owed) {
    const PitchSet lowHalf(~0ULL);
    double cost = 0;
    for (unsigned long long half : {(owed & lowHalf).to_ullong(), (owed >> 64).to_ullong()}) {
        for (; half != 0 && cost < cost::mostMissed; half &= half - 1)
            cost += cost::missedNote;
    }
    return cost;
}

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
        /// Until this onset, a note in the wrong octave is no surprise.
        std::size_t displacedUntil = 0;
        /// The keys struck for the chord just left, and for the one before it.
        PitchSet struckBefore;
        PitchSet struckEarlier;
        /// When the first extra note came at this chord. Only one extra chord is cheap, or the search would idle on a
        /// chord while it is lost.
        std::optional<double> extraSeconds;
    };

    /// The written pitch that the onset is taken for.
    struct Reading {
        std::uint8_t pitch = 0;
        double cost = 0;
        std::size_t displacedUntil = 0;
    };

    struct TrailEntry {
        std::size_t before;
        std::size_t chord;
        Move move;
        bool isAnchor;
    };

public:
    Search(const ScoreGraph& graph, FollowerCosts costs)
        : graph_(graph), costs_(costs), slots_(2 * graph.chords().size(), none) {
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
        const auto finalCost = [this](const Hypothesis& hypothesis) {
            const bool isAtEnd = hypothesis.chord != none && graph_.chords()[hypothesis.chord].successors.empty();
            return hypothesis.cost + (isAtEnd ? 0 : cost::endingElsewhere);
        };
        const Hypothesis best = hypotheses_.empty() ? offScore_ : std::ranges::min(hypotheses_, {}, finalCost);
        return stepsTo(std::ranges::min(best, offScore_, {}, finalCost), followed_);
    }

    [[nodiscard]] std::vector<AlignmentStep> lastSteps(std::size_t count) const {
        return stepsTo(chord() ? *std::ranges::min_element(hypotheses_, {}, &Hypothesis::cost) : offScore_, count);
    }

private:
    [[nodiscard]] std::vector<AlignmentStep> stepsTo(const Hypothesis& last, std::size_t count) const {
        std::vector<AlignmentStep> steps;
        for (std::size_t at = last.trail; at != none && steps.size() < count; at = trail_[at].before) {
            const TrailEntry& entry = trail_[at];
            steps.push_back(
                {entry.chord == none ? std::nullopt : std::optional(entry.chord), entry.move, entry.isAnchor});
        }
        std::ranges::reverse(steps);
        return steps;
    }

    void advance() {
        constexpr std::size_t mostNewEntries = 30'000;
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
        if (best.cost + priceOfLeaving() < offScore_.cost) {
            offScore_ = {.cost = best.cost + priceOfLeaving(), .trail = best.trail};
            leftPlace_ = graph_.chords()[best.chord].writtenPlace;
        }
        offScore_.cost += pinnedPlace && !next_.empty() ? 2 * cost::jump : costs_.offScoreCost * onset_.confidence;
        settle();
        if (trail_.size() > prunedEntries_ + mostNewEntries)
            dropDeadEnds();
        if (onset_.confidence >= sureConfidence)
            lastSureSeconds_ = onset_.seconds;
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

    /// Each chord has two hypotheses: one that has just reached it, and one that has been there for a while. With only
    /// one, a hand that seems to be a chord ahead would push out the right reading at every chord.
    [[nodiscard]] std::size_t slotOf(std::size_t chord, double enteredSeconds) const {
        return 2 * chord + (onset_.seconds > enteredSeconds + widestChordSeconds ? 1 : 0);
    }

    [[nodiscard]] bool isCheapestIn(std::size_t slot, double cost) const {
        return slots_[slot] == none || cost < next_[slots_[slot]].cost;
    }

    /// The slot's new hypothesis. It begins as a copy, which is much quicker than clearing one.
    Hypothesis& claim(std::size_t slot, const Hypothesis& from) {
        if (slots_[slot] != none)
            return next_[slots_[slot]] = from;
        slots_[slot] = next_.size();
        return next_.emplace_back(from);
    }

    /// `open` are the written pitches that the onset may be.
    [[nodiscard]] Reading readingAmong(const PitchSet& open, const Hypothesis& hypothesis) const {
        constexpr std::size_t memoryOnsets = 10;
        if (costs_.forgivesOctaves && !open[onset_.pitch]) {
            for (const int pitch : {onset_.pitch - 12, onset_.pitch + 12}) {
                if (pitch >= 0 && pitch < 128 && open[static_cast<std::size_t>(pitch)])
                    return {static_cast<std::uint8_t>(pitch),
                            followed_ <= hypothesis.displacedUntil ? cost::wrongOctaveAgain : cost::wrongOctave,
                            followed_ + memoryOnsets};
            }
        }
        return {onset_.pitch, 0, hypothesis.displacedUntil};
    }

    [[nodiscard]] double costOfExtra(const Hypothesis& hypothesis) const {
        const double alone = isStruckAgain_ ? cost::struckAgain : cost::extraNote;
        if (!hypothesis.extraSeconds || onset_.seconds > *hypothesis.extraSeconds + widestChordSeconds)
            return alone;
        const bool isRepeated = hypothesis.struck[onset_.pitch] || hypothesis.struckBefore[onset_.pitch] ||
                                hypothesis.struckEarlier[onset_.pitch];
        return std::min(alone, isRepeated ? cost::moreOfRepeatedChord : cost::moreOfExtraChord);
    }

    void stay(const Hypothesis& hypothesis) {
        constexpr double spreadSeconds = 0.15;
        const Chord& chord = graph_.chords()[hypothesis.chord];
        const PitchSet open = chord.pitches & ~hypothesis.struck;
        const Reading reading = readingAmong(open, hypothesis);
        const bool isOwn = open[reading.pitch];
        const double asExtra = costOfExtra(hypothesis) * onset_.confidence;
        double added = asExtra;
        if (isOwn)
            added = reading.cost + cost::brokenChord * std::clamp((gap_ - chordSeconds) / spreadSeconds, 0.0, 2.0);
        else if (hypothesis.owed[onset_.pitch] || hypothesis.owedLonger[onset_.pitch])
            added = std::min(added, cost::lateNote + cost::brokenChord * std::min(gap_ / spreadSeconds, 2.0));
        if (chord.ornamental[onset_.pitch])
            added = std::min(added, cost::ornamentNote);
        const std::size_t slot = slotOf(hypothesis.chord, hypothesis.enteredSeconds);
        if (!isCheapestIn(slot, hypothesis.cost + added))
            return;
        Hypothesis& next = claim(slot, hypothesis);
        next.cost += added;
        next.move = Move::Stayed;
        next.isAnchor = isOwn && chord.wanted[reading.pitch];
        next.struck[reading.pitch] = true;
        next.displacedUntil = reading.displacedUntil;
        if (!isOwn && added == asExtra)
            next.extraSeconds = hypothesis.extraSeconds.value_or(onset_.seconds);
        if (!isOwn)
            next.owed[onset_.pitch] = next.owedLonger[onset_.pitch] = false;
    }

    void goOn(const Hypothesis& hypothesis) {
        constexpr double slackSeconds = 0.06;
        const PitchSet unplayed = graph_.chords()[hypothesis.chord].wanted & ~hypothesis.struck;
        const double seconds = onset_.seconds - hypothesis.enteredSeconds;
        for (const Chord::Successor& successor : graph_.chords()[hypothesis.chord].successors) {
            const Chord& chord = graph_.chords()[successor.chord];
            const Reading reading = readingAmong(chord.pitches, hypothesis);
            const bool isOwn = chord.pitches[reading.pitch];
            if (!isOwn && (successor.chordsPassed > 0 || gap_ < chordSeconds))
                continue;
            const double wrong =
                chord.ornamental[onset_.pitch] ? cost::ornamentNote : cost::extraNote - cost::missedNote;
            const double least =
                hypothesis.cost + (isOwn ? reading.cost : wrong) + cost::missedChord * successor.chordsPassed;
            const std::size_t slot = slotOf(successor.chord, onset_.seconds);
            if (!isCheapestIn(slot, least))
                continue;
            const PitchSet owed = unplayed | successor.passed;
            const double due = successor.quarters * hypothesis.secondsPerQuarter;
            const double mistiming = due > 0 ? std::abs(quickLog((seconds + slackSeconds) / (due + slackSeconds)))
                                             : (gap_ < chordSeconds ? 1 : 0);
            const double total =
                least + costOfMissing(owed) +
                // A player who misses notes still spends their time.
                std::min(cost::mostRhythm, cost::rhythm * mistiming) * (1 + successor.chordsPassed / 2.0);
            if (!isCheapestIn(slot, total))
                continue;
            Hypothesis& next = claim(slot, hypothesis);
            next.cost = total;
            next.chord = successor.chord;
            next.move = Move::WentOn;
            next.isAnchor = chord.wanted[reading.pitch];
            next.enteredSeconds = onset_.seconds;
            next.secondsPerQuarter = paceAfter(hypothesis, seconds, successor.quarters);
            next.struck = PitchSet().set(reading.pitch);
            next.owed = owed;
            next.owedLonger = hypothesis.owed;
            next.displacedUntil = reading.displacedUntil;
            next.struckBefore = hypothesis.struck;
            next.struckEarlier = hypothesis.struckBefore;
            next.extraSeconds.reset();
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
        const Chord& target = graph_.chords()[chord];
        const Reading reading = readingAmong(target.pitches, from);
        const double total =
            from.cost + costs_.reluctance * price + reading.cost + (target.isOneHand ? cost::oneHand : 0);
        if (const std::size_t slot = slotOf(chord, onset_.seconds); isCheapestIn(slot, total))
            claim(slot, {.cost = total,
                         .credit = total - cheapest,
                         .chord = chord,
                         .trail = from.trail,
                         .move = Move::Jumped,
                         .isAnchor = target.wanted[reading.pitch],
                         .enteredSeconds = onset_.seconds,
                         .struck = PitchSet().set(reading.pitch),
                         .displacedUntil = reading.displacedUntil});
    }

    [[nodiscard]] double priceOfJump(const Chord& from, const Chord& to, bool isPause) const {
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
        // Talk fills a pause with doubtful onsets, none of which moves the player on.
        const double waited = onset_.seconds - std::max(lastSureSeconds_, best.enteredSeconds);
        return (gap_ > leastSeconds + due && gap_ > leastRatio * usualGap_) ||
               (onset_.confidence >= sureConfidence && waited > gap_ && waited > silenceSeconds + due);
    }

    /// Of leaving the score at this onset, or of returning to it.
    [[nodiscard]] double priceOfLeaving() const {
        return gap_ > silenceSeconds ? cost::leavingOrReturningAtSilence : cost::leavingOrReturning;
    }

    /// While the player is followed, leaving the score costs twice this margin more than staying in it.
    [[nodiscard]] bool isLostAt(const Hypothesis& best) const {
        return best.chord == none || offScore_.cost < best.cost + cost::leavingOrReturning / 2;
    }

    /// Only to chords whose next notes are those that come, and only if there is a pause or a reason to look elsewhere.
    void offerJumps(std::size_t index, const Hypothesis& best) {
        PitchSet coming;
        for (std::size_t next = index; next < std::min(index + lookAheadOnsets, onsets_.size()); ++next)
            coming[onsets_[next].pitch] = true;

        if (!followsPause(best) && !isLostAt(best) && misfitsOf(coming, graph_.chords()[best.chord].ahead).none())
            return;

        const int reach = costs_.forgivesOctaves ? 12 : 0;
        for (int pitch = onset_.pitch - reach; pitch <= onset_.pitch + reach; pitch += 12) {
            if (pitch >= 0 && pitch < 128)
                offerLandings(graph_.chordsWith(static_cast<std::uint8_t>(pitch)), index, best, coming);
        }
        // The very first key may be a slip.
        if (index == 0 && !graph_.chords().empty()) {
            const PitchSet& first = graph_.chords().front().pitches;
            jump({}, 0, first[readingAmong(first, {}).pitch] ? 0 : cost::extraNote, 0);
        }
    }

    [[nodiscard]] PitchSet misfitsOf(const PitchSet& coming, const PitchSet& ahead) const {
        return coming & ~(costs_.forgivesOctaves ? ahead | ahead << 12 | ahead >> 12 : ahead);
    }

    void offerLandings(std::span<const ScoreGraph::Landing> targets, std::size_t index, const Hypothesis& best,
                       const PitchSet& coming) {
        const bool isPause = followsPause(best);
        // After a pause the whole score is tried, unless no later onset is known that could rule most of it out.
        const bool triesAll = index <= lookAheadOnsets || (isPause && index + 1 < onsets_.size());
        const std::ptrdiff_t reach = isPause ? 800 : 200;
        // Between pauses only the chords nearby are tried, in turns, so that the work does not grow with the score.
        if (const auto spare = std::ssize(targets) - 2 * reach; spare > 0 && !triesAll) {
            const std::ptrdiff_t here = std::ranges::lower_bound(targets, best.chord, {}, &ScoreGraph::Landing::chord) -
                                        targets.begin() - reach;
            const std::ptrdiff_t start =
                isPause || index % 2 == 0 ? here : static_cast<std::ptrdiff_t>(index) * reach % (spare + reach);
            targets = targets.subspan(static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(start, 0, spare)), 2 * reach);
        }
        const double cheapest = std::min(best.cost, offScore_.cost);
        // With three octaves to choose from, too many places would come near enough.
        const std::size_t mostMisfits =
            (isPause || index == 0 ? 1 : 0) + (!costs_.forgivesOctaves && (isPause || isLostAt(best)) ? 1 : 0);
        for (const auto& [chord, ahead] : targets) {
            if (const PitchSet misfits = misfitsOf(coming, ahead);
                misfits.any() && (mostMisfits == 0 || misfits.count() > mostMisfits))
                continue;
            const double place = graph_.chords()[chord].writtenPlace;
            // Of two places with the same notes, the one is meant that is nearer to where the score was left.
            const double distance = std::abs(place - leftPlace_);
            const double remoteness = tieBreakPerQuarter * distance;
            if (index == 0) {
                jump({}, chord, place <= 0 ? 0 : cost::startElsewhere + remoteness, 0);
                continue;
            }
            jump(offScore_, chord,
                 priceOfLeaving() + remoteness +
                     (distance > nearQuarters && leftPlace_ > 0 ? cost::returningFarAway : 0),
                 cheapest);
            if (best.chord != none)
                jump(best, chord, priceOfJump(graph_.chords()[best.chord], graph_.chords()[chord], isPause), cheapest);
        }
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
            slots_[slotOf(hypothesis.chord, hypothesis.enteredSeconds)] = none;
        std::erase_if(next_, [&](const Hypothesis& hypothesis) {
            return std::abs(chords[hypothesis.chord].writtenPlace - at->writtenPlace) > placeTolerance;
        });
        for (Hypothesis& hypothesis : next_)
            hypothesis.isAnchor = true;
        const Hypothesis& kept = *std::ranges::min_element(next_, {}, &Hypothesis::cost);
        offScore_ = {.cost = kept.cost, .trail = kept.trail};
    }

    void settle() {
        // With three octaves to choose from, far more hypotheses stay close to the best.
        const double beamCost = costs_.forgivesOctaves ? 10 : 13;
        constexpr double creditLostEachOnset = 0.5;
        constexpr std::size_t mostHypotheses = 300;
        double cheapest = std::numeric_limits<double>::infinity();
        for (const Hypothesis& hypothesis : next_) {
            slots_[slotOf(hypothesis.chord, hypothesis.enteredSeconds)] = none;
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

    /// Of the entries since the last time, keeps only those that a hypothesis still leads back through. So a long take
    /// needs little memory, and no onset waits for work that grows with the take.
    void dropDeadEnds() {
        const auto isNew = [this](std::size_t at) { return at != none && at >= prunedEntries_; };
        // For each new entry: none while it is dead, and at last its new index.
        std::vector<std::size_t> indices(trail_.size() - prunedEntries_, none);
        const auto mark = [&](const Hypothesis& hypothesis) {
            for (std::size_t at = hypothesis.trail; isNew(at) && indices[at - prunedEntries_] == none;
                 at = trail_[at].before)
                indices[at - prunedEntries_] = at;
        };
        std::ranges::for_each(hypotheses_, mark);
        mark(offScore_);
        const auto renumbered = [&](std::size_t at) { return isNew(at) ? indices[at - prunedEntries_] : at; };
        std::size_t kept = prunedEntries_;
        for (std::size_t& index : indices) {
            if (index == none)
                continue;
            trail_[index].before = renumbered(trail_[index].before);
            trail_[kept] = trail_[index];
            index = kept++;
        }
        trail_.resize(kept);
        for (Hypothesis& hypothesis : hypotheses_)
            hypothesis.trail = renumbered(hypothesis.trail);
        offScore_.trail = renumbered(offScore_.trail);
        prunedEntries_ = kept;
    }

    const ScoreGraph& graph_;
    /// What grows with the take is in deques, since an onset would have to wait while a vector was moved.
    std::deque<NoteOnset> onsets_;
    std::deque<std::optional<double>> pinnedPlaces_;
    std::size_t followed_ = 0;
    FollowerCosts costs_;
    std::vector<Hypothesis> hypotheses_;
    std::vector<Hypothesis> next_;
    /// For each slot, its hypothesis in `next_`.
    std::vector<std::size_t> slots_;
    Hypothesis offScore_;
    /// The written place at which that hypothesis left the score.
    double leftPlace_ = 0;
    std::deque<TrailEntry> trail_;
    std::size_t prunedEntries_ = 0;
    NoteOnset onset_;
    double gap_ = 0;
    double usualGap_ = 0.3;
    double lastSureSeconds_ = 0;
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

std::vector<AlignmentStep> ScoreFollower::lastSteps(std::size_t count) const {
    return search_->lastSteps(count);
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

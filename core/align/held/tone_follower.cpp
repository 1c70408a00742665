#include "core/align/held/tone_follower.h"

#include "core/base/quick_log.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace agogic::align {
namespace {

constexpr std::uint32_t noLink = ~0U;
constexpr std::uint32_t offScore = ~0U;
constexpr std::size_t keyCount = Tones::chromaBins;
constexpr float toneBeam = 45;
constexpr float sameStateBeam = 7;
constexpr std::size_t mostHypotheses = 500;
/// Of leaving the score, and of entering it again anywhere but at its start.
constexpr float leavingCost = 12;
constexpr float enteringCost = 18;
constexpr float passingCost = 5;
/// What a hypothesis is let off in the pruning when it has jumped, and how much less at each step.
constexpr float jumpCredit = 16;
constexpr float creditSpent = 0.12F;
/// Of a change of key by half a semitone, in a melody and in harmony.
constexpr std::array driftCosts{4.0F, 12.0F};
/// Of the pace so far, at each chord.
constexpr float paceKept = 0.75F;

} // namespace

/// A chord that has ended, or a stretch outside the score.
struct ToneLink {
    std::uint32_t chord = offScore;
    std::uint32_t first = 0;
    std::uint32_t before = noLink;
    std::uint8_t key = 0;
};

/// That a chord has been sounding since some step.
struct ToneHypothesis : ToneLink {
    float cost = 0;
    /// The steps and the quarter notes of the last few chords, with the earlier counting less.
    float paceSteps = 0;
    float paceQuarters = 0;
    /// The steps since it last sounded.
    float silent = 0;
    /// Its place among the links, once something has followed it.
    std::uint32_t link = noLink;
    /// With what it has cost by lasting too long.
    float outlook = 0;
    /// A jump takes a few notes to pay for itself, and must not be pruned meanwhile.
    float credit = 0;

    [[nodiscard]] float rank() const { return outlook - credit; }
};

namespace {

/// Of a chord that lasts so long, where so many quarter notes are written. Rubato has long tails.
float lengthCost(const ToneHypothesis& held, float steps, float quarters) {
    if (held.paceQuarters == 0)
        return 0;
    // The error of an onset, which matters for short notes.
    constexpr float blur = 3;
    constexpr float stopCost = 3;
    const float share = quarters / held.paceQuarters;
    const float due = share * held.paceSteps;
    // A silence may be a breath or a stop, of any length.
    const float counted = std::clamp(due, steps - held.silent, steps);
    // In logs. A pace that rests on few notes is trusted less.
    const float spread = 0.2F * (1 + 0.7F * share);
    const float off = roughLog(counted + blur) - roughLog(due + blur);
    const float cost = 3 * roughLog(1 + off * off / (6 * spread * spread));
    return counted < steps ? cost + stopCost * std::min(1.0F, 1.5F * (steps - counted) / (due + 10)) : cost;
}

std::size_t stateOf(const ToneLink& link) {
    return link.chord * keyCount + link.key;
}

} // namespace

class ToneFollower::Search {
public:
    Search(const Part& part, ToneEvidence::Texture texture)
        : part_(part), driftCost_(driftCosts[static_cast<std::size_t>(texture)]),
          slots_(part.chordCount * keyCount, noLink), leastOfState_(slots_.size()) {}

    void advance(const ToneEvidence::Moment& moment, std::optional<std::uint32_t> pinned) {
        const std::uint32_t step = stepCount_++;
        if (pinned)
            threshold_ = std::numeric_limits<float>::max();
        const std::size_t count = active_.size();
        for (std::size_t index = 0; index < count; ++index)
            moveOn(index, step, moment);
        leaveScore(step);
        enter(waiting_, 0, step, moment);
        // A search that has lost its way tries again now and then, even if the sound never stops.
        constexpr std::uint32_t stepsBetweenTries = 25;
        ToneHypothesis& outside = outside_.cost < waiting_.cost ? outside_ : waiting_;
        const bool isLost = outside.cost <= 0 && !moment.isSilent() && step % stepsBetweenTries == 0;
        for (std::uint32_t chord = 0; chord < part_.chordCount && (isLost || moment.setsIn()); ++chord)
            enter(outside, chord, step, moment);
        if (pinned)
            enter(outside, *pinned, step, moment);
        for (const ToneHypothesis& each : begun_)
            slots_[stateOf(each)] = noLink;
        if (pinned) {
            std::erase_if(begun_, [&](const ToneHypothesis& each) { return each.chord != *pinned; });
            active_.clear();
            outside_.cost = waiting_.cost = HUGE_VALF;
        }
        active_.insert(active_.end(), begun_.begin(), begun_.end());
        begun_.clear();
        listen(step, moment);
        prune();
        if (links_.size() > linksAllowed_)
            dropDeadLinks();
    }

    [[nodiscard]] TonePath path(bool hasEnded, std::size_t mostChords) const {
        const ToneHypothesis* best = outside_.cost < waiting_.cost ? &outside_ : &waiting_;
        float least = best->cost;
        for (const ToneHypothesis& each : active_) {
            if (const float cost = hasEnded ? each.cost + endingCostOf(each) : each.outlook; cost < least) {
                least = cost;
                best = &each;
            }
        }
        TonePath path{{}, spent_ + least};
        std::size_t end = stepCount_;
        for (const ToneLink* link = best; link->before != noLink && path.chords.size() < mostChords;
             link = &links_[link->before]) {
            if (link->chord != offScore)
                path.chords.push_back(
                    {link->chord, link->first, end, link->key, links_[link->before].chord == offScore});
            end = link->first;
        }
        std::ranges::reverse(path.chords);
        return path;
    }

private:
    [[nodiscard]] float endingCostOf(const ToneHypothesis& held) const {
        const std::vector<Chord::Successor>& next = part_.graph.chords()[held.chord].successors;
        return next.empty() || held.chord + 1 == part_.chordCount ? 0 : leavingCost;
    }

    std::uint32_t linkOf(ToneHypothesis& held) {
        if (held.link == noLink) {
            held.link = static_cast<std::uint32_t>(links_.size());
            links_.push_back(held);
        }
        return held.link;
    }

    /// Of those that begin one chord in one key at this step, only the cheapest is kept.
    [[nodiscard]] bool isBeaten(std::size_t chord, std::size_t key, float cost) const {
        const std::uint32_t slot = slots_[chord * keyCount + key % keyCount];
        return slot != noLink && begun_[slot].cost <= cost;
    }

    void offer(const ToneHypothesis& next, std::size_t key, ToneHypothesis& from) {
        if (next.cost - next.credit <= threshold_ && !isBeaten(next.chord, key, next.cost))
            begin(next, key, from);
    }

    void begin(ToneHypothesis next, std::size_t key, ToneHypothesis& from) {
        next.key = static_cast<std::uint8_t>(key % keyCount);
        std::uint32_t& slot = slots_[stateOf(next)];
        next.before = linkOf(from);
        if (slot == noLink) {
            slot = static_cast<std::uint32_t>(begun_.size());
            begun_.push_back(next);
        } else {
            begun_[slot] = next;
        }
    }

    void moveOn(std::size_t index, std::uint32_t step, const ToneEvidence::Moment& moment) {
        constexpr float fewestSteps = 3;
        constexpr int mostPassed = 2;
        ToneHypothesis& held = active_[index];
        const auto steps = static_cast<float>(step - held.first);
        if (steps < fewestSteps)
            return;
        for (const Chord::Successor& successor : part_.graph.chords()[held.chord].successors) {
            if (successor.chordsPassed > mostPassed)
                break;
            const auto quarters = static_cast<float>(successor.quarters);
            const float started = held.cost + passingCost * static_cast<float>(successor.chordsPassed) +
                                  moment.startingCost(part_.struck[successor.chord], held.key);
            // After a breath, a singer may come in at another pitch.
            const std::size_t widestShift = held.silent > 3 ? 6 : 1;
            if (started - held.credit > threshold_ ||
                (widestShift == 1 && isBeaten(successor.chord, held.key, started) &&
                 isBeaten(successor.chord, held.key + 1, started + driftCost_) &&
                 isBeaten(successor.chord, held.key + keyCount - 1, started + driftCost_)))
                continue;
            ToneHypothesis next{{static_cast<std::uint32_t>(successor.chord), step, noLink, held.key},
                                started + lengthCost(held, steps, quarters)};
            next.credit = held.credit;
            if (next.cost - next.credit > threshold_)
                continue;
            // A stop says nothing of the pace.
            const float due = held.paceQuarters > 0 ? quarters * held.paceSteps / held.paceQuarters : steps;
            next.paceSteps = paceKept * held.paceSteps + std::min(steps, 2 * due);
            next.paceQuarters = paceKept * held.paceQuarters + quarters;
            offer(next, held.key, held);
            for (std::size_t shift = 1; shift <= widestShift; ++shift) {
                next.cost += shift == 1 ? driftCost_ : 0.4F * driftCost_;
                offer(next, held.key + shift, held);
                offer(next, held.key + keyCount - shift, held);
            }
        }
    }

    void leaveScore(std::uint32_t step) {
        // Or one attack would count twice, for the next chord and for the one that is jumped to.
        constexpr std::uint32_t fewestSteps = 8;
        for (ToneHypothesis& held : active_) {
            if (const float cost = held.outlook + endingCostOf(held);
                cost < outside_.cost && step >= held.first + fewestSteps)
                outside_ = {{offScore, step, linkOf(held), held.key}, cost, held.paceSteps, held.paceQuarters};
        }
    }

    void enter(ToneHypothesis& from, std::uint32_t chord, std::uint32_t step, const ToneEvidence::Moment& moment) {
        const bool isFirst = from.before == noLink;
        for (std::size_t key = 0; key < keyCount && from.cost < threshold_; ++key) {
            const auto apart = static_cast<float>(
                std::min((key + keyCount - from.key) % keyCount, (from.key + keyCount - key) % keyCount));
            // The first key may be any, though the written one is the likeliest. Whoever begins again stays near
            // theirs.
            const float keyCost = isFirst ? std::min(apart, 2.0F) : std::min(3 * apart, enteringCost / 2);
            const float placeCost = chord == 0 ? (isFirst ? 0 : enteringCost / 2) : enteringCost;
            ToneHypothesis next{{chord, step, noLink, static_cast<std::uint8_t>(key)},
                                from.cost + keyCost + placeCost + moment.startingCost(part_.struck[chord], key),
                                0.3F * from.paceSteps,
                                0.3F * from.paceQuarters};
            next.credit = isFirst ? 0 : jumpCredit;
            offer(next, key, from);
        }
    }

    void listen(std::uint32_t step, const ToneEvidence::Moment& moment) {
        for (ToneHypothesis& held : active_) {
            held.cost += moment.soundingCost(part_.sounding[held.chord], held.key);
            held.silent = moment.isSilent() ? held.silent + 1 : 0;
            held.outlook = held.cost;
            held.credit = std::max(0.0F, held.credit - creditSpent);
            const std::vector<Chord::Successor>& next = part_.graph.chords()[held.chord].successors;
            const auto steps = static_cast<float>(step - held.first);
            if (!next.empty() &&
                steps * held.paceQuarters > 1.5F * static_cast<float>(next.front().quarters) * held.paceSteps)
                held.outlook += lengthCost(held, steps, static_cast<float>(next.front().quarters));
        }
    }

    void prune() {
        float least = std::min(outside_.cost, waiting_.cost);
        for (const ToneHypothesis& held : active_)
            least = std::min(least, held.outlook);
        // Costs are kept near 0, where single precision is fine enough.
        spent_ += least;
        outside_.cost -= least;
        waiting_.cost -= least;
        for (ToneHypothesis& held : active_) {
            held.cost -= least;
            held.outlook -= least;
        }
        threshold_ = toneBeam;
        // Two that differ only in when the chord began have the same future, but for the cost of its length.
        for (const ToneHypothesis& held : active_)
            leastOfState_[stateOf(held)] = HUGE_VALF;
        for (const ToneHypothesis& held : active_)
            leastOfState_[stateOf(held)] = std::min(leastOfState_[stateOf(held)], held.outlook + sameStateBeam);
        std::erase_if(active_, [this](const ToneHypothesis& held) {
            return held.outlook > leastOfState_[stateOf(held)] || held.rank() > toneBeam;
        });
        if (active_.size() <= mostHypotheses)
            return;
        std::ranges::nth_element(active_, active_.begin() + mostHypotheses, {}, &ToneHypothesis::rank);
        threshold_ = active_[mostHypotheses].rank() + 2;
        active_.resize(mostHypotheses);
    }

    void dropDeadLinks() {
        std::vector<std::uint32_t> places(links_.size(), noLink);
        const auto forEachHeld = [this](const auto& use) {
            std::ranges::for_each(active_, use);
            use(outside_);
            use(waiting_);
        };
        forEachHeld([&](const ToneHypothesis& held) {
            for (std::uint32_t index = held.link != noLink ? held.link : held.before;
                 index != noLink && places[index] == noLink; index = links_[index].before)
                places[index] = 0;
        });
        const auto moved = [&](std::uint32_t index) { return index == noLink ? noLink : places[index]; };
        std::uint32_t count = 0;
        for (std::size_t index = 0; index < places.size(); ++index) {
            if (places[index] == noLink)
                continue;
            links_[count] = links_[index];
            links_[count].before = moved(links_[count].before);
            places[index] = count++;
        }
        links_.resize(count);
        forEachHeld([&](ToneHypothesis& held) {
            held.before = moved(held.before);
            held.link = moved(held.link);
        });
        linksAllowed_ = std::max(linksAllowed_, 2 * links_.size());
    }

    const Part& part_;
    float driftCost_;
    std::uint32_t stepCount_ = 0;
    std::vector<ToneHypothesis> active_;
    /// The cheapest that is in no chord.
    ToneHypothesis outside_{{}, HUGE_VALF};
    /// That the piece has not yet begun.
    ToneHypothesis waiting_;
    /// Those that begin at this step, and for each chord and key its place among them.
    std::vector<ToneHypothesis> begun_;
    std::vector<std::uint32_t> slots_;
    std::vector<float> leastOfState_;
    std::vector<ToneLink> links_;
    std::size_t linksAllowed_ = 1 << 16;
    float threshold_ = toneBeam;
    double spent_ = 0;
};

ToneFollower::ToneFollower(const Part& part, ToneEvidence::Texture texture)
    : search_(std::make_unique<Search>(part, texture)) {}

ToneFollower::~ToneFollower() = default;

void ToneFollower::push(const ToneEvidence::Moment& moment, std::optional<std::uint32_t> pinned) {
    search_->advance(moment, pinned);
}

TonePath ToneFollower::pathSoFar(std::size_t mostChords) const {
    return search_->path(false, mostChords);
}

TonePath ToneFollower::wholePath() const {
    return search_->path(true, SIZE_MAX);
}

TonePath followTones(const Part& part, const ToneEvidence& evidence, std::span<const TimingPoint> pins,
                     const Monitor& monitor, std::size_t mostSteps) {
    constexpr std::uint32_t stepsBetweenChecks = 256;
    if (part.chordCount == 0)
        return {};
    std::map<std::size_t, std::uint32_t> pinned;
    for (const TimingPoint& pin : pins) {
        if (const std::optional<std::size_t> chord = part.chordAt(pin.place))
            pinned[static_cast<std::size_t>(std::lround(std::max(0.0, pin.seconds) / Tones::chromaStepSeconds))] =
                static_cast<std::uint32_t>(*chord);
    }
    ToneFollower follower(part, evidence.texture());
    const std::size_t end = std::min(evidence.stepCount(), mostSteps);
    for (std::uint32_t step = 0; step < end; ++step) {
        if (step % stepsBetweenChecks == 0)
            monitor.throwIfCancelled();
        const auto pin = pinned.find(step);
        follower.push(evidence.momentAt(step), pin == pinned.end() ? std::nullopt : std::optional(pin->second));
    }
    return follower.wholePath();
}

} // namespace agogic::align

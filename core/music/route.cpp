#include "core/music/unfolding.h"

#include <bit>
#include <numeric>
#include <set>

namespace agogic {
inline namespace music {
namespace {

class RouteUnfolder {
public:
    RouteUnfolder(const Notation& notation, std::uint64_t skippedRepeats)
        : notation_(notation), skipped_(notation.size()), brackets_(notation.size()) {
        for (std::size_t index = 0; index < notation.size(); ++index) {
            if (signs(index).timesPlayed > 0) {
                skipped_[index] = (skippedRepeats & 1) != 0;
                // The top bit stands for all later repeats.
                skippedRepeats = skippedRepeats >> 1 | (skippedRepeats & std::uint64_t{1} << 63);
            }
        }
        for (std::size_t index = 0; index < notation.size(); ++index)
            brackets_[index] =
                index > 0 && !signs(index - 1).endings.empty() ? brackets_[index - 1] : bracketsFrom(index);
    }

    Route walk() {
        // Signs that contradict each other must not keep it going.
        const std::size_t mostMeasures = 16 * notation_.size() + 64;
        Route route;
        for (std::size_t index = 0; index < notation_.size() && route.size() < mostMeasures;) {
            const std::vector<int>& endings = signs(index).endings;
            if (endings.empty() || std::ranges::count(endings, passAt(index)) > 0) {
                route.push_back(index);
                index = after(index);
            } else {
                index = stepOn(index);
            }
        }
        return route;
    }

private:
    [[nodiscard]] const NavigationSigns& signs(std::size_t index) const { return notation_[index].signs; }

    /// The endings that stand side by side.
    struct Brackets {
        int lastPass = 2;
        /// Their repeat is there, and is not skipped.
        bool repeats = false;
        bool repeatsAfterJump = false;
    };

    [[nodiscard]] Brackets bracketsFrom(std::size_t index) const {
        Brackets brackets;
        for (; index < notation_.size() && !signs(index).endings.empty(); ++index) {
            brackets.lastPass = std::max(brackets.lastPass, std::ranges::max(signs(index).endings));
            brackets.repeats = brackets.repeats || (signs(index).timesPlayed > 0 && !skipped_[index]);
            brackets.repeatsAfterJump = brackets.repeatsAfterJump || signs(index).repeatsAfterJump;
        }
        return brackets;
    }

    [[nodiscard]] int passAt(std::size_t index) const {
        const auto [lastPass, repeats, repeatsAfterJump] = brackets_[index];
        if (isReprise_)
            return repeats && repeatsAfterJump ? pass_ : lastPass;
        if (repeats)
            return pass_;
        // A first ending with no repeat sign leads back by a da capo or dal segno instead.
        return leadsBackByJump(index) ? 1 : lastPass;
    }

    [[nodiscard]] bool leadsBackByJump(std::size_t index) const {
        for (; index < notation_.size() && std::ranges::count(signs(index).endings, 1) > 0; ++index) {
            if (signs(index).jumpsTo)
                return true;
        }
        return false;
    }

    std::size_t stepOn(std::size_t index) {
        const std::size_t next = index + 1;
        if (next == notation_.size())
            return next;
        const bool closesPassage =
            signs(index).endings.empty() ? signs(index).timesPlayed > 0 : signs(next).endings.empty();
        if (closesPassage || signs(next).startsRepeat || opensMovement(notation_, next)) {
            repeatStart_ = next;
            pass_ = 1;
        }
        return next;
    }

    [[nodiscard]] std::size_t movementAfter(std::size_t index) const {
        std::size_t next = index + 1;
        while (next < notation_.size() && !opensMovement(notation_, next))
            ++next;
        return next;
    }

    std::size_t jumpTo(std::size_t index, bool isReprise) {
        isReprise_ = isReprise;
        repeatStart_ = index;
        pass_ = 1;
        return index;
    }

    std::size_t after(std::size_t index) {
        const NavigationSigns& here = signs(index);
        const int times = here.endings.empty() ? here.timesPlayed : brackets_[index].lastPass;
        if (here.timesPlayed > 0 && (!isReprise_ || here.repeatsAfterJump) && !skipped_[index] && pass_ < times) {
            ++pass_;
            return repeatStart_;
        }
        if (isReprise_ && here.fine)
            return jumpTo(movementAfter(lastJump_), false);
        if (isReprise_ && here.codaAt && *here.codaAt > lastJump_)
            return jumpTo(*here.codaAt, false);
        if (here.jumpsTo && jumpsTaken_.insert(index).second) {
            lastJump_ = index;
            return jumpTo(*here.jumpsTo, true);
        }
        isReprise_ = isReprise_ && index < lastJump_;
        return stepOn(index);
    }

    const Notation& notation_;
    std::vector<bool> skipped_;
    std::vector<Brackets> brackets_;
    std::set<std::size_t> jumpsTaken_;
    std::size_t lastJump_ = 0;
    std::size_t repeatStart_ = 0;
    int pass_ = 1;
    bool isReprise_ = false;
};

} // namespace

Route routeThrough(const Notation& notation, std::uint64_t skippedRepeats) {
    return RouteUnfolder(notation, skippedRepeats).walk();
}

std::vector<Route> likelyRoutes(const Notation& notation) {
    constexpr int mostChoices = 6;
    const auto repeats =
        std::ranges::count_if(notation, [](const Measure& measure) { return measure.signs.timesPlayed > 0; });
    std::vector<std::uint64_t> choices{~std::uint64_t{0}, 0};
    if (repeats <= mostChoices) {
        choices.resize(std::size_t{1} << repeats);
        std::iota(choices.rbegin(), choices.rend(), 0);
    }
    std::ranges::stable_sort(choices, {}, [](std::uint64_t skipped) { return std::popcount(skipped); });
    std::vector<Route> routes;
    for (const std::uint64_t skipped : choices) {
        if (Route route = routeThrough(notation, skipped); std::ranges::count(routes, route) == 0)
            routes.push_back(std::move(route));
    }
    return routes;
}

} // namespace music
} // namespace agogic

#include "core/formats/scores/stated_route.h"

#include "core/formats/scores/form_signs.h"
#include "core/music/unfolding.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace agogic::formats {
namespace {

/// A step of a route that does not lead to the next measure.
struct Leap {
    std::size_t from = 0;
    std::size_t to = 0;

    [[nodiscard]] bool goesBack() const { return to <= from; }
};

std::vector<Leap> leapsOf(const Route& route) {
    std::vector<Leap> leaps;
    for (std::size_t step = 1; step < route.size(); ++step) {
        if (route[step] != route[step - 1] + 1)
            leaps.push_back({route[step - 1], route[step]});
    }
    return leaps;
}

std::set<std::pair<std::size_t, std::size_t>> returnsOf(const Route& route) {
    std::set<std::pair<std::size_t, std::size_t>> returns;
    for (const Leap& leap : leapsOf(route)) {
        if (leap.goesBack())
            returns.emplace(leap.from, leap.to);
    }
    return returns;
}

/// Writes the signs that an engraver would for a route. They may fail to give it, so the caller tries them.
class SignWriter {
public:
    SignWriter(Notation measures, const Route& route) : measures_(std::move(measures)), leaps_(leapsOf(route)) {
        for (Measure& measure : measures_)
            measure.signs = {};
        // The end is a leap out of the piece.
        leaps_.push_back({route.back(), measures_.size()});
    }

    Notation write() {
        for (std::size_t index = 0; index < leaps_.size(); ++index) {
            const Leap leap = leaps_[index];
            isReprise_ = isReprise_ && leap.from <= lastJump_;
            if (leap.goesBack())
                goBack(leap, leaps_[index + 1]);
            else if (isReprise_)
                leaveReprise(leap);
            else if (pass_ > 1 && leap.to < measures_.size())
                skipEndings(leap);
        }
        return std::move(measures_);
    }

private:
    [[nodiscard]] NavigationSigns& signs(std::size_t index) { return measures_[index].signs; }

    void goBack(Leap leap, Leap next) {
        const auto known = returns_.find(leap.from);
        const bool isKnown = known != returns_.end() && known->second == leap.to;
        const bool takesEnding = next.from < leap.from && next.to == leap.from + 1 && next.to < measures_.size();
        const auto inner = returns_.lower_bound(leap.to);
        const bool holdsReturn = inner != returns_.end() && inner->first <= leap.from;
        const bool isLaterEnding = takesEnding && hasEndings_ && leap.to == repeatStart_;
        if (isKnown && isReprise_ && signs(leap.from).timesPlayed > 0) {
            signs(leap.from).repeatsAfterJump = true;
        } else if (isKnown || isLaterEnding || (!holdsReturn && (takesEnding || next.from >= leap.from))) {
            if (pass_ == 1 || leap.to != repeatStart_) {
                pass_ = 1;
                hasEndings_ = false;
            }
            repeatStart_ = leap.to;
            pass_ = std::min(pass_ + 1, mostPasses);
            signs(leap.to).startsRepeat = true;
            signs(leap.from).timesPlayed = pass_;
        } else {
            signs(leap.from).jumpsTo = leap.to;
            lastJump_ = leap.from;
            isReprise_ = true;
            pass_ = 1;
        }
        returns_.try_emplace(leap.from, leap.to);
    }

    void skipEndings(Leap leap) {
        std::vector<int> earlier(hasEndings_ ? 1 : static_cast<std::size_t>(pass_ - 1));
        std::iota(earlier.begin(), earlier.end(), hasEndings_ ? pass_ - 1 : 1);
        for (std::size_t index = leap.from + 1; index < leap.to; ++index) {
            if (signs(index).endings.empty())
                signs(index).endings = earlier;
        }
        signs(leap.to).endings = {pass_};
        hasEndings_ = true;
    }

    void leaveReprise(Leap leap) {
        // Within the reprise, a leap only passes over a first ending.
        if (leap.to <= lastJump_)
            return;
        if (leap.to == measures_.size() || opensMovement(measures_, leap.to))
            signs(leap.from).fine = true;
        else
            signs(leap.from).codaAt = leap.to;
        isReprise_ = false;
    }

    Notation measures_;
    std::vector<Leap> leaps_;
    /// Where the route has gone back from, and to.
    std::map<std::size_t, std::size_t> returns_;
    std::size_t repeatStart_ = 0;
    std::size_t lastJump_ = 0;
    int pass_ = 1;
    bool hasEndings_ = false;
    bool isReprise_ = false;
};

/// The signs and movements of the stated measures, counted from the first of them.
Notation outlineOf(const Notation& notation, const StatedRoute& stated) {
    const auto within = [&](std::optional<std::size_t> index) {
        return index && *index >= stated.first && *index < stated.end ? std::optional(*index - stated.first)
                                                                      : std::nullopt;
    };
    Notation outline;
    for (std::size_t index = stated.first; index < stated.end; ++index) {
        Measure& measure = outline.emplace_back();
        measure.movement.number = notation[index].movement.number;
        measure.signs = notation[index].signs;
        measure.signs.jumpsTo = within(measure.signs.jumpsTo);
        measure.signs.codaAt = within(measure.signs.codaAt);
    }
    return outline;
}

Notation withJumpsOf(const Notation& other, Notation outline) {
    for (std::size_t index = 0; index < outline.size(); ++index) {
        outline[index].signs.jumpsTo = other[index].signs.jumpsTo;
        outline[index].signs.codaAt = other[index].signs.codaAt;
        outline[index].signs.fine = other[index].signs.fine;
    }
    return outline;
}

/// With all its repeats, or with none.
bool leadsAlong(const Notation& outline, const Route& route) {
    return routeThrough(outline) == route || routeThrough(outline, ~std::uint64_t{0}) == route;
}

void adoptSigns(const Notation& outline, std::size_t first, Notation& notation) {
    for (std::size_t index = 0; index < outline.size(); ++index) {
        NavigationSigns& signs = notation[first + index].signs = outline[index].signs;
        if (signs.jumpsTo)
            *signs.jumpsTo += first;
        if (signs.codaAt)
            *signs.codaAt += first;
    }
}

} // namespace

bool followStatedRoute(Notation& notation, const StatedRoute& stated) {
    const auto isOutside = [&](std::size_t index) { return index < stated.first || index >= stated.end; };
    if (stated.route.empty() || std::ranges::any_of(stated.route, isOutside))
        return false;
    Route route = stated.route;
    for (std::size_t& index : route)
        index -= stated.first;
    const Notation written = outlineOf(notation, stated);
    const auto writtenReturns = returnsOf(routeThrough(written));
    const auto statedReturns = returnsOf(route);
    const bool saysLess =
        statedReturns.size() < writtenReturns.size() && std::ranges::includes(writtenReturns, statedReturns);
    if (saysLess || leadsAlong(written, route))
        return true;
    const Notation derived = SignWriter(written, route).write();
    for (const Notation& outline : {withJumpsOf(derived, written), derived}) {
        if (leadsAlong(outline, route)) {
            adoptSigns(outline, stated.first, notation);
            return true;
        }
    }
    return false;
}

} // namespace agogic::formats

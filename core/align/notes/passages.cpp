#include "core/align/notes/passages.h"

#include "core/base/rising_chain.h"
#include "core/music/unfolding.h"

#include <cmath>

namespace agogic::align {
namespace {

/// The route so far, with where its measures start.
class RouteSoFar {
public:
    RouteSoFar(const Notation& notation, const ScoreGraph& graph)
        : notation_(notation), graph_(graph), starts_{-leadQuarters(notation, writtenOrder(notation))} {}

    [[nodiscard]] const Route& route() const { return route_; }
    [[nodiscard]] double position() const { return std::round((starts_.back() + offset_) * 1e8) / 1e8; }

    void goOnTo(const Chord& chord) {
        if (chord.measure != route_.back() || chord.offset <= offset_)
            extendTo(chord.measure);
        offset_ = chord.offset;
    }

    /// Going back takes up the route where it last passed that measure.
    void jumpTo(const Chord& chord) {
        if (chord.measure < route_.back()) {
            const auto last = std::find(route_.rbegin(), route_.rend(), chord.measure);
            const auto before = std::find_if(route_.rbegin(), route_.rend(),
                                             [&](std::size_t measure) { return measure < chord.measure; });
            route_.erase((last != route_.rend() ? last : before).base(), route_.end());
            starts_.resize(route_.size());
        }
        if (chord.measure != route_.back())
            extendTo(chord.measure);
        offset_ = chord.offset;
    }

private:
    void extendTo(std::size_t measure) {
        for (const std::size_t next : graph_.wayBetween(route_.back(), measure).value_or(Route{})) {
            starts_.push_back(starts_.back() + notation_[route_.back()].length);
            route_.push_back(next);
        }
    }

    const Notation& notation_;
    const ScoreGraph& graph_;
    Route route_{0};
    std::vector<double> starts_;
    double offset_ = 0;
};

/// Whether a jump is no more than a note tried again, or a few left out.
bool isStumble(const Anchor& last, const Anchor& landing, double barQuarters) {
    constexpr double stumbleQuarters = 0.75;
    constexpr double breathSeconds = 0.3;
    const double quarters = landing.position - last.position;
    return quarters <= barQuarters &&
           quarters > -(landing.seconds - last.seconds < breathSeconds ? barQuarters : stumbleQuarters);
}

/// Whether the player kept going through a stretch of wrong or unheard notes, and came out of it on time. `sure` are
/// the anchors before it.
bool isOnTime(std::span<const Anchor> sure, const Anchor& landing, std::size_t onsetsBetween, bool mayMissOnsets) {
    constexpr std::size_t paceAnchors = 40;
    constexpr std::size_t fewestInPlace = 6;
    constexpr double leastShare = 0.7;
    constexpr double mostShareUnheard = 1.4;
    if (sure.empty() || landing.position <= sure.back().position)
        return false;
    const Anchor& last = sure.back();
    const Anchor& earlier = sure[sure.size() - std::min(paceAnchors, sure.size())];
    const double pace = (last.seconds - earlier.seconds) / (last.position - earlier.position);
    const double share = (landing.seconds - last.seconds) / (pace * (landing.position - last.position));
    return share > leastShare && (onsetsBetween >= fewestInPlace || (mayMissOnsets && share < mostShareUnheard));
}

/// Where a run of onsets that were all in the score last ended.
struct ConfidentStep {
    std::size_t run = 0;
    std::size_t onset = 0;
    std::size_t anchors = 0;
};

/// The onsets between two passages go with the one on their side of the longest silence.
std::size_t afterLongestGap(std::span<const NoteOnset> onsets, std::size_t lastAnchored, std::size_t nextAnchored) {
    const auto gapBefore = [&](std::size_t index) { return onsets[index].seconds - onsets[index - 1].seconds; };
    std::size_t cut = nextAnchored;
    for (std::size_t index = lastAnchored + 1; index < nextAnchored; ++index)
        cut = gapBefore(index) > gapBefore(cut) ? index : cut;
    return cut;
}

} // namespace

std::vector<Passage> passagesOf(const Notation& notation, const ScoreGraph& graph, std::span<const NoteOnset> onsets,
                                std::span<const AlignmentStep> steps, bool mayMissOnsets) {
    std::vector<Passage> passages;
    RouteSoFar routeSoFar(notation, graph);
    std::size_t lastAnchored = 0;
    ConfidentStep sure;
    bool hasJumped = false;
    // A stumble may have gone back over a bar line.
    const auto keepRoute = [&] {
        if (!passages.empty() && !hasJumped && routeSoFar.route().size() >= passages.back().route.size())
            passages.back().route = routeSoFar.route();
    };
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const AlignmentStep& footing = steps[index];
        if (!footing.chord)
            continue;
        const Chord& chord = graph.chords()[*footing.chord];
        if (footing.move == AlignmentStep::Move::Jumped) {
            keepRoute();
            hasJumped = true;
            routeSoFar.jumpTo(chord);
        } else if (footing.move == AlignmentStep::Move::WentOn) {
            routeSoFar.goOnTo(chord);
        }
        if (!footing.isAnchor)
            continue;
        const Anchor anchor{routeSoFar.position(), onsets[index].seconds};
        const double bar = notation[chord.measure].meter.quartersPerBar();
        if (passages.empty()) {
            passages.push_back({});
        } else if (hasJumped && isOnTime(std::span(passages.back().anchors).first(sure.anchors), anchor,
                                         index - sure.onset, mayMissOnsets)) {
            passages.back().anchors.resize(sure.anchors);
        } else if (hasJumped && !isStumble(passages.back().anchors.back(), anchor, bar)) {
            sure = {};
            passages.back().endOnset = afterLongestGap(onsets, lastAnchored, index);
            passages.push_back({.firstOnset = passages.back().endOnset});
        }
        passages.back().anchors.push_back(anchor);
        sure.run = index == lastAnchored + 1 ? sure.run + 1 : 1;
        if (constexpr std::size_t sureRun = 5; sure.run >= sureRun)
            sure = {sure.run, index, passages.back().anchors.size()};
        lastAnchored = index;
        hasJumped = false;
    }
    if (passages.empty())
        return passages;
    keepRoute();
    passages.back().endOnset = onsets.size();
    return passages;
}

std::vector<Anchor> risingMedians(std::vector<Anchor> anchors) {
    constexpr double samePosition = 1e-5;
    constexpr double sameInstant = 1e-3;
    std::ranges::sort(anchors, {}, &Anchor::position);
    std::vector<Anchor> medians;
    std::vector<Link> links;
    for (auto first = anchors.begin(); first != anchors.end();) {
        const auto end =
            std::ranges::upper_bound(first, anchors.end(), first->position + samePosition, {}, &Anchor::position);
        const double position = first->position;
        std::ranges::sort(first, end, {}, &Anchor::seconds);
        const auto count = end - first;
        links.push_back({medians.size(), 0, static_cast<double>(count)});
        medians.push_back({position, (first[(count - 1) / 2].seconds + first[count / 2].seconds) / 2});
        first = end;
    }
    std::vector<double> times(medians.size());
    std::ranges::transform(medians, times.begin(), &Anchor::seconds);
    std::ranges::sort(times);
    for (Link& link : links)
        link.second =
            static_cast<std::size_t>(std::ranges::lower_bound(times, medians[link.first].seconds) - times.begin());
    std::vector<Anchor> rising;
    for (const Link& link : heaviestRisingChain(links)) {
        if (rising.empty() || medians[link.first].seconds > rising.back().seconds + sameInstant)
            rising.push_back(medians[link.first]);
    }
    return rising;
}

} // namespace agogic::align

#include "core/align/notes/played_timeline.h"

#include "core/base/statistics.h"
#include "core/music/unfolding.h"

#include <algorithm>
#include <cmath>

namespace agogic::align {
namespace {

constexpr double roundingBeats = 1e-6;

void addMeasures(const Notation& notation, const Route& route, const PassagePlace& place, BeatRange ownBeats,
                 const RouteLayout& page, ScoreMap& map) {
    for (std::size_t step = 0; step < route.size(); ++step) {
        const double position = place.layout.startOf(step);
        if (ownBeats.contains(place.layout.beatAt(position) + roundingBeats))
            map.measures.push_back({place.beatAt(position), position, page.startOf(route[step]),
                                    notation[route[step]].length, place.layout.passOf(step)});
    }
}

/// Where the score itself lets the player wait: at a fermata, and in the closing bars of a movement.
std::vector<BeatRange> fermatasOf(const Notation& notation, std::span<const MatchedPassage> passages,
                                  std::span<const PassagePlace> places) {
    std::vector<BeatRange> fermatas;
    for (std::size_t index = 0; index < passages.size(); ++index) {
        const PassagePlace& place = places[index];
        for (const Marking& marking : markingsAlong(notation, passages[index].route, place.layout.startOf(0))) {
            if (marking.kind == Marking::Kind::Fermata && place.covers(marking.position))
                fermatas.push_back({place.beatAt(marking.position), place.beatAt(marking.position + marking.length)});
        }
        const Route& route = passages[index].route;
        for (std::size_t end = 3; end <= route.size(); ++end) {
            const std::size_t next = route[end - 1] + 1;
            const bool closes = end < route.size() ? notation[route[end]].movement != notation[route[end - 1]].movement
                                                   : next == notation.size() || opensMovement(notation, next);
            if (closes && place.layout.startOf(end) > place.firstPosition)
                fermatas.push_back({place.beatAt(place.layout.startOf(end - 2)),
                                    place.beatAt(std::min(place.layout.startOf(end), place.lastPosition))});
        }
    }
    return fermatas;
}

/// Where the hands drift apart, or the score is wrong, a chord gets the time of one hand and the next chord that of the
/// other, and the beat between them seems to pass in no time. The chord that fits the pace around it worse is left out.
class LeapFilter {
public:
    LeapFilter(const std::vector<Anchor>& anchors, const RouteLayout& layout) : anchors_(anchors), layout_(layout) {
        std::vector<double> paces;
        for (const Anchor& anchor : anchors)
            beats_.push_back(layout.beatAt(anchor.position));
        for (std::size_t index = 1; index < anchors.size(); ++index)
            paces.push_back(paceBetween(index - 1, index));
        if (!paces.empty())
            usualPaces_ = movingMedian(paces, paceOnsets);
    }

    /// The first and the last always stay.
    [[nodiscard]] std::vector<Anchor> kept() const {
        std::vector<std::size_t> kept;
        for (std::size_t index = 0; index < anchors_.size(); ++index) {
            if (admit(index, kept))
                kept.push_back(index);
        }
        std::vector<Anchor> anchors(kept.size());
        std::ranges::transform(kept, anchors.begin(), [&](std::size_t index) { return anchors_[index]; });
        return anchors;
    }

private:
    /// Shorter notes than this may well be struck almost together.
    static constexpr double leastBeats = 0.3;
    /// 800 beats a minute.
    static constexpr double leastSecondsPerBeat = 0.075;
    static constexpr double leastRatio = 2;
    static constexpr std::size_t paceOnsets = 12;

    /// In seconds for a beat.
    [[nodiscard]] double paceBetween(std::size_t from, std::size_t to) const {
        return (anchors_[to].seconds - anchors_[from].seconds) / (beats_[to] - beats_[from]);
    }

    /// Drops earlier anchors that this one shows to be wrong, or says that it is wrong itself.
    bool admit(std::size_t index, std::vector<std::size_t>& kept) const {
        while (true) {
            const auto from = std::find_if(kept.rbegin(), kept.rend(), [&](std::size_t other) {
                return beats_[index] - beats_[other] >= leastBeats;
            });
            if (from == kept.rend() || !isLeap(*from, index))
                return true;
            const bool isLast = index + 1 == anchors_.size();
            if (from + 1 == kept.rend())
                return isLast;
            // One of the two came too late or too early, and so has the more time on its far side.
            if (!isLast && paceBetween(index, index + 1) > paceBetween(from[1], *from))
                return false;
            kept.erase(std::prev(from.base()));
        }
    }

    /// Whole bars that pass in no time were skipped, which is told apart later.
    [[nodiscard]] bool isLeap(std::size_t from, std::size_t to) const {
        const double pace = paceBetween(from, to);
        return pace < leastSecondsPerBeat && leastRatio * pace < usualPaces_[from] &&
               beats_[to] - beats_[from] < layout_.bars().barAt(beats_[from]).beats - roundingBeats;
    }

    const std::vector<Anchor>& anchors_;
    const RouteLayout& layout_;
    std::vector<double> beats_;
    std::vector<double> usualPaces_;
};

/// A wait that no tempo explains is a stop, and bars that pass in no time were skipped. No tempo leads from one
/// movement into the next either, however short the pause.
std::vector<Break> stopsAndSkips(const Timeline& timeline, std::span<const BeatRange> fermatas) {
    constexpr double leastStopSeconds = 2.5;
    constexpr double leastStopRatio = 3;
    constexpr double leastSkipRatio = 3;
    const std::vector<double> usualTempi = movingMedian(timeline.tempi(), 4);
    std::vector<Break> breaks = timeline.breaks();
    for (std::size_t onset = 0; onset < usualTempi.size(); ++onset) {
        const BeatRange beats{timeline.beats()[onset], timeline.beats()[onset + 1]};
        const double seconds = timeline.seconds()[onset + 1] - timeline.seconds()[onset];
        const double due = 60 * beats.length() / usualTempi[onset];
        const auto isHeld = [&](BeatRange fermata) {
            return fermata.from < beats.to - roundingBeats && fermata.to > beats.from + roundingBeats;
        };
        if (timeline.breakAfter(onset) != nullptr)
            continue;
        if (timeline.partsMovements({Break::Kind::Stop, beats}) ||
            (seconds > due + leastStopSeconds && seconds > leastStopRatio * due &&
             std::ranges::none_of(fermatas, isHeld)))
            breaks.push_back({Break::Kind::Stop, beats});
        else if (beats.length() > timeline.bars().barAt(beats.from).beats - roundingBeats &&
                 due > leastSkipRatio * seconds)
            breaks.push_back({Break::Kind::Skip, beats});
    }
    std::ranges::sort(breaks, {}, [](const Break& each) { return each.beats.from; });
    return breaks;
}

} // namespace

std::size_t keyOf(const Notation& notation) {
    std::size_t key = notation.size();
    for (const Measure& measure : notation) {
        for (const WrittenNote& note : measure.notes)
            key = key * 131 + note.pitch + std::hash<double>()(note.position) + std::hash<std::string>()(note.id);
        key = key * 131 + std::hash<double>()(measure.length) +
              static_cast<std::size_t>(measure.number + 97 * measure.meter.numerator);
    }
    return key;
}

PlayedTimeline timelineOfPassages(const Notation& notation, std::span<const MatchedPassage> passages,
                                  const TimingPins& pins) {
    const RouteLayout page(notation, writtenOrder(notation));
    std::vector<PassagePlace> places;
    std::vector<Bar> bars;
    std::vector<double> seconds;
    std::vector<double> beats;
    std::vector<Break> breaks;
    ScoreMap map{keyOf(notation), {}, routeThrough(notation) != writtenOrder(notation)};
    double beatsSoFar = 0;
    for (const MatchedPassage& passage : passages) {
        const std::vector<Anchor>& onsets = passage.anchors;
        PassagePlace place{{notation, passage.route}, 0, onsets.front().position, onsets.back().position};
        const BarGrid& own = place.layout.bars();
        const int firstBar = places.empty() ? 0 : own.indexAt(place.layout.beatAt(place.firstPosition));
        const int endBar = own.indexAt(place.layout.beatAt(place.lastPosition)) + 1;
        place.shiftBeats = beatsSoFar - own.startOf(firstBar);
        for (int index = firstBar; index < endBar; ++index) {
            bars.push_back(own.bar(index));
            beatsSoFar += bars.back().beats;
        }
        addMeasures(notation, passage.route, place, {own.startOf(firstBar), own.startOf(endBar)}, page, map);
        if (!places.empty())
            breaks.push_back(
                {place.firstPosition > places.back().lastPosition ? Break::Kind::Skip : Break::Kind::Restart,
                 {beats.back(), place.beatAt(place.firstPosition)}});
        for (const Anchor& onset : LeapFilter(onsets, place.layout).kept()) {
            seconds.push_back(onset.seconds);
            beats.push_back(place.beatAt(onset.position));
        }
        places.push_back(std::move(place));
    }
    const Timeline found(std::move(seconds), std::move(beats), BarGrid(std::move(bars)), places.front().beatAt(0));
    const Timeline timeline = withPins(found.withScoreMap(std::move(map)).withBreaks(std::move(breaks)), pins);
    return {timeline.withBreaks(stopsAndSkips(timeline, fermatasOf(notation, passages, places))), std::move(places)};
}

} // namespace agogic::align

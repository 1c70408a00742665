#include "core/align/notes/played_timeline.h"

#include "core/base/statistics.h"
#include "core/music/unfolding.h"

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

/// Where the score itself lets the player wait: at a fermata, and in its closing bars.
std::vector<BeatRange> fermatasOf(const Notation& notation, std::span<const MatchedPassage> passages,
                                  std::span<const PassagePlace> places) {
    std::vector<BeatRange> fermatas;
    for (std::size_t index = 0; index < passages.size(); ++index) {
        const PassagePlace& place = places[index];
        for (const Marking& marking : markingsAlong(notation, passages[index].route, place.layout.startOf(0))) {
            if (marking.kind == Marking::Kind::Fermata && place.covers(marking.position))
                fermatas.push_back({place.beatAt(marking.position), place.beatAt(marking.position + marking.length)});
        }
        if (const Route& route = passages[index].route; route.back() + 1 == notation.size() && route.size() > 2)
            fermatas.push_back(
                {place.beatAt(place.layout.startOf(route.size() - 2)), place.beatAt(place.lastPosition)});
    }
    return fermatas;
}

/// A wait that no tempo explains is a stop, and bars that pass in no time were skipped.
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
        if (seconds > due + leastStopSeconds && seconds > leastStopRatio * due &&
            std::ranges::none_of(fermatas, isHeld))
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
    ScoreMap map{keyOf(notation), {}};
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
        for (const Anchor& onset : onsets) {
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

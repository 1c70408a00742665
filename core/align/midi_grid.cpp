#include "core/align/midi_grid.h"

#include "core/align/table_layout.h"
#include "core/base/interpolation.h"

#include "core/base/tolerances.h"
#include <cmath>

namespace agogic::align {
namespace {

constexpr double roundingQuarters = 1e-6;

/// Whether more of the places lie near a grid than chance would put there: by half of the way to all of them, and by
/// enough standard deviations that a handful of notes cannot pass by luck.
bool beatsChance(double hits, double count, double chance) {
    constexpr double leastDeviations = 3.5;
    const double surplus = hits - chance * count;
    return chance <= 0.5 && surplus >= 0.5 * (1 - chance) * count &&
           surplus >= leastDeviations * std::sqrt(count * chance * (1 - chance));
}

bool sitsOnGrid(const std::vector<double>& quarters, int ticksPerQuarter, double tolerance,
                std::initializer_list<int> divisions) {
    return std::ranges::any_of(divisions, [&](int division) {
        const auto isNear = [&](double place) {
            return std::abs(place * division - std::round(place * division)) <= tolerance * division;
        };
        // Chance is counted in ticks, because a coarse clock puts many of them on the grid.
        double nearTicks = 0;
        for (int tick = 0; tick < ticksPerQuarter; ++tick)
            nearTicks += isNear(static_cast<double>(tick) / ticksPerQuarter) ? 1 : 0;
        return beatsChance(static_cast<double>(std::ranges::count_if(quarters, isNear)),
                           static_cast<double>(quarters.size()), nearTicks / ticksPerQuarter);
    });
}

std::vector<double> tempoChanges(const formats::MidiFile& file, double from, double to) {
    std::vector<double> changes;
    std::copy_if(file.mapQuarters.begin() + 1, file.mapQuarters.end() - 1, std::back_inserter(changes),
                 [&](double quarters) { return quarters >= from && quarters <= to; });
    return changes;
}

double distanceToNearest(const std::vector<double>& sorted, double place) {
    if (sorted.size() < 2)
        return std::abs(sorted.front() - place);
    const std::size_t i = pieceAt(sorted, place);
    return std::min(std::abs(sorted[i] - place), std::abs(sorted[i + 1] - place));
}

constexpr double playedQuarters = 0.06;

/// A tempo map fitted to live playing changes often, and where notes are struck.
bool mapFollowsNotes(const formats::MidiFile& file, const std::vector<double>& onsets) {
    const std::vector<double> changes =
        tempoChanges(file, onsets.front() - playedQuarters, onsets.back() + playedQuarters);
    constexpr double mostQuartersBetweenChanges = 6;
    if (changes.size() < 8 ||
        static_cast<double>(changes.size()) * mostQuartersBetweenChanges < onsets.back() - onsets.front())
        return false;
    const auto onNotes = std::ranges::count_if(
        changes, [&](double change) { return distanceToNearest(onsets, change) <= playedQuarters; });
    return 10 * onNotes >= 6 * std::ssize(changes);
}

/// The file's bars from the one that holds the first note, and where on the file's grid that bar starts.
std::pair<std::vector<Bar>, double> barsOfSignatures(std::vector<formats::MeterChange> meters, double first,
                                                     double last) {
    if (meters.empty() || meters.front().quarters > first)
        meters.insert(meters.begin(), {0, meters.empty() ? Meter{} : meters.front().meter});
    while (meters.size() > 1 && meters[1].quarters <= first + roundingQuarters)
        meters.erase(meters.begin());

    // Notation programs write a pickup as a bar in a metre of its own.
    if (meters.size() > 1) {
        const double wholeBar = meters[1].meter.quartersPerBar();
        const bool lastsOneBar =
            meters[1].quarters - meters[0].quarters <= meters[0].meter.quartersPerBar() + roundingQuarters;
        if (lastsOneBar && meters[1].quarters - first < wholeBar - roundingQuarters)
            meters[0] = {meters[1].quarters - wholeBar, meters[1].meter};
    }
    const double barLength = meters[0].meter.quartersPerBar();
    const double start =
        meters[0].quarters + barLength * std::floor((first - meters[0].quarters) / barLength + roundingQuarters);

    std::vector<Bar> bars;
    std::size_t current = 0;
    int number = first > start + roundingQuarters ? 0 : 1;
    for (double at = start; at <= last; at += bars.back().beats * bars.back().quartersPerBeat) {
        while (current + 1 < meters.size() && meters[current + 1].quarters <= at + roundingQuarters)
            ++current;
        bars.push_back(Bar::of(meters[current].meter, number++));
        if (current + 1 == meters.size())
            break;
        bars.back().beats =
            std::min(bars.back().beats, (meters[current + 1].quarters - at) / bars.back().quartersPerBeat);
    }
    return {bars, start};
}

std::vector<double> onsetQuarters(const formats::MidiFile& file) {
    std::vector<double> onsets = file.score.onsets();
    if (judgeTiming(file) == MidiTiming::OnGrid)
        return onsets;
    // The notes are beside the beats, so the beats are where the tempo changes, and at both ends.
    const auto nearestBeat = [](double quarters) { return std::round(2 * quarters) / 2; };
    const double first = nearestBeat(onsets.front());
    const double last = nearestBeat(onsets.back());
    std::vector<double> beats = tempoChanges(file, first + playedQuarters, last - playedQuarters);
    beats.insert(beats.begin(), first);
    beats.push_back(last);
    return beats;
}

} // namespace

MidiTiming judgeTiming(const formats::MidiFile& file) {
    constexpr double writtenQuarters = 0.006;
    const std::vector<double> onsets = file.score.onsets();
    if (file.ticksPerQuarter == 0 || onsets.empty())
        return MidiTiming::Live;
    const bool follows = mapFollowsNotes(file, onsets);
    // Under a fitted map some notes sit on the beats by construction, so only a near-complete fit counts.
    const auto isWritten = [&](double place) {
        return std::abs(place * 24 - std::round(place * 24)) <= 24 * writtenQuarters;
    };
    const bool nearlyAll = 10 * std::ranges::count_if(onsets, isWritten) >= 8 * std::ssize(onsets);
    if (sitsOnGrid(onsets, file.ticksPerQuarter, writtenQuarters, {1, 2, 3, 4, 6, 8, 12}) && (!follows || nearlyAll))
        return MidiTiming::OnGrid;
    return follows ? MidiTiming::BeatsMapped : MidiTiming::Live;
}

Timeline timelineOfGrid(const formats::MidiFile& file, const MeterChoice& choice) {
    const std::vector<double> quarters = onsetQuarters(file);
    const bool overruled = choice.meter && std::ranges::none_of(file.meters, [&](const formats::MeterChange& change) {
                               return change.meter == *choice.meter;
                           });
    const auto [written, start] =
        barsOfSignatures(overruled ? std::vector<formats::MeterChange>{{0, *choice.meter}} : file.meters,
                         quarters.front(), quarters.back());
    BarGrid bars(written);
    double firstBeat = bars.beatAtQuarters(quarters.front() - start);

    const Timeline own({0.0}, {firstBeat}, bars, firstBeat);
    const Bar shape = choice.meter ? Bar::of(*choice.meter, 1) : Bar::of(own.openingBar().meter, 1);
    const double pickup = choice.pickupBeats.value_or(own.pickupBeats());
    if (shape.meter != own.openingBar().meter || std::abs(pickup - own.pickupBeats()) > pickupTolerance)
        std::tie(bars, firstBeat) = regularBars(shape, pickup);

    std::vector<double> seconds;
    std::vector<double> beats;
    for (const double place : quarters) {
        seconds.push_back(readPolyline(file.mapQuarters, file.mapSeconds, place));
        beats.push_back(bars.beatAtQuarters(place - quarters.front() + bars.quartersAt(firstBeat)));
    }
    return {std::move(seconds), std::move(beats), std::move(bars), firstBeat};
}

} // namespace agogic::align

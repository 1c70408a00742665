#include "core/comparison/timing_table.h"

#include "core/align/beats/beat_times.h"
#include "core/analysis/beat_faults.h"
#include "core/analysis/phrasing/phrase_series.h"
#include "core/base/interpolation.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/document/correspondence.h"
#include "core/music/score_map.h"

namespace agogic::comparison {
namespace {

constexpr double sameBeat = 1e-4;

/// The first of those that reach furthest, to within a bar, with the fewest breaks.
RecordingPtr chooseGuide(std::span<const RecordingPtr> recordings) {
    const auto reachOf = [](const RecordingPtr& recording) {
        const Timeline& timeline = *recording->timeline;
        const Bar bar = timeline.openingBar();
        return (timeline.positionAt(timeline.span().to) - timeline.positionAt(timeline.span().from)) /
               (bar.beats * bar.quartersPerBeat);
    };
    const double furthest = reachOf(*std::ranges::max_element(recordings, {}, reachOf));
    return *std::ranges::min_element(recordings, {}, [&](const RecordingPtr& recording) {
        const double reach = reachOf(recording);
        return std::tuple(reach < furthest - 1, recording->timeline->breaks().size(), -std::round(1e3 * reach));
    });
}

std::vector<double> edgesOf(const Recording& guide, Priors priors) {
    constexpr std::size_t fewestEdges = 8;
    const Timeline& timeline = *guide.timeline;
    // Slow music is taken in parts of a beat, if its onsets come that often.
    double step = analysis::phraseStep(timeline, priors);
    while (step < 1 && step < median(differences(timeline.beats())) - sameBeat)
        step *= 2;
    std::vector<double> edges = timeline.beatGrid(step);
    if ((priors == Priors::Paper && guide.beatOrigin == BeatOrigin::File) || edges.size() < fewestEdges)
        edges.assign(timeline.beats().begin(), timeline.beats().end());
    return edges;
}

bool hasOnsetAt(const Timeline& timeline, double beat) {
    return std::abs(timeline.beats()[align::beats::nearestBeat(timeline.beats(), beat)] - beat) < sameBeat;
}

CellQuality qualityOf(const Timeline& timeline, BeatRange own, std::span<const BeatRange> faults) {
    const auto overlaps = [&](BeatRange other) {
        return other.from < own.to - sameBeat && other.to > own.from + sameBeat;
    };
    if (!(own.from > timeline.span().from - sameBeat && own.to < timeline.span().to + sameBeat))
        return CellQuality::Absent;
    if (const auto gap = std::ranges::find_if(timeline.breaks(), overlaps, &Break::beats);
        gap != timeline.breaks().end())
        return gap->kind == Break::Kind::Stop && !timeline.partsMovements(*gap) ? CellQuality::Missing
                                                                                : CellQuality::Absent;
    const auto fault =
        std::ranges::partition_point(faults, [&](BeatRange each) { return each.to <= own.from + sameBeat; });
    return fault != faults.end() && overlaps(*fault) ? CellQuality::Impossible : CellQuality::Good;
}

} // namespace

TimingTable::TimingTable(std::span<const RecordingPtr> recordings, Priors priors)
    : priors_(priors), guide_(chooseGuide(recordings)), edges_(edgesOf(*guide_, priors)) {
    for (const RecordingPtr& recording : recordings)
        rows_.push_back(rowFor(recording));
    markMissingCells();
}

TimingRow TimingTable::rowFor(const RecordingPtr& recording) const {
    const Timeline& axis = *guide_->timeline;
    const Timeline& timeline = *recording->timeline;
    const bool isByScore = shareScore(axis, timeline) && !takeSameRoute(axis, timeline);
    const std::vector<BeatRange> faults = analysis::impossibleBeats(*recording);
    TimingRow row{recording, {}, shareScore(axis, timeline) ? 1 : 1 / likelyBeatRatio(axis, timeline)};
    const double origin = timeline.beatAtPosition(0);
    const double axisOrigin = axis.beatAtPosition(0);
    for (std::size_t cell = 0; cell < cellCount(); ++cell) {
        const double half = beatsOf(cell).length() / 2;
        row.starts.push_back(isByScore ? sharedBeat(axis, timeline, edges_[cell] + half).value_or(NAN) - half
                                       : origin + (edges_[cell] - axisOrigin) * row.beatsInAxisBeat);
        const BeatRange own = ownBeatsOf(row, cell);
        row.qualities.push_back(qualityOf(timeline, own, faults));
        row.seconds.push_back(row.qualities.back() == CellQuality::Absent
                                  ? NAN
                                  : timeline.secondsAt(own.to) - timeline.secondsAt(own.from));
    }
    return row;
}

/// A beat with no onset may be a long note. It is a gap in a table if most of the others have one there.
void TimingTable::markMissingCells() {
    for (std::size_t cell = 0; cell < cellCount(); ++cell) {
        std::vector<TimingRow*> lacking;
        std::size_t whole = 0;
        for (TimingRow& row : rows_) {
            const BeatRange own = ownBeatsOf(row, cell);
            if (row.qualities[cell] != CellQuality::Good || row.recording->beatOrigin != BeatOrigin::File)
                continue;
            if (hasOnsetAt(*row.recording->timeline, own.from) && hasOnsetAt(*row.recording->timeline, own.to))
                ++whole;
            else
                lacking.push_back(&row);
        }
        for (std::size_t i = 0; whole >= lacking.size() && i < lacking.size(); ++i)
            lacking[i]->qualities[cell] = CellQuality::Missing;
    }
}

std::optional<std::size_t> TimingTable::rowOf(const Recording& recording) const {
    const auto found =
        std::ranges::find_if(rows_, [&](const TimingRow& row) { return row.recording->isSameTake(recording); });
    return found == rows_.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - rows_.begin()));
}

std::size_t TimingTable::cellAt(double axisBeat) const {
    return pieceAt(edges_, axisBeat + roundingError);
}

std::vector<double> TimingTable::tempiOf(const TimingRow& row) const {
    std::vector<double> tempi(cellCount());
    for (std::size_t cell = 0; cell < tempi.size(); ++cell)
        tempi[cell] = isUsable(row, cell) ? 60 * beatsOf(cell).length() / row.seconds[cell] : NAN;
    return tempi;
}

double TimingTable::ownBeatAt(const TimingRow& row, double axisBeat) const {
    const std::size_t cell = cellAt(axisBeat);
    const auto wasPlayed = [&](std::size_t each) {
        return each < cellCount() && row.qualities[each] != CellQuality::Absent;
    };
    if (wasPlayed(cell))
        return row.starts[cell] + (axisBeat - edges_[cell]) * row.beatsInAxisBeat;
    for (std::size_t distance = 1; distance < cellCount(); ++distance) {
        if (wasPlayed(cell + distance))
            return row.starts[cell + distance];
        if (wasPlayed(cell - distance))
            return ownBeatsOf(row, cell - distance).to;
    }
    return row.recording->timeline->span().from;
}

double TimingTable::axisBeatAt(const TimingRow& row, double ownBeat) const {
    double nearest = HUGE_VAL;
    double axisBeat = edges_.front();
    for (std::size_t cell = 0; cell < cellCount() && nearest > 0; ++cell) {
        if (row.qualities[cell] == CellQuality::Absent)
            continue;
        const BeatRange own = ownBeatsOf(row, cell);
        const double inside = std::clamp<double>(ownBeat, own.from, own.to);
        if (std::abs(inside - ownBeat) < nearest) {
            nearest = std::abs(inside - ownBeat);
            axisBeat = edges_[cell] + (inside - own.from) / row.beatsInAxisBeat;
        }
    }
    return axisBeat;
}

} // namespace agogic::comparison

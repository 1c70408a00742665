#include "core/align/table_timeline.h"

#include "core/base/statistics.h"

#include <cmath>
#include <deque>
#include <map>

namespace agogic::align {
namespace {

Timeline fromTempi(const formats::OnsetTable& table, const TableLayout& layout, const formats::TableSeries& tempi) {
    constexpr double slowest = 0.1;
    constexpr double fastest = 1e5;
    std::vector<double> seconds{0};
    std::vector<double> beats{layout.beats.front()};
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const bool isLast = row + 1 == table.rows.size();
        if (isLast && std::isnan(tempi.values[row]))
            break;
        if (!(tempi.values[row] > slowest && tempi.values[row] < fastest))
            throw FileError(table.path, table.rows[row].line, Text::tr("the tempo is missing or impossible."));
        const double next = isLast ? std::floor(layout.beats[row]) + 1 : layout.beats[row + 1];
        if (next > beats.back()) {
            seconds.push_back(seconds.back() + 60 * (next - beats.back()) / tempi.values[row]);
            beats.push_back(next);
        }
    }
    return {std::move(seconds), std::move(beats), layout.bars, layout.beats.front()};
}

/// Counts the rows that share one oddity, for a single warning.
struct RowWarning {
    int count = 0;
    int firstLine = 0;

    void note(int line) { firstLine = count++ == 0 ? line : firstLine; }
    void report(const Message& text, Messages& warnings) const {
        if (count > 0)
            warnings.push_back(text.arg(count).arg(firstLine));
    }
};

std::vector<double> beatsByName(const formats::OnsetTable& loudnessTable, const std::vector<formats::TableRow>& rows,
                                std::span<const double> rowBeats) {
    // A repeated bar keeps its number, so each name stands for a queue of places.
    const auto nameOf = [](const formats::TableRow& row) { return std::pair(row.bar, std::lround(row.beat * 100)); };
    std::map<std::pair<int, long>, std::deque<double>> places;
    for (std::size_t row = 0; row < rows.size(); ++row)
        places[nameOf(rows[row])].push_back(rowBeats[row]);
    std::vector<double> beats;
    for (const formats::TableRow& row : loudnessTable.rows) {
        std::deque<double>& queue = places[nameOf(row)];
        beats.push_back(queue.empty() ? NAN : queue.front());
        if (!queue.empty())
            queue.pop_front();
    }
    return beats;
}

/// A break reaches from the last onset before its row to the first from there on.
std::vector<Break> breaksOf(const formats::OnsetTable& table, const TableLayout& layout,
                            const std::vector<double>& beats) {
    std::vector<Break> breaks;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const std::optional<Break::Kind>& kind = table.rows[row].resumes;
        const auto next = kind ? std::ranges::lower_bound(beats, layout.beats[row]) : beats.end();
        if (kind && next != beats.begin() && next != beats.end() && (breaks.empty() || breaks.back().beats.to < *next))
            breaks.push_back({*kind, {*(next - 1), *next}});
    }
    return breaks;
}

/// As a table of times would name them.
std::vector<formats::TableRow> rowsOf(const Timeline& timeline) {
    std::vector<formats::TableRow> rows;
    for (const double beat : timeline.beats())
        rows.push_back({0, timeline.bars().placeOf(beat).bar, timeline.bars().placeOf(beat).beat});
    return rows;
}

} // namespace

Timeline timelineOfColumn(const formats::OnsetTable& table, const TableLayout& layout,
                          const formats::TableSeries& times, Messages& warnings) {
    if (times.fault)
        throw FileError(*times.fault);
    if (!times.ownRows.empty()) {
        const formats::OnsetTable own{table.path, table.placing, times.ownRows, {{times.performer, times.values}}};
        return timelineOfColumn(own, layOutTable(own, layout.choice), own.times.front(), warnings);
    }
    if (table.timesAreTempi)
        return fromTempi(table, layout, times);

    constexpr double sameInstantSeconds = 1e-6;
    std::vector<double> seconds;
    std::vector<double> beats;
    RowWarning missing;
    RowWarning chordNotes;
    RowWarning simultaneous;
    for (std::size_t row = 0; row < table.rows.size();) {
        const int line = table.rows[row].line;
        const double beat = layout.beats[row];
        std::vector<double> chord;
        for (; row < table.rows.size() && layout.beats[row] == beat; ++row) {
            if (!std::isnan(times.values[row]))
                chord.push_back(times.values[row]);
        }
        if (chord.size() > 1)
            chordNotes.note(line);
        const double time = median(chord);
        if (chord.empty()) {
            missing.note(line);
        } else if (seconds.empty() || time > seconds.back() + sameInstantSeconds) {
            seconds.push_back(time);
            beats.push_back(beat);
        } else if (time >= seconds.back()) {
            simultaneous.note(line);
        } else {
            throw FileError(table.path, line,
                            Text::tr("time runs backwards, from %1 s to %2 s.").arg(seconds.back()).arg(time));
        }
    }
    constexpr double mostHours = 24;
    if (seconds.empty())
        throw FileError(table.path, Text::tr("it has too few onsets to analyse: none."));
    if (std::max(std::abs(seconds.front()), seconds.back()) > mostHours * 3600)
        throw FileError(table.path, Text::tr("its times run to more than %1 hours.").arg(mostHours));

    missing.report(Message::tr("Onsets with no time were left out: %1, the first on line %2."), warnings);
    chordNotes.report(Message::tr("Beats with several rows take the median time: %1, the first on line %2."), warnings);
    simultaneous.report(
        Message::tr("Onsets at the same time as the one before were left out: %1, the first on line %2."), warnings);
    std::vector<Break> breaks = breaksOf(table, layout, beats);
    return Timeline(std::move(seconds), std::move(beats), layout.bars, layout.beats.front())
        .withBreaks(std::move(breaks));
}

LoudnessCurve joinLoudness(const formats::OnsetTable& loudnessTable, const formats::TableSeries& loudness,
                           const formats::OnsetTable* timesTable, const TableLayout* layout, const Timeline& timeline) {
    if (loudness.fault)
        throw FileError(*loudness.fault);
    const auto namesBars = [](const formats::OnsetTable& table) {
        return table.placing == formats::Placing::BarAndBeat || table.placing == formats::Placing::CountedBeats;
    };

    std::vector<double> beats;
    if (timesTable == &loudnessTable) {
        beats = layout->beats;
    } else if (namesBars(loudnessTable) && timesTable != nullptr && namesBars(*timesTable)) {
        const bool sharesRows = std::ranges::all_of(
            timesTable->times, [](const formats::TableSeries& times) { return times.ownRows.empty(); });
        beats = sharesRows ? beatsByName(loudnessTable, timesTable->rows, layout->beats)
                           : beatsByName(loudnessTable, rowsOf(timeline), timeline.beats());
    } else if (loudnessTable.times.size() == 1 && !loudnessTable.timesAreTempi) {
        for (const double seconds : loudnessTable.times.front().values)
            beats.push_back(timeline.beatAt(seconds));
    } else if (namesBars(loudnessTable)) {
        const TableLayout own = layOutTable(loudnessTable, {});
        for (const double beat : own.beats)
            beats.push_back(beat - own.beats.front() + timeline.beatAtPosition(0));
    } else if (loudness.values.size() == timeline.size() || loudness.values.size() + 1 == timeline.size()) {
        beats.assign(timeline.beats().begin(), timeline.beats().end());
    }

    LoudnessCurve curve;
    for (std::size_t row = 0; row < std::min(beats.size(), loudness.values.size()); ++row) {
        const bool inside = beats[row] > timeline.span().from - 1 && beats[row] < timeline.span().to + 1;
        if (inside && !std::isnan(loudness.values[row]) && (curve.beats.empty() || beats[row] > curve.beats.back())) {
            curve.beats.push_back(beats[row]);
            curve.levels.push_back(loudness.values[row]);
        }
    }
    const bool coversHalf =
        curve.beats.size() > 1 && 2 * (curve.beats.back() - curve.beats.front()) > timeline.span().length();
    if (!coversHalf || 2 * curve.beats.size() < loudness.values.size())
        throw FileError(loudnessTable.path, Message::tr("its rows do not have the same bars and beats as the times."));
    return curve;
}

} // namespace agogic::align

#include "core/align/table_layout.h"

#include "core/align/bar_lengths.h"
#include "core/music/timeline.h"

#include "core/base/tolerances.h"
#include <algorithm>
#include <cmath>
#include <map>
#include <span>

namespace agogic::align {
namespace {

/// A table gives beats in a bar but not their note value. Six, nine and twelve are usually eighths.
Bar barOfBeats(int beats) {
    const Meter compound{beats, 8};
    return {1, compound.isCompound() ? compound : Meter{beats, 4}, static_cast<double>(beats),
            compound.isCompound() ? 0.5 : 1};
}

/// A bar with as many beats as were counted in it, under a stated metre whose beat is `quartersPerBeat` long.
Bar barUnder(Meter meter, double quartersPerBeat, int beats) {
    const double numerator = beats * quartersPerBeat * meter.denominator / 4;
    return {1,
            {std::max(1, static_cast<int>(std::lround(numerator))), meter.denominator},
            static_cast<double>(beats),
            quartersPerBeat};
}

/// The note value that a table counts in, if it has `beats` of them in a bar of this metre.
std::optional<double> countedValue(Meter meter, int beats) {
    const bool inThrees = meter.numerator > 3 && meter.numerator == 3 * beats;
    return beats == meter.numerator || inThrees ? std::optional(meter.quartersPerBar() / beats) : std::nullopt;
}

int usualLength(std::span<const WrittenBar> bars) {
    std::map<int, int> counts;
    for (const WrittenBar& bar : bars)
        ++counts[bar.beats];
    return std::ranges::max_element(counts, {}, [](const auto& count) { return std::pair(count.second, count.first); })
        ->first;
}

TableLayout fromWrittenBars(const formats::OnsetTable& table, const std::vector<WrittenBar>& written,
                            std::optional<Meter> chosen) {
    const auto stated =
        std::ranges::find_if(table.rows, [](const formats::TableRow& row) { return row.meter.has_value(); });
    std::optional<Meter> meter = chosen || stated == table.rows.end() ? chosen : stated->meter;
    const int usual = usualLength(written);

    TableLayout layout;
    std::vector<Bar> bars;
    double start = 0;
    for (const WrittenBar& bar : written) {
        for (std::size_t row = bar.firstRow; row < bar.endRow; ++row) {
            layout.beats.push_back(start + bar.pickupShift + table.rows[row].beat - 1);
            if (!chosen && table.rows[row].meter)
                meter = table.rows[row].meter;
        }
        if (meter) {
            const double value = countedValue(*meter, bar.beats)
                                     .value_or(countedValue(*meter, usual).value_or(meter->quartersPerBeat()));
            bars.push_back(barUnder(*meter, value, bar.beats));
        } else {
            const Bar shape = barOfBeats(usual);
            bars.push_back(barUnder(shape.meter, shape.quartersPerBeat, bar.beats));
        }
        bars.back().number = bar.number;
        bars.back().pass = table.rows[bar.endRow - 1].pass;
        if (const int movement = table.rows[bar.firstRow].movement; movement > 0)
            bars.back().movement = Movement::untitled(movement);
        start += bar.beats;
    }
    layout.bars = BarGrid(std::move(bars));
    return layout;
}

/// Keeps the beats between the rows, and draws new bar lines.
void rebar(TableLayout& layout, const Bar& shape, double pickupBeats) {
    auto [bars, firstBeat] = regularBars(shape, pickupBeats);
    const double shift = firstBeat - layout.beats.front();
    for (double& beat : layout.beats)
        beat += shift;
    layout.bars = std::move(bars);
}

TableLayout fromBarsAndBeats(const formats::OnsetTable& table, const MeterChoice& choice) {
    std::vector<WrittenBar> written = findWrittenBars(table);
    bool meterFits = !choice.meter || countedValue(*choice.meter, usualLength(written));
    if (!meterFits && !listsEveryBeat(table) && usualLength(written) < choice.meter->numerator) {
        // The last beats of the bar never have an onset, so the table could not show them.
        for (WrittenBar& bar : written) {
            const int added = std::max(0, choice.meter->numerator - bar.beats);
            bar.beats += added;
            bar.pickupShift += bar.pickupShift > 0 ? added : 0;
        }
        meterFits = true;
    }

    TableLayout layout = fromWrittenBars(table, written, meterFits ? choice.meter : std::nullopt);
    const double firstBeat = layout.beats.front();
    const double ownPickup = firstBeat > 0 ? layout.bars.bar(0).beats - firstBeat : 0;
    const double pickup = choice.pickupBeats.value_or(ownPickup);
    if (!meterFits)
        rebar(layout, Bar::of(*choice.meter, 1), pickup);
    else if (std::abs(pickup - ownPickup) > pickupTolerance)
        rebar(layout, layout.bars.bar(firstBeat > 0 ? 1 : 0), pickup);
    return layout;
}

TableLayout fromCount(const formats::OnsetTable& table, const MeterChoice& choice) {
    Bar shape = Bar::of(choice.meter.value_or(Meter{}), 1);
    TableLayout layout{{}, {}, MeterOrigin::Assumed};
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const formats::TableRow& row = table.rows[i];
        const int barsOn = i == 0 ? 0 : std::max(1, row.bar - table.rows[i - 1].bar);
        if (table.placing == formats::Placing::Bars)
            layout.beats.push_back((i == 0 ? 0 : layout.beats.back()) + barsOn * shape.beats);
        else
            layout.beats.push_back(table.placing == formats::Placing::Quarters ? row.beat / shape.quartersPerBeat
                                                                               : row.beat);
    }
    if (table.placing == formats::Placing::Bars) {
        shape.number = table.rows.front().bar;
        layout.bars = BarGrid({shape});
    } else {
        rebar(layout, shape, choice.pickupBeats.value_or(0));
    }
    return layout;
}

} // namespace

std::pair<BarGrid, double> regularBars(Bar shape, double pickupBeats) {
    const double pickup = std::fmod(pickupBeats, shape.beats);
    shape.number = pickup > 0 ? 0 : 1;
    return {BarGrid({shape}), pickup > 0 ? shape.beats - pickup : 0};
}

TableLayout layOutTable(const formats::OnsetTable& table, const MeterChoice& choice) {
    const bool hasBars =
        table.placing == formats::Placing::BarAndBeat || table.placing == formats::Placing::CountedBeats;
    TableLayout layout = hasBars ? fromBarsAndBeats(table, choice) : fromCount(table, choice);
    layout.choice = choice;
    if (choice.meter)
        layout.meterOrigin = MeterOrigin::Chosen;

    for (std::size_t row = 1; row < layout.beats.size(); ++row) {
        if (layout.beats[row] < layout.beats[row - 1])
            throw FileError(
                table.path, table.rows[row].line,
                Text::tr("this beat comes before the one in the row above. Put the rows in the order played."));
        if (layout.beats[row] > Timeline::mostBeats)
            throw FileError(table.path, table.rows[row].line, Text::tr("the piece is longer than a million beats."));
    }
    return layout;
}

} // namespace agogic::align

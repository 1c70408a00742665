#pragma once

#include "core/music/meter.h"
#include "core/music/movement.h"
#include "core/music/units.h"

#include <vector>

namespace agogic {
inline namespace music {

struct Bar {
    int number = 1;
    Meter meter;
    double beats = 4;
    /// Not always the metre's own beat: a table may count 6/8 in eighths.
    double quartersPerBeat = 1;
    /// 2 the second time through.
    int pass = 1;
    Movement movement;

    [[nodiscard]] static Bar of(Meter meter, int number) {
        return {number, meter, static_cast<double>(meter.beatsPerBar()), meter.quartersPerBeat()};
    }
    bool operator==(const Bar&) const = default;
};

/// A place as musicians name it. The beat counts from 1.
struct BarBeat {
    int bar = 1;
    double beat = 1;
    int pass = 1;
    /// As `Movement::number`.
    int movement = 0;
};

/// The bars of a piece in the order played. A "beat" here is a running count that is 0 at the first bar's downbeat;
/// a pickup is the end of a whole first bar. Beyond either end, the nearest bar repeats.
class BarGrid {
public:
    BarGrid() : BarGrid({Bar{}}) {}
    explicit BarGrid(std::vector<Bar> bars);

    /// The bars that it was made from.
    [[nodiscard]] const std::vector<Bar>& givenBars() const { return bars_; }

    [[nodiscard]] int indexAt(Beats beat) const;
    [[nodiscard]] Bar bar(int index) const;
    [[nodiscard]] Bar barAt(Beats beat) const { return bar(indexAt(beat)); }
    [[nodiscard]] Beats startOf(int index) const;
    [[nodiscard]] BarBeat placeOf(Beats beat) const;

    [[nodiscard]] Quarters quartersAt(Beats beat) const;
    [[nodiscard]] Beats beatAtQuarters(Quarters quarters) const;

    bool operator==(const BarGrid&) const = default;

private:
    [[nodiscard]] std::size_t nearestStored(int index) const;

    std::vector<Bar> bars_;
    std::vector<double> startBeats_;
    std::vector<double> startQuarters_;
};

} // namespace music
} // namespace agogic

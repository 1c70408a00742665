#include "widgets/charts/time_ticks.h"

#include "core/document/wording.h"

#include "core/base/tolerances.h"
#include <cmath>
#include <utility>

namespace agogic::widgets {

std::vector<Tick> barTicks(const ViewState& view, double pixels, double leastPixelsApart) {
    const BarGrid& bars = view.scene()->timeline.bars();
    const BeatRange visible = view.visible();
    const int first = bars.indexAt(visible.from);
    const int last = bars.indexAt(visible.to - beatInset);
    int step = 1;
    while (step <= last - first && step * pixels / (last - first + 1) < leastPixelsApart)
        step *= 2;
    std::vector<Tick> ticks;
    const double leastBeatsApart = 0.6 * leastPixelsApart * visible.length() / pixels;
    // The first bar that is shown of each movement bears its name, and needs more room.
    constexpr double namePixelsPerLetter = 6;
    int namedMovement = 0;
    double nameEnd = -HUGE_VAL;
    for (int index = first; index <= last; ++index) {
        // A score's numbers may pass over the round one, as where both halves of a split bar are counted.
        const auto groupOf = [&](int bar) { return std::floor((bars.bar(bar).number - 1.0) / step); };
        const bool isRound = step == 1 || groupOf(index) != groupOf(index - 1);
        const double beat = bars.startOf(index);
        const Bar bar = bars.bar(index);
        const bool opens = bar.movement != bars.bar(index - 1).movement;
        const bool isCrowded = !ticks.empty() && beat <= ticks.back().value + leastBeatsApart;
        if ((!opens && (!isRound || isCrowded)) || beat <= visible.from - beatTolerance || beat <= nameEnd)
            continue;
        if (isCrowded)
            ticks.pop_back();
        const bool isNamed = std::exchange(namedMovement, bar.movement.number) != bar.movement.number;
        ticks.push_back({beat, isNamed ? barLabel(bar) : barNumberLabel(bar)});
        if (isNamed)
            nameEnd = beat + namePixelsPerLetter * static_cast<double>(ticks.back().label.size() + 2) *
                                 visible.length() / pixels;
    }
    return ticks;
}

namespace {

/// On the bar lines, which stand a little before the notes of the downbeat.
std::vector<Tick> notationTicks(const ViewState& view, double pixels, double leastPixelsApart) {
    const analysis::PlayedScore& score = *view.scene()->playedScore;
    std::vector<Tick> ticks = barTicks(view, pixels, leastPixelsApart);
    for (Tick& tick : ticks) {
        const std::size_t index = score.occurrenceAt(tick.value);
        const bool opensMeasure = std::abs(score.occurrences()[index].beats.from - tick.value) < beatInset;
        tick.value = opensMeasure ? view.line()->startOf(index) : view.axisAt(tick.value);
    }
    return ticks;
}

} // namespace

std::vector<Tick> timeTicks(const ViewState& view, double pixels) {
    constexpr double leastPixelsApart = 44;
    if (!view.showsSeconds()) {
        const Scene& scene = *view.scene();
        if (view.showsNotation())
            return notationTicks(view, pixels, leastPixelsApart / 2);
        if (!scene.recording->areBarsUnsure)
            return barTicks(view, pixels, leastPixelsApart);
        std::vector<Tick> ticks = barTicks(view, pixels, 1.4 * leastPixelsApart);
        for (Tick& tick : ticks)
            tick.label = clockText(scene.timeline.secondsAt(tick.value));
        return ticks;
    }
    const double from = std::max(0.0, view.axisAt(view.visible().from));
    const double to = view.axisAt(view.visible().to);
    int step = 1;
    for (const int round : {2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600, 7200})
        step = step * pixels < 1.4 * leastPixelsApart * (to - from) ? round : step;
    std::vector<Tick> ticks;
    for (int seconds = step * static_cast<int>(std::ceil(from / step)); seconds <= to; seconds += step)
        ticks.push_back({static_cast<double>(seconds), clockText(seconds)});
    return ticks;
}

} // namespace agogic::widgets

#include "core/formats/scores/match_bars.h"

#include "core/base/messages/limits.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace agogic::formats {
namespace {

/// Starts that are this close, in beats, are one.
constexpr double sameStart = 1e-3;

/// The files round thirds and the like to four places.
double unrounded(double beats) {
    constexpr double writtenBeatError = 1.1e-4;
    constexpr double divisions = 1680;
    const double nearest = std::round(beats * divisions) / divisions;
    return std::abs(nearest - beats) < writtenBeatError ? nearest : beats;
}

class MatchBars {
    using Line = std::vector<ScoreLine>::const_iterator;

public:
    MatchBars(const std::vector<ScoreLine>& lines, const std::map<double, Meter>& meters)
        : lines_(lines), meters_(meters), countsInDenominator_(countsInDenominator()) {}

    [[nodiscard]] Notation layOut(const QString& path) const {
        Notation notation;
        const double firstBar = meterAt(lines_.front().start).numerator;
        double start = firstBar * std::floor((lines_.front().start + sameStart) / firstBar);
        std::map<std::pair<int, int>, int> passes;
        for (auto line = lines_.begin(); line != lines_.end();) {
            const Meter meter = meterAt(start);
            const double quartersPerBeat = 4.0 / meter.denominator;
            const bool isEmpty = line->start > start + meter.numerator - sameStart &&
                                 std::abs(barStartOf(*line).value_or(HUGE_VAL) - start) > sameStart;
            const double end = isEmpty ? start + meter.numerator : endOfBar(line, start, meter.numerator);
            Measure measure{line->bar, meter};
            if (line->movement > 0)
                measure.movement = Movement::untitled(line->movement);
            if (isEmpty && !notation.empty()) {
                measure.number = std::min(notation.back().number, std::numeric_limits<int>::max() - 1) + 1;
                measure.movement = notation.back().movement;
            }
            for (; line != lines_.end() && line->start < end - sameStart; ++line) {
                measure.notes.push_back(line->note);
                measure.notes.back().position = unrounded(std::max(0.0, line->start - start)) * quartersPerBeat;
                measure.notes.back().length = unrounded(line->end - line->start) * quartersPerBeat;
            }
            measure.length = unrounded(end - start) * quartersPerBeat;
            measure.earlierPasses = passes[{measure.movement.number, measure.number}]++;
            notation.push_back(std::move(measure));
            checkLimit(path, Limit::Bars, std::ssize(notation));
            start = end;
        }
        return notation;
    }

private:
    [[nodiscard]] Meter meterAt(double beat) const {
        const auto after = meters_.upper_bound(beat + sameStart);
        return (after == meters_.begin() ? after : std::prev(after))->second;
    }

    [[nodiscard]] double beatsIntoBar(const ScoreLine& line) const {
        return line.beat - 1 + line.offset * meterAt(line.start).denominator;
    }

    /// A bar that is repeated by itself has the same number, but its beats begin again.
    [[nodiscard]] static bool goesOn(const ScoreLine& line, const ScoreLine& next) {
        return next.bar == line.bar && next.movement == line.movement &&
               (next.start < line.start + sameStart ||
                std::pair(next.beat, next.offset) > std::pair(line.beat, line.offset));
    }

    /// Some files count the beats of a bar in quarter notes, whatever the metre.
    [[nodiscard]] bool countsInDenominator() const {
        int agreeing = 0;
        int all = 0;
        for (auto line = lines_.begin(); line + 1 != lines_.end(); ++line) {
            if (goesOn(line[0], line[1]) && line[1].beat != line[0].beat) {
                ++all;
                const double step = beatsIntoBar(line[1]) - beatsIntoBar(line[0]);
                agreeing += std::abs(line[1].start - line[0].start - step) < sameStart ? 1 : 0;
            }
        }
        return 10 * agreeing >= 9 * all;
    }

    [[nodiscard]] std::optional<double> barStartOf(const ScoreLine& line) const {
        return countsInDenominator_ || line.beat == 1 ? std::optional(line.start - beatsIntoBar(line)) : std::nullopt;
    }

    /// Of the bar that holds this line, which is its first.
    [[nodiscard]] double endOfBar(Line first, double start, double wholeBeats) const {
        const double regular = start + wholeBeats;
        auto next = first + 1;
        for (; next != lines_.end(); ++next) {
            const bool isInside =
                next->start < regular - sameStart && next->bar == first->bar && next->movement == first->movement;
            if (!isInside && !goesOn(next[-1], *next) && next->start > next[-1].start + sameStart)
                break;
        }
        const ScoreLine& last = next[-1];
        const bool isOverlong = last.start > regular - sameStart;
        const double filled = isOverlong ? std::max(last.end, last.start + 2 * sameStart) : regular;
        if (next == lines_.end())
            return filled;
        if (next->movement != first->movement)
            return next->start;
        const std::optional<double> stated = barStartOf(*next);
        if (!stated || *stated < last.start + sameStart || *stated > next->start + sameStart)
            return std::min(filled, next->start);
        // Bars with no note in them may lie between.
        const bool isNeighbour = next->bar == qint64{first->bar} + 1 || *stated < filled + wholeBeats - sameStart;
        if (isNeighbour)
            return *stated;
        return isOverlong ? *stated - wholeBeats * std::floor((*stated - filled + sameStart) / wholeBeats) : regular;
    }

    const std::vector<ScoreLine>& lines_;
    const std::map<double, Meter>& meters_;
    bool countsInDenominator_;
};

} // namespace

Notation measuresOfLines(const QString& path, const std::vector<ScoreLine>& lines,
                         const std::map<double, Meter>& meters) {
    return MatchBars(lines, meters).layOut(path);
}

} // namespace agogic::formats

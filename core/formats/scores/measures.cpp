#include "core/formats/scores/measures.h"

#include "core/base/tolerances.h"

#include <QList>

#include <algorithm>
#include <cmath>

namespace agogic::formats {

Meter meterOf(const QByteArray& count, int unit) {
    Meter meter{0, unit};
    for (const QByteArray& part : count.split('+'))
        meter.numerator = std::min(meter.numerator + std::clamp(part.trimmed().toInt(), 0, 256), 256);
    return meter;
}

std::optional<Meter> sumOf(std::span<const Meter> meters) {
    Meter sum{0, 1};
    for (const Meter& meter : meters)
        sum.denominator = std::max(sum.denominator, meter.denominator);
    for (const Meter& meter : meters)
        sum.numerator += meter.numerator * sum.denominator / meter.denominator;
    return sum.isValid() ? std::optional(sum) : std::nullopt;
}

void mendLength(Measure& measure) {
    constexpr double roundingQuarters = 0.03;
    const double whole = measure.meter.quartersPerBar();
    if ((measure.length == 0 && measure.notes.empty()) || std::abs(measure.length - whole) < roundingQuarters)
        measure.length = whole;
}

std::optional<int> barNumberOf(QByteArrayView label) {
    constexpr int highest = 1'000'000;
    std::optional<int> number;
    for (const char digit : label) {
        if (digit < '0' || digit > '9')
            break;
        number = std::min(10 * number.value_or(0) + digit - '0', highest);
    }
    return number;
}

void numberMeasures(Notation& notation, std::span<FormSigns> forms, std::span<const std::optional<int>> stated) {
    int number = 0;
    // Of the bar so far.
    double filled = 0;
    for (std::size_t index = 0; index < notation.size(); ++index) {
        Measure& measure = notation[index];
        const double whole = measure.meter.quartersPerBar();
        const bool hasNext = index + 1 < notation.size() && !forms[index + 1].movementTitle;
        const int next = hasNext ? stated[index + 1].value_or(-1) : -1;
        if (stated[index]) {
            number = stated[index].value_or(0);
        } else if (index == 0 || forms[index].movementTitle) {
            const bool isPickup =
                hasNext && measure.length < std::min(whole, notation[index + 1].length) - positionTolerance;
            number = next > 0 ? next - 1 : static_cast<int>(!isPickup);
        } else if (next == number + 1 || (next != number + 2 && filled + measure.length < whole + positionTolerance)) {
            forms[index].isCounted = false;
        } else {
            // A rest of several bars may be one measure.
            const Measure& before = notation[index - 1];
            number += before.notes.empty()
                          ? static_cast<int>(std::clamp(before.length / before.meter.quartersPerBar(), 1.0, 1e3))
                          : 1;
        }
        filled = measure.length + (forms[index].isCounted ? 0 : filled);
        measure.number = number;
    }
}

} // namespace agogic::formats

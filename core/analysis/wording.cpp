#include "core/analysis/wording.h"

#include "core/io/cell_values.h"

#include <cmath>

namespace agogic {

QString placeText(const BarGrid& bars, double beat) {
    const BarBeat place = bars.placeOf(beat);
    return Text::tr("bar %1, beat %2").arg(place.bar).arg(static_cast<int>(place.beat));
}

QString barsText(const BarGrid& bars, BeatRange range) {
    const int first = bars.placeOf(range.from).bar;
    const int last = bars.placeOf(std::max(range.from, range.to - 1e-3)).bar;
    return first == last ? Text::tr("Bar %1").arg(first) : Text::tr("Bars %1 to %2").arg(first).arg(last);
}

QString clockText(double seconds) {
    const auto whole = static_cast<int>(std::max(0.0, seconds));
    return QStringLiteral("%1:%2").arg(whole / 60).arg(whole % 60, 2, 10, QChar(u'0'));
}

QString percentText(double share) {
    return Text::tr("%1%").arg(std::lround(100 * std::min(share, 1.0)));
}

QString stateText(TempoState state) {
    const std::array names{Text::tr("steady"), Text::tr("slowing"), Text::tr("speeding up"), Text::tr("stress")};
    return names[indexOf(state)];
}

QString featureText(Feature feature) {
    return feature == Feature::Tempo ? Text::tr("tempo") : Text::tr("loudness");
}

QString assumedMeterText(const Recording& recording) {
    if (!recording.timeline || recording.meterOrigin != MeterOrigin::Assumed)
        return {};
    return Text::tr("The file gives no metre, so %1 was assumed.")
        .arg(meterText(recording.timeline->openingBar().meter));
}

} // namespace agogic

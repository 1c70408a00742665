#include "core/analysis/wording.h"

#include "core/io/cell_values.h"

#include <cmath>

namespace agogic {

QCollator naturalCollator() {
    // Under the C locale a collator would ignore the numeric mode.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    return collator;
}

QString barLabel(const Bar& bar) {
    constexpr int mostPrimes = 3;
    if (bar.pass > mostPrimes + 1)
        return QStringLiteral("%1(%2)").arg(bar.number).arg(bar.pass);
    return QString::number(bar.number) + QString(bar.pass - 1, u'′');
}

QString breakText(const Timeline& timeline, const Break& gap) {
    if (gap.kind == Break::Kind::Stop)
        return Text::tr("Stops for %1 seconds")
            .arg(std::lround(timeline.secondsAt(gap.beats.to) - timeline.secondsAt(gap.beats.from)));
    return (gap.kind == Break::Kind::Restart ? Text::tr("Goes back to bar %1") : Text::tr("Skips to bar %1"))
        .arg(barLabel(timeline.bars().barAt(gap.beats.to)));
}

QString noteCountsText(const Alignment& alignment) {
    const std::size_t unheard = alignment.count(NoteLabel::Unheard);
    return Text::tr("%1 matched, %2 wrong, %3 extra, %4 missed")
               .arg(alignment.count(NoteLabel::Matched))
               .arg(alignment.count(NoteLabel::Wrong))
               .arg(alignment.count(NoteLabel::Extra))
               .arg(alignment.count(NoteLabel::Missed)) +
           (unheard > 0 ? Text::tr(", %1 not made out").arg(unheard) : QString());
}

QString placeText(const BarGrid& bars, double beat) {
    return Text::tr("bar %1, beat %2").arg(barLabel(bars.barAt(beat))).arg(static_cast<int>(bars.placeOf(beat).beat));
}

QString barsText(const BarGrid& bars, BeatRange range) {
    const QString first = barLabel(bars.barAt(range.from));
    const QString last = barLabel(bars.barAt(std::max(range.from, range.to - 1e-3)));
    return first == last ? Text::tr("Bar %1").arg(first) : Text::tr("Bars %1 to %2").arg(first, last);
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

QString remakeText(Remake remake) {
    const std::array names{Text::tr("smoothed"), Text::tr("dynamics smoothed"),
                           Text::tr("timing and dynamics smoothed"), Text::tr("dynamics predicted"),
                           Text::tr("synthetic timing")};
    return names[static_cast<std::size_t>(remake)];
}

QString settingsText(const ModelSettings& settings) {
    const std::array models{Text::tr("additive model"), Text::tr("multiplicative model"), Text::tr("intervals model")};
    const QString priors =
        settings.priors == Priors::Paper ? Text::tr("published priors") : Text::tr("adaptive priors");
    return models[static_cast<std::size_t>(settings.tempoModel())] + " · " +
           (settings.tempo.edits == PriorEdits{} ? priors : Text::tr("%1, edited").arg(priors));
}

QString assumedMeterText(const Recording& recording) {
    if (recording.beatOrigin == BeatOrigin::Estimated)
        return recording.sound ? Text::tr("The beats and bars are estimated from the sound.")
                               : Text::tr("The beats and bars are estimated from the notes.");
    if (!recording.timeline || recording.meterOrigin != MeterOrigin::Assumed)
        return {};
    return Text::tr("The file gives no metre, so %1 was assumed.")
        .arg(meterText(recording.timeline->openingBar().meter));
}

} // namespace agogic

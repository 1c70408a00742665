#include "core/document/wording.h"

#include "core/formats/text/cell_values.h"

#include "core/base/tolerances.h"
#include "core/document/note_names.h"
#include <cmath>
#include <numeric>

namespace agogic {
inline namespace document {

namespace {

/// Of the first bar and the last. A movement that holds both is named once.
std::pair<QString, QString> labelsOfEnds(const BarGrid& bars, BeatRange range) {
    const Bar first = bars.barAt(range.from);
    const Bar last = bars.barAt(std::max<double>(range.from, range.to - beatInset));
    const bool isNamedOnce = first.movement == last.movement && barLabel(first) != barLabel(last);
    return {isNamedOnce ? barNumberLabel(first) : barLabel(first), barLabel(last)};
}

} // namespace

QString barNumberLabel(const Bar& bar) {
    constexpr int mostPrimes = 3;
    if (bar.pass > mostPrimes + 1)
        return QStringLiteral("%1(%2)").arg(bar.number).arg(bar.pass);
    return QString::number(bar.number) + QString(bar.pass - 1, u'′');
}

QString barLabel(const Bar& bar) {
    return bar.movement.number == 0 ? barNumberLabel(bar)
                                    : barNumberLabel(bar) + " (" + QString::fromStdString(bar.movement.name) + u')';
}

QString movementsText(std::span<const Movement> movements) {
    QStringList texts;
    for (const Movement& movement : movements)
        texts.push_back(QString::number(movement.number) + " (" + QString::fromStdString(movement.name) + u')');
    texts.removeDuplicates();
    return texts.join(u", ");
}

Message breakText(const Timeline& timeline, const Break& gap) {
    if (timeline.partsMovements(gap))
        return Message::verbatim(QString::fromStdString(timeline.bars().barAt(gap.beats.to).movement.name));
    if (gap.kind == Break::Kind::Stop)
        return Message::tr("Stops for %1 seconds")
            .arg(std::lround(timeline.secondsAt(gap.beats.to) - timeline.secondsAt(gap.beats.from)));
    return (gap.kind == Break::Kind::Restart ? Message::tr("Goes back to bar %1") : Message::tr("Skips to bar %1"))
        .arg(barLabel(timeline.bars().barAt(gap.beats.to)));
}

Message breakText(const Recording& recording, const Break& gap) {
    if (!recording.areBarsUnsure || gap.kind == Break::Kind::Stop)
        return breakText(recording.knownTimeline(), gap);
    if (const std::optional<double> seconds = secondsGoneBackTo(recording, gap))
        return Message::tr("Goes back to %1").arg(clockText(*seconds));
    return gap.kind == Break::Kind::Restart ? Message::tr("Goes back") : Message::tr("Skips ahead");
}

std::optional<double> secondsGoneBackTo(const Recording& recording, const Break& gap) {
    const Timeline& timeline = recording.knownTimeline();
    if (gap.kind != Break::Kind::Restart)
        return std::nullopt;
    if (recording.beatOrigin == BeatOrigin::Estimated && recording.estimate) {
        const std::vector<align::Interruption>& all = recording.estimate->interruptions;
        const double middle =
            std::midpoint<double>(timeline.secondsAt(gap.beats.from), timeline.secondsAt(gap.beats.to));
        const auto found = std::ranges::min_element(all, {}, [&](const align::Interruption& each) {
            return std::abs(std::midpoint(each.lastSeconds, each.resumedSeconds) - middle);
        });
        return found == all.end() ? std::nullopt : found->backToSeconds;
    }
    const BarGrid& bars = timeline.bars();
    const BarBeat place = bars.placeOf(gap.beats.to);
    for (int index = bars.indexAt(gap.beats.from); index >= bars.indexAt(timeline.span().from); --index) {
        const double beat = bars.startOf(index) + place.beat - 1;
        if (bars.bar(index).number == place.bar && bars.bar(index).movement.number == place.movement &&
            beat <= gap.beats.from && beat >= timeline.span().from)
            return timeline.secondsAt(beat);
    }
    return std::nullopt;
}

QString noteCountsText(const Alignment& alignment) {
    if (alignment.by != AlignedBy::Onsets) {
        const QString followed =
            Text::tr("%1 followed").arg(alignment.count(NoteLabel::Matched) + alignment.count(NoteLabel::Wrong));
        return alignment.canTell(NoteLabel::Wrong)
                   ? followed + ", " + Text::tr("%1 wrong").arg(alignment.count(NoteLabel::Wrong))
                   : followed;
    }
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
    const auto [first, last] = labelsOfEnds(bars, range);
    return first == last ? Text::tr("Bar %1").arg(first) : Text::tr("Bars %1 to %2").arg(first, last);
}

Message passageText(const Recording& recording, BeatRange range) {
    const Timeline& timeline = recording.knownTimeline();
    if (recording.areBarsUnsure) {
        const auto clockAt = [&](double beat) {
            return clockText(timeline.secondsAt(std::min<double>(beat, timeline.span().to)));
        };
        const QString first = clockAt(range.from);
        const QString last = clockAt(std::max<double>(range.from, range.to - beatInset));
        return first == last ? Message::tr("At %1", "a time").arg(first)
                             : Message::tr("%1 to %2", "two times").arg(first).arg(last);
    }
    const auto [first, last] = labelsOfEnds(timeline.bars(), range);
    return first == last ? Message::tr("Bar %1").arg(first) : Message::tr("Bars %1 to %2").arg(first).arg(last);
}

Message intervalText(int semitones) {
    const int size = std::abs(semitones);
    const Message interval = size == 1    ? Message::tr("a semitone")
                             : size == 12 ? Message::tr("an octave")
                             : size == 24 ? Message::tr("two octaves")
                                          : Message::tr("%1 semitones").arg(size);
    return (semitones > 0 ? Message::tr("%1 higher") : Message::tr("%1 lower")).arg(interval);
}

Message octaveErrorText(const OctaveError& error) {
    const std::array texts{Message::tr("Plays %1 than written"), Message::tr("The right hand plays %1 than written"),
                           Message::tr("The left hand plays %1 than written")};
    return texts[static_cast<std::size_t>(error.hand)].arg(intervalText(12 * error.octaves));
}

Message pitchName(int pitch) {
    const int key = std::min(pitch, 127);
    // With no score to go by, these are the commoner names of the black keys.
    constexpr std::array alters{0, 1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0};
    return noteName(
        spellingOf({.pitch = static_cast<std::uint8_t>(key), .alter = alters[static_cast<std::size_t>(key % 12)]}));
}

QString stateText(models::TempoState state) {
    const std::array names{Text::tr("steady"), Text::tr("slowing"), Text::tr("speeding up"), Text::tr("stress")};
    return names[models::indexOf(state)];
}

QString featureText(Feature feature) {
    const std::array names{Text::tr("tempo"), Text::tr("loudness"), Text::tr("tempo and loudness")};
    return names[static_cast<std::size_t>(feature)];
}

QString settingsText(const ModelSettings& settings) {
    const std::array models{Text::tr("additive model"), Text::tr("multiplicative model"), Text::tr("intervals model")};
    const QString priors =
        settings.priors == Priors::Paper ? Text::tr("published priors") : Text::tr("adaptive priors");
    return models[static_cast<std::size_t>(settings.tempoModel())] + " · " +
           (settings.tempo.edits == models::PriorEdits{} ? priors : Text::tr("%1, edited").arg(priors));
}

QString unsureBarsText(const Recording& recording) {
    return recording.areBarsUnsure
               ? Text::tr("The bars are only estimated, so places are given as times in the recording.")
               : QString();
}

Message assumedMeterText(const Recording& recording) {
    if (recording.beatOrigin == BeatOrigin::Estimated)
        return recording.sound ? Message::tr("The beats and bars are estimated from the sound.")
                               : Message::tr("The beats and bars are estimated from the notes.");
    if (!recording.timeline || recording.meterOrigin != MeterOrigin::Assumed)
        return {};
    return Message::tr("The file gives no metre, so %1 was assumed.")
        .arg(formats::meterText(recording.timeline->openingBar().meter));
}

Messages warningsOf(const Recording& recording) {
    const Message assumed = assumedMeterText(recording);
    const Message advice = recording.beatOrigin == BeatOrigin::Estimated
                               ? Message::tr("%1 --meter and --tempo-hint guide the estimate, and --score replaces it.")
                               : Message::tr("%1 --meter and --pickup change it.");
    return assumed.isEmpty() ? recording.warnings : recording.warnings + Messages{advice.arg(assumed)};
}

} // namespace document
} // namespace agogic

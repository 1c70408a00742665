#include "widgets/score/note_text.h"

#include "core/base/tolerances.h"
#include "core/document/note_names.h"
#include "core/document/wording.h"
#include "core/reports/intonation_report.h"

#include <cmath>

namespace agogic::widgets {
namespace {

QString fateText(const analysis::PlayedScore& score, analysis::PlayedNoteIndex index) {
    if (!score.wasReached(index))
        return Text::tr("Not played");
    if (score.played(index).isTiedOver())
        return Text::tr("Tied over");
    const AlignedNote* aligned = score.aligned(index);
    if (aligned == nullptr)
        return {};
    if (aligned->label == NoteLabel::Missed || aligned->label == NoteLabel::Unheard)
        return aligned->label == NoteLabel::Missed ? Text::tr("Missed") : Text::tr("Not made out in the sound");
    const Note* key = score.struck(index);
    if (key == nullptr || key->pitch == aligned->written->pitch)
        return {};
    const int pitch = key->pitch - score.recording().alignment->semitones;
    return Text::tr("Played as %1")
        .arg(noteName(spellingIn(score.notation(), score.occurrences()[index.occurrence].measure, pitch)).shown());
}

QStringList readingLines(const analysis::NoteReading& reading) {
    QStringList lines;
    if (reading.seconds)
        lines << Text::tr("At %1 s").arg(decimalText(*reading.seconds, 2));
    if (const long late = std::lround(1000 * reading.lateSeconds.value_or(0)); late != 0)
        lines << (late > 0 ? Text::tr("%1 ms late") : Text::tr("%1 ms early")).arg(std::abs(late));
    if (reading.pitched != nullptr)
        lines << reports::pitchedText(*reading.pitched);
    if (reading.velocity)
        lines << Text::tr("Velocity %1").arg(*reading.velocity);
    if (reading.heldShare)
        lines << (reading.velocity ? Text::tr("Held for %1 s, %2 of its length")
                                   : Text::tr("Sounds for about %1 s, %2 of its length"))
                     .arg(decimalText(*reading.heldSeconds, 2), percentText(*reading.heldShare));
    return lines;
}

QString contrastText(const Scene& scene, std::size_t occurrence) {
    const std::optional<double> ratio = scene.contrasts.empty() ? std::nullopt : scene.contrasts[occurrence].tempoRatio;
    if (!ratio)
        return {};
    return (*ratio >= 1 ? Text::tr("This bar is %1 faster than in %2") : Text::tr("This bar is %1 slower than in %2"))
        .arg(percentText(std::abs(*ratio - 1)), scene.partner.recording->title);
}

} // namespace

QString noteText(const Scene& scene, analysis::PlayedNoteIndex index) {
    const analysis::PlayedScore& score = *scene.playedScore;
    const double beat = score.played(index).beat;
    const BarGrid& bars = scene.timeline.bars();
    const double inBar = bars.placeOf(beat + beatTolerance).beat;
    const bool isOnBeat = std::abs(inBar - std::round(inBar)) < beatInset;
    const bool isHalf = std::abs(2 * inBar - std::round(2 * inBar)) < beatInset;
    QStringList lines{Text::tr("%1, bar %2, beat %3")
                          .arg(noteName(spellingOf(score.written(index))).shown(),
                               barLabel(bars.barAt(beat + beatTolerance)),
                               decimalText(inBar, (isOnBeat ? 0 : 1) + (isHalf ? 0 : 1))),
                      fateText(score, index)};
    if (scene.readings && score.wasReached(index)) {
        const analysis::TempoEvent& step = scene.analysis->tempo.stepAt(beat + beatInset);
        lines << readingLines(scene.readings->of(index));
        if (!step.isBreak)
            lines << Text::tr("%1 beats a minute, %2")
                         .arg(QString::number(std::lround(step.tempo)), stateText(step.state));
        lines << contrastText(scene, index.occurrence);
    }
    lines.removeAll(QString());
    return lines.join(u'\n');
}

Hit noteHitAt(const ShownSystem& shown, QPointF point) {
    const ShownNote* note = shown.noteAt(point);
    if (note == nullptr)
        return {};
    if (!note->played)
        return {Text::tr("Not played")};
    return {noteText(shown.scene(), *note->played), std::nullopt, shown.score().cueBeatOf(*note->played)};
}

} // namespace agogic::widgets

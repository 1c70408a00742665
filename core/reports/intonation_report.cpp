#include "core/reports/intonation_report.h"

#include "core/base/messages/number_text.h"
#include "core/formats/text/json_text.h"
#include "core/reports/placed_rows.h"
#include "core/reports/recording_report.h"

#include <cmath>

namespace agogic::reports {
namespace {

double hertzOfPitch(double pitch) {
    return 440 * std::exp2((pitch - 69) / 12);
}

} // namespace

Report intonationReport(const Recording& recording, const analysis::Intonation& intonation) {
    const models::Vibrato none{NAN, NAN};
    PlacedRows rows(recording.knownTimeline(), {"duration", "pitch", "hertz", "cents", "drift_cents", "slope_cents",
                                                "vibrato_hertz", "vibrato_cents", "wrong"});
    for (const analysis::Intonation::PitchedNote& note : intonation.notes) {
        const models::Vibrato vibrato = note.heard.vibrato.value_or(none);
        rows.add(note.beats.from,
                 {note.seconds.to - note.seconds.from, note.pitch, hertzOfPitch(note.heard.centre), note.cents,
                  note.driftCents, formats::numberOrNull(note.heard.slopeCents.value_or(NAN)),
                  formats::numberOrNull(vibrato.hertz), formats::numberOrNull(vibrato.cents), note.isWrong});
    }
    const models::Vibrato usual = intonation.usualVibrato().value_or(none);
    Report report = reportOn(recording, rows.table, {});
    report.add({{"opening_semitones", intonation.openingSemitones},
                {"median_cents_off", intonation.usualCentsOff()},
                {"drift_cents", intonation.notes.back().driftCents},
                {"vibrato_hertz", formats::numberOrNull(usual.hertz)},
                {"vibrato_cents", formats::numberOrNull(usual.cents)}});
    report.lists = {{"notes", formats::jsonText(rows.table)}};
    return report;
}

QString pitchedText(const analysis::Intonation::PitchedNote& note) {
    const long cents = std::lround(note.cents);
    const QString off = std::abs(cents) < 2
                            ? Text::tr("in tune")
                            : (cents < 0 ? Text::tr("%1 cents flat") : Text::tr("%1 cents sharp")).arg(std::abs(cents));
    return note.heard.vibrato ? QString(off + u'\n' + vibratoText(*note.heard.vibrato)) : off;
}

QString vibratoText(const models::Vibrato& vibrato) {
    return Text::tr("vibrato %1 a second, ±%2 cents")
        .arg(decimalText(vibrato.hertz, 1))
        .arg(std::lround(vibrato.cents));
}

} // namespace agogic::reports

#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/feedback/pitch_findings.h"
#include "core/reports/intonation_report.h"

namespace agogic::app {

Outcome runIntonation(Session& session) {
    return session.reportOnEach(session.openRecordings(), [](const Recording& recording, const Monitor&) {
        const analysis::Intonation intonation = analysis::analyseIntonation(recording).orThrow();
        const long drift = std::lround(intonation.notes.back().driftCents);
        const QString driftText = drift < 0 ? Text::tr("That tuning ends %1 cents lower than it began.")
                                            : Text::tr("That tuning ends %1 cents higher than it began.");
        QString summary =
            overviewLine(recording.knownTimeline()) + "  " +
            Text::tr("Notes measured: %1. Half are within %2 cents of the player's own tuning.")
                .arg(intonation.notes.size())
                .arg(std::lround(intonation.usualCentsOff())) +
            "\n  " +
            (recording.hasAlignedNotes() ? driftText.arg(std::abs(drift))
                                         : Text::tr("With no score, each note is taken for the nearest semitone, so a "
                                                    "drift or a note that is far out may go unseen.")) +
            u'\n';
        if (const std::optional<models::Vibrato> vibrato = intonation.usualVibrato())
            summary += "  " + Text::tr("Usually: %1").arg(reports::vibratoText(*vibrato)) + u'\n';
        for (const analysis::Finding& finding : feedback::findPitchFaults(recording, intonation))
            summary += "  " +
                       Text::tr("%1: %2").arg(analysis::placesText(recording, finding).shown(), finding.text.shown()) +
                       u'\n';
        return Outcome{reports::intonationReport(recording, intonation), summary};
    });
}

} // namespace agogic::app

#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/base/messages/number_text.h"
#include "core/feedback/pitch_findings.h"
#include "core/reports/intonation_report.h"

namespace agogic::app {

Outcome runIntonation(Session& session) {
    return session.reportOnEach(session.openRecordings(), [](const Recording& recording, const Monitor&) {
        const analysis::Intonation intonation = analysis::analyseIntonation(recording).orThrow();
        QString summary =
            overviewLine(recording.knownTimeline()) + Text::tr("  Notes measured: %1. Half are within %2 cents of its "
                                                               "own tuning, which ends %3 cents from where it began.\n")
                                                          .arg(intonation.notes.size())
                                                          .arg(std::lround(intonation.usualCentsOff()))
                                                          .arg(signedText(intonation.notes.back().driftCents, 0));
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

#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "app/options/language.h"
#include "core/base/messages/sentences.h"
#include "core/feedback/practice/practice_words.h"
#include "core/reports/practice_report.h"
#include "widgets/practice/practice_map.h"

namespace agogic::app {
namespace {

QString practiceSummary(const feedback::PracticeLog& practice) {
    constexpr std::size_t mostTold = 3;
    QString text =
        "  " + sentencesOf({feedback::overviewText(practice), feedback::untouchedText(practice)}).shown() + u'\n';
    QList<QStringList> rows{feedback::passageHeadings()};
    QString stories;
    for (std::size_t told = 0; const feedback::PractisedPassage& passage : practice.passages) {
        rows << feedback::passageCells(practice, passage);
        if (told++ < mostTold)
            stories += "  " +
                       Text::tr("%1: %2").arg(rows.back().front(), feedback::passageStory(practice, passage).shown()) +
                       u'\n';
    }
    return practice.passages.empty() ? text : text + stories + u'\n' + tableLines(rows);
}

} // namespace

Outcome runPractice(Session& session) {
    const Invocation& invocation = session.invocation();
    return session.reportOnEach(session.openRecordings(), [&](const Recording& take, const Monitor&) {
        std::ignore = take.knownTimeline();
        const feedback::PracticeLog practice = feedback::practiceOf(take);
        if (practice.attempts.empty())
            throw take.error(feedback::noAttemptsText(take).shown());
        Outcome outcome{reports::practiceReport(take, practice), practiceSummary(practice)};
        if (!invocation.outputPath.isEmpty()) {
            {
                const Translation translation(invocation.language);
                widgets::savePracticeMap(invocation.outputPath, take, practice);
            }
            outcome.summary += Text::tr("Wrote %1.").arg(invocation.outputPath) + u'\n';
        }
        return outcome;
    });
}

} // namespace agogic::app

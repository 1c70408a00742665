#include "app/cli/commands.h"
#include "app/cli/reviewed_scene.h"
#include "app/cli/summaries.h"
#include "app/handout/handouts.h"
#include "app/options/language.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/feedback/clips.h"
#include "core/feedback/lessons/progress_words.h"
#include "core/reports/lesson_tables.h"
#include "widgets/review_items.h"

namespace agogic::app {
namespace {

QString assignmentLines(std::span<const feedback::Assignment> assignments) {
    if (assignments.empty())
        return {};
    QString text = "  " + feedback::assignmentsHeading(assignments) + u'\n';
    for (const feedback::Assignment& each : assignments)
        text += QString(6, u' ') + Text::tr("%1: %2").arg(each.place.shown(), each.text.shown()) + u'\n' +
                QString(8, u' ') +
                Text::tr("%1. %2", "two sentences")
                    .arg(feedback::outcomeText(each.outcome).shown(), each.evidence.shown()) +
                u'\n';
    return text + "  " + Text::tr("Where to listen") + u'\n';
}

QString reviewSummary(const widgets::Scene& scene, bool listsAll) {
    QString text = overviewLine(scene.timeline);
    if (scene.recording->areBarsUnsure)
        text += "  " + unsureBarsText(*scene.recording) + u'\n';
    text += assignmentLines(scene.assignments);
    if (scene.review.shortList().empty() && (!listsAll || scene.review.findings.empty()))
        text += "  " + widgets::nothingFoundText(scene) + u'\n';
    for (const widgets::ReviewItem& item : widgets::reviewItemsOf(scene, listsAll)) {
        const auto isIt = [&](const feedback::ReviewedFinding& each) {
            return each.beats == item.beats && each.text == item.finding->text;
        };
        const QString rank = item.finding ? QString::number(std::ranges::find_if(scene.review.findings, isIt) -
                                                            scene.review.findings.begin() + 1) +
                                                u'.'
                                          : "*";
        const QString line = Text::tr("%1: %2").arg(item.bars, item.text);
        text += rank.rightJustified(5) + u' ' +
                (item.finding && item.finding->isDismissed ? Text::tr("%1 (dismissed)").arg(line) : line) + u'\n';
        if (item.finding && !item.finding->isDismissed && !item.finding->adviceWords().isEmpty())
            text += QString(8, u' ') + item.finding->adviceWords().shown() + u'\n';
    }
    if (const std::size_t more = scene.review.findings.size() - scene.review.shortList().size(); more > 0 && !listsAll)
        text += "  " + Text::tr("More with --all: %1").arg(more) + u'\n';
    return text;
}

QString writeHandouts(const widgets::ScenePtr& scene, const Session& session, const Monitor& monitor) {
    const Invocation& invocation = session.invocation();
    QString text;
    if (!invocation.outputPath.isEmpty()) {
        const Translation translation(invocation.language);
        saveReport(invocation.outputPath, scene, printingOf(scene, session, monitor), monitor);
        text += Text::tr("Wrote %1.").arg(invocation.outputPath) + u'\n';
    }
    if (!invocation.lesson.clipsFolder.isEmpty()) {
        feedback::saveClips(invocation.lesson.clipsFolder, *scene->analysis, scene->review, monitor);
        text += Text::tr("Wrote %1.").arg(invocation.lesson.clipsFolder) + u'\n';
    }
    return text;
}

QString historySummary(const feedback::TakeHistory& history) {
    QString text;
    QList<QStringList> rows{{QString()}};
    for (int number = 1; const analysis::AnalysisPtr& take : history.takes) {
        rows.front() << QString::number(number);
        text += QStringLiteral("%1. %2  %3")
                    .arg(QString::number(number++), take->recording->name, dateText(take->recording->date))
                    .trimmed() +
                u'\n';
    }
    rows.front() << QString();
    for (const feedback::TroubleSpot& spot : history.spots) {
        rows.push_back({Text::tr("%1: %2").arg(history.barsOf(spot), analysis::titleOf(spot.kind).shown())});
        for (std::size_t take = 0; take < history.takes.size(); ++take)
            rows.back() << feedback::cellText(spot, take);
        rows.back() << feedback::trendText(spot.trend).shown();
    }
    return text + u'\n' + tableLines(feedback::measureRows(history)) + u'\n' +
           (history.spots.empty() ? Text::tr("None of these takes has a trouble spot.") + u'\n' : tableLines(rows));
}

} // namespace

Outcome runReview(Session& session) {
    const Invocation& invocation = session.invocation();
    const std::vector<RecordingPtr> takes = takesToReview(session);
    if (takes.size() > 1 && !invocation.lesson.clipsFolder.isEmpty())
        throw UsageError(Text::tr("--clips writes one recording, and there are %1.").arg(takes.size()));
    return session.reportOnEach(takes, [&](const Recording& take, const Monitor& monitor) {
        const widgets::ScenePtr scene = reviewedScene(take, session, monitor);
        reports::Report report = reports::reviewReport(take, scene->review, invocation.lesson.listsAll);
        if (invocation.lesson.isOfLatest)
            report.fields.insert(u"assignments", reports::assignmentsTable(scene->assignments).toJson());
        return Outcome{std::move(report),
                       reviewSummary(*scene, invocation.lesson.listsAll) + writeHandouts(scene, session, monitor)};
    });
}

Outcome runProgress(Session& session) {
    std::vector<RecordingPtr> recordings = session.openForComparing();
    const Invocation& invocation = session.invocation();
    const RecordingPtr first = recordings.front();
    std::erase_if(recordings, [&](const RecordingPtr& take) {
        return invocation.lesson.isReference(*take) || feedback::isTeachersTake(*take, session.allRecordings());
    });
    if (recordings.empty())
        throw first->error(Text::tr("it is the reference, and there is no other take to review."));
    std::vector<analysis::AnalysisPtr> takes(recordings.size());
    session.forEach(recordings, [&](std::size_t index, const Monitor& monitor) {
        if (!areComparable(*recordings.front(), *recordings[index]))
            throw recordings[index]->error(
                Text::tr("it is not of the same piece as %1. With a score, takes of a part of the piece count too.")
                    .arg(recordings.front()->name));
        takes[index] = analysis::analyse(recordings[index], session.settings().models, monitor);
    });
    std::erase(takes, nullptr);
    if (takes.size() == 1 && recordings.size() > 1)
        throw NothingUsable();
    const feedback::TakeHistory history = feedback::historyOf(takes);
    const formats::ResultTable table = reports::historyTable(history);
    QJsonArray names;
    for (const analysis::AnalysisPtr& take : history.takes)
        names.push_back(take->recording->name);
    QString summary = historySummary(history);
    if (!invocation.outputPath.isEmpty()) {
        const Translation translation(invocation.language);
        saveTermSummary(invocation.outputPath, invocation.lesson.student, {&history, 1}, invocation.lesson.paper,
                        session.monitor());
        summary += Text::tr("Wrote %1.").arg(invocation.outputPath) + u'\n';
    }
    return {{{{"performers", names}, {"takes", reports::measuresTable(history).toJson()}, {"spots", table.toJson()}},
             table},
            summary};
}

} // namespace agogic::app

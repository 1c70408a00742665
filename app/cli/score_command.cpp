#include "app/cli/commands.h"
#include "app/cli/reviewed_scene.h"
#include "app/cli/summaries.h"
#include "app/options/language.h"
#include "core/document/wording.h"

#include <QJsonArray>

namespace agogic::app {
namespace {

/// The colourings that are about several recordings show the first of them.
RecordingPtr takeToEngrave(Session& session) {
    const std::vector<RecordingPtr> takes = takesToReview(session);
    if (takes.size() > 1 && session.invocation().score.options.colouring < widgets::Colouring::TempoDifference)
        throw UsageError(
            Text::tr("score shows one recording, and there are %1. Choose one with --performer.").arg(takes.size()));
    return takes.front();
}

} // namespace

Outcome runScore(Session& session) {
    const Invocation& invocation = session.invocation();
    const RecordingPtr take = takeToEngrave(session);
    std::ignore = take->analysableTimeline();
    if (const QString absence = analysis::whyNoNotation(*take); !absence.isEmpty())
        throw take->error(absence);
    const widgets::ScenePtr scene = reviewedScene(*take, session, session.monitor());
    if (!scene->playedScore)
        throw take->error(Text::tr("none of its score's bars was played."));
    const widgets::ScorePrinting printing = printingOf(scene, session, session.monitor());

    Outcome outcome;
    try {
        const Translation translation(invocation.language);
        const widgets::ScorePages pages(scene, printing, session.monitor());
        const QStringList files = pages.save(invocation.outputPath);
        const auto [drawn, linked] = pages.noteCounts();
        outcome.report.fields = {{"performer", take->name},
                                 {"output", invocation.outputPath},
                                 {"files", QJsonArray::fromStringList(files)},
                                 {"colour", widgets::colouringNames()[static_cast<qsizetype>(pages.colouring())]},
                                 {"pages", static_cast<qint64>(pages.count())},
                                 {"drawn_notes", static_cast<qint64>(drawn)},
                                 {"linked_notes", static_cast<qint64>(linked)},
                                 {"warnings", englishTexts(warningsOf(*take))}};
        outcome.summary = Text::tr("Wrote %1.").arg(files.join(u", ")) + u'\n' +
                          Text::tr("Pages: %1. Notes drawn: %2. Linked to the analysis: %3.")
                              .arg(pages.count())
                              .arg(drawn)
                              .arg(linked) +
                          u'\n' + warningLines(warningsOf(*take));
    } catch (const engraving::EngravingError& error) {
        throw FileError(take->writtenScore->path, error.message());
    }
    return outcome;
}

} // namespace agogic::app

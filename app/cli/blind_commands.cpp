#include "app/cli/chosen_version.h"
#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/formats/files/file_access.h"
#include "core/listening/answer_file.h"
#include "core/listening/tally.h"
#include "core/listening/trial_plan.h"
#include "core/reports/lesson_tables.h"
#include "core/versions/excerpt.h"
#include "core/versions/sound/piano.h"

#include <QDir>
#include <QRandomGenerator>

namespace agogic::app {
namespace {

/// The two sides of a test, and the recording whose bars it goes by.
struct BlindPair {
    RecordingPtr recording;
    listening::TrialPlan plan;
    Messages warnings;
};

BlindPair pairOfVersions(Session& session) {
    const QString& baseline = session.invocation().lesson.baseline;
    const ChosenVersion version = makeVersion(session);
    if (version.name == baseline)
        throw UsageError(Text::tr("--version and --against name the same version."));
    return {version.recording,
            {.baseline =
                 versions::namedVersionOf(*analysis::analyse(version.recording, session.settings().models), baseline),
             .version = {version.name, std::make_shared<const versions::PlaybackSequence>(
                                           versions::sequenceOf(*version.recording, version.changes()))}},
            version.warnings};
}

BlindPair pairOfTakes(Session& session) {
    const QString& name = session.invocation().lesson.baseline;
    std::vector<RecordingPtr> takes = session.openRecordings();
    const auto isNamed = [&](const RecordingPtr& take) {
        return take->isCalled(name) || formats::isSameFile(take->path, name);
    };
    const std::vector<RecordingPtr>& all = session.allRecordings();
    if (std::ranges::count_if(all, isNamed) != 1)
        throw UsageError(Text::tr("--against takes one of %1, or the file or name of one other take, not “%2”.")
                             .arg(versions::plainVersionNames().join(u", "), name));
    if (session.invocation().lesson.namesVersion)
        throw UsageError(Text::tr("Two takes are heard as they were played, so leave out --version and --smoothing."));
    const RecordingPtr other = *std::ranges::find_if(all, isNamed);
    std::erase_if(takes, isNamed);
    if (takes.size() != 1)
        throw UsageError(
            Text::tr("listen needs one take besides that of --against, and there are %1.").arg(takes.size()));
    const Recording& take = *takes.front();
    std::ignore = take.analysableTimeline();
    std::ignore = other->analysableTimeline();
    if (!areComparable(take, *other))
        throw other->error(
            Text::tr("it is not of the same piece as %1. With a score, takes of a part of the piece count too.")
                .arg(take.name));
    return {takes.front(),
            {.baseline = listening::takeAsVersion(*other, take),
             .version = listening::takeAsVersion(take, *other),
             .baselineTake = other},
            warningsOf(take) + warningsOf(*other)};
}

} // namespace

Outcome runListen(Session& session) {
    const Invocation& invocation = session.invocation();
    const LessonOptions& options = invocation.lesson;
    const QDir folder(invocation.outputPath);
    if (folder.exists("key.csv") || folder.exists("answers.csv"))
        throw FileError(folder.path(),
                        Text::tr("it holds a test already, whose answers would be lost. Name another folder."));
    BlindPair pair =
        versions::plainVersionNames().contains(options.baseline) ? pairOfVersions(session) : pairOfTakes(session);
    removeRepeats(pair.warnings);
    const Recording& recording = *pair.recording;
    listening::TrialPlan& plan = pair.plan;
    plan.test = options.test;
    plan.rounds = options.rounds;
    plan.seed = options.seed.value_or(QRandomGenerator::system()->generate64());
    const std::vector<listening::StagedTrial> staged = listening::stageTrials(recording, plan);

    formats::makeFolder(folder.path());
    const std::unique_ptr<versions::Piano> warm =
        plan.baseline.sequence->sound && recording.sound ? nullptr : versions::keepPianoWarm();
    std::vector<listening::Trial> trials;
    for (const listening::StagedTrial& each : staged) {
        session.monitor().report(static_cast<double>(trials.size()) / static_cast<double>(staged.size()));
        trials.push_back(each.trial);
        for (std::size_t sound = 0; sound < each.sounds.size(); ++sound) {
            const QString path = folder.filePath(
                QStringLiteral("trial-%1-%2.wav").arg(trials.size(), 2, 10, QChar(u'0')).arg("12x"[sound]));
            formats::refuseToOverwrite(path, invocation.input.paths());
            versions::saveExcerpt(path, *each.sounds[sound], each.seconds[sound]);
        }
    }
    formats::writeFile(folder.filePath("key.csv"), listening::keyTable(trials).toCsv());
    formats::writeFile(folder.filePath("answers.csv"), listening::answerSheet(trials.size()).toCsv());
    const QString task = options.test == listening::BlindTest::Abx
                             ? Text::tr("In answers.csv, listeners write which of the two X is: 1 or 2.")
                             : Text::tr("In answers.csv, listeners write which is better: 1, 2 or same.");
    return {{{{"performer", recording.name},
              {"output", folder.path()},
              {"trial_count", static_cast<qint64>(trials.size())},
              {"warnings", englishTexts(pair.warnings)}},
             {}},
            Text::tr("Wrote %1. Trials: %2. Keep key.csv from the listeners.")
                    .arg(folder.path(), QString::number(trials.size())) +
                u'\n' + task + u'\n' + warningLines(pair.warnings)};
}

Outcome runTally(Session& session) {
    const QStringList paths = session.invocation().input.paths();
    const std::vector<listening::Tally> tallies = listening::tallyOf(listening::readAnswers(paths));
    if (tallies.empty())
        throw FileError(paths.back(), Text::tr("it holds no answers yet."));
    QString summary;
    for (auto first = tallies.begin(); first != tallies.end();) {
        QList<QStringList> rows{listening::tallyHeadings(first->test)};
        summary += (summary.isEmpty() ? "" : "\n") + listening::conclusionOf(*first) + "\n\n" +
                   listening::pairText(*first) + u'\n';
        for (rows << listening::tallyCells(*first++);
             first != tallies.end() && first->scope != listening::Tally::Scope::All; ++first)
            rows << listening::tallyCells(*first);
        summary += tableLines(rows);
    }
    const formats::ResultTable table = reports::tallyTable(tallies);
    return {{{{"results", table.toJson()}}, table}, summary};
}

} // namespace agogic::app

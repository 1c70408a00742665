#include "app/cli/options/lesson_options.h"

#include "app/cli/options/collection_options.h"
#include "core/feedback/lesson_edits.h"
#include "core/feedback/lessons/spoken_comment.h"
#include "core/formats/files/file_access.h"
#include "core/formats/text/cell_values.h"
#include "core/listening/trial_plan.h"

namespace agogic::app {
namespace {

unsigned countOf(const QString& option, const QString& text, unsigned most) {
    if (text.toUInt() == 0 || text.toUInt() > most)
        throw UsageError(
            Text::tr("--%1 takes a number from 1 to %2, not “%3”.").arg(option, QString::number(most), text));
    return text.toUInt();
}

BarNumbers barsOf(const QString& option, const QString& text) {
    const std::optional<BarNumbers> bars = parseBars(text);
    if (!bars)
        throw UsageError(Text::tr("--%1 takes bars such as 9-12, not “%2”.").arg(option, text));
    return *bars;
}

double targetTempoOf(const QString& text) {
    const double tempo = formats::parseNumber(text).value_or(0);
    if (tempo < Lesson::slowestTarget || tempo > Lesson::fastestTarget)
        throw UsageError(Text::tr("--target-tempo takes a number from %1 to %2, not “%3”.")
                             .arg(Lesson::slowestTarget)
                             .arg(Lesson::fastestTarget)
                             .arg(text));
    return tempo;
}

QString wordsOf(const QString& option, const QString& text) {
    QString words = text.section(u'=', 1).trimmed();
    if (words.isEmpty())
        throw UsageError(Text::tr("--%1 needs “=” and some words after “%2”.").arg(option, text.section(u'=', 0, 0)));
    return words;
}

} // namespace

void addLessonOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"all", Text::tr("For review: every finding, and not only the short list.")},
        {"comment", Text::tr("Attach a comment to bars. May be repeated."), "9-12=TEXT"},
        {"reword", Text::tr("Put the finding of this rank in your own words. May be repeated."), "2=TEXT"},
        {"dismiss", Text::tr("Take the finding of this rank off the list. May be repeated."), "RANK"},
        {"keep", Text::tr("Put the finding of this rank on the list, however slight. May be repeated."), "RANK"},
        {"advice",
         Text::tr("Say how to practise the finding of this rank, or with no words leave that out. May be repeated."),
         "2=TEXT"},
        {"order", Text::tr("The points that come first: findings by rank, and comments as c1, c2 in order of place."),
         "3,c1,1"},
        {"target-tempo", Text::tr("The tempo to aim for, in beats a minute."), "N"},
        {"date", Text::tr("The day on which the take was played."), "2026-12-24"},
        {"spoken-comment", Text::tr("A file of sound, to head the report as a web page. Or none, to remove it."),
         "FILE"},
        {"latest", Text::tr("The takes are one student's weeks. Review and comment on only the latest, with the "
                            "assignments and the progress from those before it.")},
        {"student", Text::tr("For progress: the name that heads the summary for a parent."), "NAME"},
        {"paper", Text::tr("For review, progress and score: a4 or letter. The default is your country's."), "NAME"},
        {"clips", Text::tr("For review: write each finding as WAV, original and smoothed, into this folder."),
         "FOLDER"},
        {"against",
         Text::tr("For listen: what --version is heard against: original (the default), smoothed, metronomic, dynamics "
                  "or both. Or the file or name of another take of the piece."),
         "NAME"},
        {"excerpt", Text::tr("Bars for blind listening. May be repeated. Without it, up to four are chosen."), "9-12"},
        {"abx", Text::tr("For listen: ask which version X is, and not which is better.")},
        {"rounds", Text::tr("For listen: how often each excerpt comes. The default is 2."), "N"},
        {"seed", Text::tr("For listen: the same number gives the same order again."), "N"},
    });
}

LessonOptions::LessonOptions(const QCommandLineParser& parser, bool takesReference)
    : reference(takesReference ? parser.value("reference") : QString()), listsAll(parser.isSet("all")),
      paper(chosen<widgets::Paper>(parser, "paper", {"a4", "letter"}).value_or(widgets::usualPaper())),
      clipsFolder(parser.value("clips")), isOfLatest(parser.isSet("latest")), student(parser.value("student")),
      test(parser.isSet("abx") ? listening::BlindTest::Abx : listening::BlindTest::Preference),
      baseline(parser.isSet("against") ? parser.value("against") : versions::plainVersionNames().front()),
      namesVersion(parser.isSet("version") || parser.isSet("smoothing")),
      date_(QDate::fromString(parser.value("date"), Qt::ISODate)), spokenPath_(parser.value("spoken-comment")) {
    constexpr unsigned mostRank = 9999;
    if (parser.isSet("date") && !date_.isValid())
        throw UsageError(Text::tr("--date takes a day such as 2026-12-24, not “%1”.").arg(parser.value("date")));
    if (parser.isSet("rounds"))
        rounds = static_cast<int>(countOf("rounds", parser.value("rounds"), 50));
    if (parser.isSet("seed"))
        seed = countOf("seed", parser.value("seed"), 999999999);
    for (const QString& text : parser.values("comment"))
        comments_.emplace_back(barsOf("comment", text.section(u'=', 0, 0)), wordsOf("comment", text));
    for (const QString& text : parser.values("reword"))
        rewordings_.emplace_back(countOf("reword", text.section(u'=', 0, 0), mostRank), wordsOf("reword", text));
    for (const QString& text : parser.values("dismiss"))
        rewordings_.emplace_back(countOf("dismiss", text, mostRank), QString());
    for (const QString& text : parser.values("keep"))
        kept_.push_back({false, countOf("keep", text, mostRank) - 1});
    for (const QString& text : parser.values("advice"))
        advice_.emplace_back(countOf("advice", text.section(u'=', 0, 0), mostRank), text.section(u'=', 1).trimmed());
    for (const QString& text : parser.value("order").split(u',', Qt::SkipEmptyParts))
        order_.push_back(
            {text.startsWith(u'c'), countOf("order", text.mid(text.startsWith(u'c') ? 1 : 0), mostRank) - 1});
    if (parser.isSet("target-tempo"))
        targetTempo_ = targetTempoOf(parser.value("target-tempo"));
    for (const QString& text : parser.values("excerpt"))
        excerpts_.push_back(barsOf("excerpt", text));
}

bool LessonOptions::isReference(const Recording& recording) const {
    return !reference.isEmpty() && (recording.isCalled(reference) || formats::isSameFile(recording.path, reference));
}

ReferenceChoice LessonOptions::referenceAmong(std::span<const RecordingPtr> open) const {
    using Kind = ReferenceChoice::Kind;
    if (reference == u"others" || reference == u"none")
        return {reference == u"none" ? Kind::Nobody : Kind::AllOthers};
    std::vector<RecordingPtr> named;
    std::ranges::copy_if(open, std::back_inserter(named),
                         [this](const RecordingPtr& each) { return isReference(*each); });
    if (named.empty())
        std::ignore = indexCalled(named, reference, "reference");
    return named.size() == 1 ? ReferenceChoice{Kind::OneTake, named.front()->id} : ReferenceChoice{Kind::AllOthers};
}

Lesson LessonOptions::appliedTo(Recording recording, std::span<const RecordingPtr> open,
                                const ModelSettings& settings) const {
    Lesson& lesson = recording.lesson;
    if (isReference(recording))
        return lesson;
    lesson.date = date_.isValid() ? date_ : lesson.date;
    lesson.reference = reference.isEmpty() ? lesson.reference : referenceAmong(open);
    for (const auto& [bars, text] : comments_)
        lesson.addComment({secondsOfBars(recording, bars), text});
    if (!excerpts_.empty())
        lesson.excerpts.clear();
    for (const BarNumbers& bars : excerpts_)
        lesson.excerpts.push_back(secondsOfBars(recording, bars));
    lesson.targetTempo = targetTempo_ ? targetTempo_ : lesson.targetTempo;
    if (!spokenPath_.isEmpty())
        lesson.spokenComment = spokenPath_ == u"none" ? QByteArray() : feedback::spokenCommentFrom(spokenPath_);
    if (editsPoints())
        editPoints(recording,
                   feedback::reviewOf(*analysis::analyse(std::make_shared<const Recording>(recording), settings),
                                      feedback::referencesFor(recording, open)));
    return lesson;
}

void LessonOptions::editPoints(Recording& recording, const feedback::Review& review) const {
    Lesson& lesson = recording.lesson;
    const Timeline& timeline = recording.knownTimeline();
    const auto checked = [&](feedback::Point point) {
        if (point.index >= (point.isComment ? lesson.comments.size() : review.findings.size()))
            throw recording.error(
                (point.isComment ? Text::tr("it has no comment %1.") : Text::tr("it has no finding %1."))
                    .arg(point.index + 1));
        return point;
    };
    const auto findingOf = [&](std::size_t rank) -> const analysis::Finding& {
        return review.findings[checked({false, rank - 1}).index];
    };
    std::ranges::for_each(order_, checked);
    if (!order_.empty())
        feedback::orderPoints(lesson, timeline, review, order_);
    for (const feedback::Point point : kept_)
        feedback::keepPoint(lesson, timeline, review, checked(point), true);
    for (const auto& advice : advice_)
        feedback::editFinding(lesson, timeline, findingOf(advice.first),
                              [&](FindingEdit& edit) { edit.advice = advice.second; });
    for (const auto& [rank, words] : rewordings_)
        feedback::editFinding(lesson, timeline, findingOf(rank), words, words.isEmpty());
}

} // namespace agogic::app

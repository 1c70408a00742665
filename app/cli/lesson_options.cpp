#include "app/cli/lesson_options.h"

#include "app/cli/collection_options.h"
#include "core/feedback/lesson_edits.h"
#include "core/formats/files/file_access.h"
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
        {"date", Text::tr("The day on which the take was played."), "2026-12-24"},
        {"paper", Text::tr("For review and score: a4 or letter. The default is your country's."), "NAME"},
        {"clips", Text::tr("For review: write each finding as WAV, original and smoothed, into this folder."),
         "FOLDER"},
        {"against",
         Text::tr("For listen: what --version is heard against: original (the default), smoothed, metronomic, dynamics "
                  "or both."),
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
      clipsFolder(parser.value("clips")),
      test(parser.isSet("abx") ? listening::BlindTest::Abx : listening::BlindTest::Preference),
      baseline(choiceOf(parser, "against", versions::plainVersionNames())),
      date_(QDate::fromString(parser.value("date"), Qt::ISODate)) {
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
    if (rewordings_.empty())
        return lesson;
    const feedback::Review review =
        feedback::reviewOf(*analysis::analyse(std::make_shared<const Recording>(recording), settings),
                           feedback::referencesFor(recording, open));
    for (const auto& [rank, words] : rewordings_) {
        if (rank > review.findings.size())
            throw recording.error(Text::tr("it has no finding %1.").arg(rank));
        feedback::editFinding(lesson, recording.knownTimeline(), review.findings[rank - 1], words, words.isEmpty());
    }
    return lesson;
}

} // namespace agogic::app

#include "app/handout/web_report.h"

#include "app/handout/web_progress.h"
#include "core/base/tolerances.h"
#include "core/feedback/hesitations.h"
#include "core/feedback/lessons/passages.h"
#include "core/versions/excerpt.h"
#include "widgets/print/lesson_report.h"
#include "widgets/print/phone_lines.h"
#include "widgets/print/progress_report.h"

#include <algorithm>
#include <cmath>

namespace agogic::app {
namespace {

/// Lays one take's report out on a page.
class WebReport {
public:
    WebReport(const widgets::ScenePtr& scene, const widgets::ScorePrinting& printing, const Monitor& monitor)
        : scene_(*scene), page_(scene->recording->title), lines_(scene, printing, monitor),
          played_(versions::namedVersionOf(*scene->analysis, "original").sequence),
          smoothed_(std::make_shared<const versions::PlaybackSequence>(
              feedback::smoothedSequenceOf(*scene->analysis, scene->review))),
          teacher_(scene->review.references.size() == 1 ? scene->review.references.front() : nullptr) {
        if (teacher_)
            ofTeacher_ = std::make_shared<const versions::PlaybackSequence>(versions::sequenceOf(*teacher_, {}));
        for (std::size_t line = 0; line < lines_.count(); ++line) {
            monitor.throwIfCancelled();
            linePictures_ << page_.addPicture(lines_.sizeOf(line),
                                              [&](QPainter& painter) { lines_.paint(painter, line); });
        }
        keyPicture_ = page_.addPicture({widgets::PhoneLines::width, lines_.paintKey(nullptr)},
                                       [&](QPainter& painter) { lines_.paintKey(&painter); });
        appendHead();
        if (!scene->assignments.empty())
            appendAssignments(page_, scene->assignments, scene->analysis);
        appendPoints();
        if (const std::optional<feedback::TakeHistory> history = widgets::historyUpTo(*scene)) {
            page_.append(tag("h2", Text::tr("Progress over the weeks")));
            appendProgress(page_, *history);
        }
        appendMusic();
    }

    [[nodiscard]] const WebPage& page() const { return page_; }

private:
    void appendHead() {
        page_.append(tag("h1", scene_.recording->title));
        for (const QString& line : widgets::reportFacts(scene_))
            page_.append(paragraph("aside", line));
        if (const QByteArray& spoken = scene_.recording->lesson.spokenComment; !spoken.isEmpty())
            page_.append(
                tag("div", {{"id", "spoken"}}, WebPage::buttonFor(Text::tr("Your teacher’s comment"), spoken)));
    }

    /// `take` is the one that is heard: this one, or the teacher's.
    [[nodiscard]] WebPage::Clip clipOf(const QString& label, const Recording& take,
                                       const WebPage::Excerpt& excerpt) const {
        constexpr double leastStepSeconds = 0.08;
        const Timeline& timeline = take.knownTimeline();
        WebPage::Clip clip{label, {excerpt}};
        double last = -1;
        for (std::size_t onset = 0; onset < timeline.size(); ++onset) {
            const double seconds = timeline.seconds()[onset];
            const double elapsed = versions::secondsIntoExcerpt(*excerpt.sequence, excerpt.seconds, seconds);
            if (!excerpt.seconds.contains(seconds + versions::earlySeconds) || elapsed < last + leastStepSeconds)
                continue;
            const BeatRange beats{timeline.beats()[onset], timeline.beats()[onset] + 3 * beatInset};
            const std::optional<BeatRange> own =
                &take == scene_.recording.get() ? beats : feedback::sameBarsIn(*scene_.recording, timeline, beats);
            if (const auto place = own ? lines_.placeOf(own->from) : std::nullopt) {
                clip.cursor.push_back(QJsonArray{std::round(100 * elapsed) / 100, static_cast<int>(place->line),
                                                 std::round(place->x * widgets::SvgWriter::unitsInPixel)});
                last = elapsed;
            }
        }
        return clip;
    }

    [[nodiscard]] std::vector<WebPage::Clip> clipsOf(BeatRange passage) const {
        const TimeRange seconds = feedback::clipSeconds(scene_.timeline, passage);
        if (seconds.to <= seconds.from)
            return {};
        std::vector clips{clipOf(Text::tr("As played"), *scene_.recording, {played_, seconds}),
                          clipOf(Text::tr("Smoothed"), *scene_.recording, {smoothed_, seconds})};
        if (const std::optional<BeatRange> same =
                teacher_ ? feedback::samePassageIn(*teacher_, scene_.timeline, beatsOf(scene_.timeline, seconds))
                         : std::nullopt)
            clips.push_back(clipOf(Text::tr("Teacher"), *teacher_,
                                   {ofTeacher_, feedback::clipSeconds(teacher_->knownTimeline(), *same)}));
        return clips;
    }

    /// The line of music that a point begins in. While one of its clips plays, the script keeps the cursor's line here.
    [[nodiscard]] Html stageOf(const widgets::ReviewItem& item) {
        const double beat = std::max(item.beats.from, scene_.timeline.span().from);
        const std::optional<widgets::PhoneLines::Place> place = lines_.placeOf(beat);
        if (!place)
            return {};
        const QString id = lines_.isEngraved()
                               ? page_.addPicture(lines_.paintPoint(nullptr, item, beat),
                                                  [&](QPainter& painter) { lines_.paintPoint(&painter, item, beat); })
                               : linePictures_[static_cast<qsizetype>(place->line)];
        return tag("div", {{"class", "stage"}, {"data-line", QString::number(place->line)}},
                   page_.picture(id, item.bars));
    }

    [[nodiscard]] Html pointOf(const widgets::ReviewItem& item) {
        constexpr double badgeSize = 16;
        const QString badge = page_.addPicture({badgeSize, badgeSize}, [&](QPainter& painter) {
            widgets::paintBadge(painter, {badgeSize / 2, badgeSize / 2}, item.number,
                                item.colourIn(widgets::Theme::light()));
        });
        Html point = tag("h3", page_.picture(badge, QString::number(item.number)) +
                                   tag("span", {{"class", "place"}}, item.bars)) +
                     paragraph("words", item.text);
        if (!item.advice.isEmpty())
            point += paragraph("advice", Text::tr("Try this: %1").arg(item.advice));
        // Praise, and the account of a practice session, are of the whole take.
        const bool hasPassage = !item.finding || (item.finding->kind != FindingKind::WellDone &&
                                                  item.finding->kind != FindingKind::Practice);
        const BeatRange passage = item.finding ? analysis::passageAround(scene_.timeline, item.beats) : item.beats;
        if (const std::vector<WebPage::Clip> clips = hasPassage ? clipsOf(passage) : std::vector<WebPage::Clip>();
            !clips.empty()) {
            point += page_.addButtons(clips);
            point += stageOf(item);
        }
        return tag("article", {{"class", "point"}}, point);
    }

    void appendPoints() {
        const std::vector<widgets::ReviewItem> items = widgets::reviewItemsOf(scene_);
        page_.append(tag("h2", Text::tr("Where to listen")));
        if (items.empty()) {
            page_.append(paragraph("words", widgets::nothingFoundText(scene_)));
            return;
        }
        page_.append(page_.picture(keyPicture_));
        for (const widgets::ReviewItem& item : items)
            page_.append(pointOf(item));
        page_.append(paragraph("aside", Text::tr("“Smoothed” is the same playing with its timing evened out. It keeps "
                                                 "any wrong notes.")));
        if (teacher_ && teacher_->title != Text::tr("Teacher"))
            page_.append(paragraph("aside", Text::tr("“Teacher” is the recording “%1”.").arg(teacher_->title)));
    }

    void appendMusic() {
        Html lines;
        for (const QString& id : linePictures_)
            lines += page_.picture(id);
        page_.append(tag("h2", lines_.isEngraved() ? Text::tr("The score") : Text::tr("Bar by bar")) +
                     paragraph("aside", lines_.failure()));
        const TimeRange whole =
            secondsOf(scene_.timeline, {scene_.timeline.span().from, scene_.timeline.span().to + 2});
        if (page_.hasRoomFor(whole.to - whole.from))
            page_.append(page_.addButtons({clipOf(Text::tr("The whole take"), *scene_.recording, {played_, whole})}));
        page_.append(page_.picture(keyPicture_) + tag("div", {{"id", "lines"}}, lines));
    }

    const widgets::Scene& scene_;
    WebPage page_;
    widgets::PhoneLines lines_;
    QStringList linePictures_;
    QString keyPicture_;
    std::shared_ptr<const versions::PlaybackSequence> played_;
    std::shared_ptr<const versions::PlaybackSequence> smoothed_;
    /// Null unless the take is reviewed against exactly one other.
    RecordingPtr teacher_;
    std::shared_ptr<const versions::PlaybackSequence> ofTeacher_;
};

} // namespace

void saveWebReport(const QString& path, const widgets::ScenePtr& scene, const widgets::ScorePrinting& printing,
                   const Monitor& monitor) {
    constexpr double engravingShare = 0.3;
    WebReport(scene, printing, monitor.forPart(0, engravingShare))
        .page()
        .save(path, monitor.forPart(engravingShare, 1));
}

} // namespace agogic::app

#pragma once

#include "app/session/workspace.h"
#include "core/align/live/sound_follower.h"
#include "core/feedback/drill/attempt_splitter.h"
#include "widgets/live/live_score_view.h"

#include <deque>

namespace agogic::app {

/// Follows the take that is being recorded on the score that was in view, and judges the attempts at a point that is
/// practised. For the UI thread only.
class Following : public QObject {
    Q_OBJECT

public:
    /// A finding of a take, at one of its places.
    struct Point {
        RecordingPtr take;
        analysis::Finding finding;
        BeatRange place;
    };

    Following(Workspace& workspace, QObject* parent);

    /// The next take to start is a practice of it.
    void setNextPoint(std::optional<Point> point) { nextPoint_ = std::move(point); }

    /// Null unless a take is being followed.
    [[nodiscard]] const std::shared_ptr<const formats::ScoreFile>& score() const { return score_; }
    [[nodiscard]] bool isByEar() const { return source_ == align::LiveFollower::Source::Sound; }
    [[nodiscard]] const widgets::LivePlaying& playing() const { return playing_; }
    /// Notes have come, and the last of them are not in the score.
    [[nodiscard]] bool isLost() const { return unplacedNotes_ >= notesUntilLost; }

    /// In beats a minute: for the metronome, and as the target.
    [[nodiscard]] double tempo() const { return tempo_; }
    void setTempo(double tempo);
    /// The open takes of the score.
    [[nodiscard]] const std::vector<RecordingPtr>& references() const { return references_; }
    /// Null unless the tempo is drawn against one of those.
    [[nodiscard]] const RecordingPtr& reference() const { return reference_; }
    /// With neither a take nor the target, it is drawn against nothing.
    void setAim(RecordingPtr reference, bool isTarget);
    void setShowsWrongNotes(bool shows);
    /// Starts the clicks afresh, or ends them.
    void click(bool countsIn, bool goesOn);

    /// Null unless a point is being practised.
    [[nodiscard]] const feedback::PointPractice* practice() const { return practice_.get(); }
    /// Whether the take that has just ended was such a practice.
    [[nodiscard]] bool hasEndedAttempts() const { return ended_.isOfAttempts; }
    [[nodiscard]] const Message& pointText() const { return pointText_; }
    /// One for each attempt, in order.
    [[nodiscard]] const std::vector<feedback::AttemptVerdict>& verdicts() const { return verdicts_; }

signals:
    /// A take is now being followed, or no longer is.
    void changed();
    void playingChanged();
    void attemptJudged();

private:
    static constexpr int notesUntilLost = 8;

    /// One of the two is empty.
    struct PlayedAttempt {
        Performance keys;
        LiveSound heard;
    };

    /// What is to be said of a take that has ended, once it has been read.
    struct EndedTake {
        QString path;
        std::optional<double> targetTempo;
        bool isOfAttempts = false;
    };

    void prepare(const Input& input);
    void chooseScore();
    void chooseAim();
    void startFollower();
    void end();
    void annotateEndedTake();
    void take(const RecorderEvent& event);
    void show(align::FollowedNote note);
    void keepAttempt(TimeRange seconds);
    void judgeWaiting();

    Workspace& workspace_;
    std::optional<Point> nextPoint_;
    std::shared_ptr<const formats::ScoreFile> score_;
    align::LiveFollower::Source source_ = align::LiveFollower::Source::Keys;
    /// One of the two, while a take is followed.
    std::optional<align::LiveFollower> follower_;
    std::optional<align::SoundFollower> soundFollower_;
    std::size_t toneSteps_ = 0;
    widgets::LivePlaying playing_;
    int unplacedNotes_ = 0;
    double tempo_ = 0;
    /// The score for which the tempo and the aim were chosen. They are kept from one take of it to the next.
    std::weak_ptr<const formats::ScoreFile> aimedScore_;
    bool isAimChosen_ = false;
    std::vector<RecordingPtr> references_;
    RecordingPtr reference_;
    std::optional<double> standingTarget_;
    EndedTake ended_;

    std::shared_ptr<const feedback::PointPractice> practice_;
    Message pointText_;
    std::optional<feedback::AttemptSplitter> splitter_;
    GrowingPerformance keys_;
    LiveSound heard_;
    std::deque<PlayedAttempt> waiting_;
    std::vector<feedback::AttemptVerdict> verdicts_;
    JobRunner judge_;
};

} // namespace agogic::app

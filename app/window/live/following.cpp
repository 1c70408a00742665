#include "app/window/live/following.h"

#include "core/base/statistics.h"
#include "core/music/excerpt.h"
#include "core/music/message_order.h"
#include "core/versions/sound/metronome.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace agogic::app {
namespace {

bool isAlignedTo(const Recording& take, const std::shared_ptr<const formats::ScoreFile>& score) {
    return take.writtenScore == score && take.timeline && !take.timeline->scoreMap().measures.empty();
}

/// The player's own tempo in the bars before, once that is far from the middle so far. Until then the lines hold still.
double middleTempoOf(const align::LiveTrace& trace, std::size_t measure, double middle) {
    constexpr std::size_t measuresBack = 16;
    constexpr double furthestRatio = 1.2;
    std::vector<double> tempi;
    for (auto each = trace.tempi().lower_bound(measure - std::min(measure, measuresBack));
         each != trace.tempi().end() && each->first <= measure; ++each)
        std::ranges::transform(each->second, std::back_inserter(tempi), &align::TempoPoint::tempo);
    const double own = std::max(1.0, std::round(median(tempi)));
    return std::max(own / middle, middle / own) > furthestRatio ? own : middle;
}

/// That of the take, or else of the lesson that its assignments come from.
std::optional<double> standingTargetOf(const widgets::Scene& scene) {
    std::optional<double> target = scene.recording->lesson.targetTempo;
    for (auto each = scene.assignments.rbegin(); !target && each != scene.assignments.rend(); ++each)
        target = each->origin->recording->lesson.targetTempo;
    return target;
}

} // namespace

Following::Following(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    connect(&workspace.liveTake, &LiveTake::aboutToStart, this, &Following::prepare);
    connect(&workspace.liveTake, &LiveTake::arrived, this, &Following::take);
    connect(&workspace.liveTake, &LiveTake::changed, this, [this] {
        if (!workspace_.liveTake.isRecording())
            end();
        else if (score_)
            emit changed();
    });
    connect(&workspace.liveTake, &LiveTake::ended, this, [this](const QString& path) { ended_.path = path; });
    connect(&workspace.document, &DocumentStore::entriesReplaced, this, &Following::annotateEndedTake,
            Qt::QueuedConnection);
    connect(&judge_, &JobRunner::failed, this, [this](const QString& message) {
        waiting_.clear();
        emit workspace_.document.problemsFound({message});
    });
}

// That of the take in view. With no take open, the score that was opened last.
void Following::chooseScore() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    score_ = scene ? scene->recording->writtenScore : nullptr;
    for (const Source& source : workspace_.document.state().sources)
        score_ = !scene && source.score() != nullptr ? source.sharedScore() : score_;
    if (nextPoint_)
        score_ = nextPoint_->take->writtenScore;
    if (score_ && score_->notation.empty())
        score_.reset();
    workspace_.engravings.setLiveScore(score_);
    if (!workspace_.engravings.hasLiveScore() && !nextPoint_) {
        score_.reset();
        workspace_.engravings.setLiveScore(nullptr);
    }
}

void Following::chooseAim() {
    constexpr double moderateTempo = 80;
    references_.clear();
    for (const Entry& entry : workspace_.document.entries()) {
        if (isAlignedTo(*entry.recording, score_))
            references_.push_back(entry.recording);
    }
    const auto stillOpen = [this](const RecordingPtr& take) {
        const auto found = std::ranges::find_if(
            references_, [&](const RecordingPtr& each) { return take && each->isSameTake(*take); });
        return found == references_.end() ? nullptr : *found;
    };
    const widgets::ScenePtr& scene = workspace_.view.scene();
    const std::optional<double> target = standingTarget_;
    const RecordingPtr teacher =
        scene && scene->review.references.size() == 1 ? stillOpen(scene->review.references.front()) : nullptr;
    if (std::exchange(aimedScore_, score_).lock() == score_ && isAimChosen_ && !target && !teacher) {
        setAim(stillOpen(reference_), playing_.hasTarget);
        return;
    }
    const RecordingPtr model = teacher || !scene ? teacher : scene->recording;
    tempo_ = std::clamp<double>(
        std::round(target.value_or(model && model->timeline ? model->timeline->usualTempo() : moderateTempo)),
        Lesson::slowestTarget, Lesson::fastestTarget);
    setAim(target ? nullptr : teacher, target.has_value());
    isAimChosen_ = target || teacher;
}

void Following::prepare(const Input& input) {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    standingTarget_ = scene ? standingTargetOf(*scene) : std::nullopt;
    ended_ = {};
    chooseScore();
    workspace_.liveTake.setHearsNotes(score_ != nullptr);
    if (!score_)
        return;
    source_ = input.kind == Input::Kind::Midi ? align::LiveFollower::Source::Keys : align::LiveFollower::Source::Sound;
    playing_.trace = {};
    playing_.firstPractised = playing_.practisedCount = 0;
    verdicts_.clear();
    toneSteps_ = 0;
    if (nextPoint_) {
        practice_ = std::make_shared<const feedback::PointPractice>(nextPoint_->take, nextPoint_->finding,
                                                                    nextPoint_->place, source_);
        pointText_ = nextPoint_->finding.text;
        splitter_.emplace(*practice_);
        playing_.firstPractised = practice_->firstMeasure();
        playing_.practisedCount = practice_->measureCount();
    }
    chooseAim();
    startFollower();
}

void Following::startFollower() {
    const auto notation = practice_ ? practice_->passage() : std::shared_ptr<const Notation>(score_, &score_->notation);
    if (isByEar())
        soundFollower_.emplace(notation, tempo_, static_cast<double>(toneSteps_) * Tones::chromaStepSeconds);
    else
        follower_.emplace(notation, source_, tempo_);
    playing_.cursor.reset();
    unplacedNotes_ = 0;
}

void Following::end() {
    if (!score_)
        return;
    ended_ = {{}, playing_.hasTarget ? tempo_ : standingTarget_, practice_ != nullptr};
    click(false, false);
    judge_.cancel();
    score_.reset();
    follower_.reset();
    soundFollower_.reset();
    practice_.reset();
    splitter_.reset();
    keys_ = {};
    heard_ = {};
    waiting_.clear();
    workspace_.engravings.setLiveScore(nullptr);
    emit changed();
}

// Attempts at a few bars are no week's take, so they are kept out of the progress.
void Following::annotateEndedTake() {
    const std::vector<Entry>& entries = workspace_.document.entries();
    const auto entry = std::ranges::find(entries, ended_.path, [](const Entry& each) { return each.recording->path; });
    if (ended_.path.isEmpty() || entry == entries.end())
        return;
    const TakeId id = entry->recording->id;
    const EndedTake ended = std::exchange(ended_, {});
    if (ended.targetTempo || ended.isOfAttempts)
        workspace_.document.edit(ended.isOfAttempts ? Text::tr("Choice of Recordings") : tr("Target Tempo"),
                                 [&](Document& edited) {
                                     Annotations& said = edited.at(id).annotations;
                                     said.lesson.targetTempo = ended.targetTempo;
                                     said.isExcluded = ended.isOfAttempts;
                                 });
}

void Following::setTempo(double tempo) {
    tempo_ = tempo;
    setAim(reference_, playing_.hasTarget);
}

void Following::setAim(RecordingPtr reference, bool isTarget) {
    reference_ = std::move(reference);
    isAimChosen_ = true;
    playing_.hasTarget = isTarget;
    playing_.middleTempo = reference_ ? reference_->timeline->usualTempo() : tempo_;
    playing_.referenceTempi =
        reference_ && score_ ? align::measureTempiOf(score_->notation, *reference_->timeline) : align::MeasureTempi();
    emit playingChanged();
}

void Following::setShowsWrongNotes(bool shows) {
    playing_.showsWrongNotes = shows;
    emit playingChanged();
}

void Following::click(bool countsIn, bool goesOn) {
    if (!score_ || !(countsIn || goesOn)) {
        if (workspace_.transport.isAuditioning())
            workspace_.transport.audition(nullptr);
        return;
    }
    constexpr double ringingSeconds = 0.3;
    const Performance clicks =
        versions::metronomeClicks(score_->notation, playing_.firstPractised, {tempo_, countsIn, goesOn});
    workspace_.transport.audition(std::make_shared<const versions::PlaybackSequence>(versions::PlaybackSequence{
                                      .messages = messagesInOrder(clicks), .endSeconds = clicks.end()}),
                                  {0, clicks.end() + ringingSeconds});
}

void Following::take(const RecorderEvent& event) {
    if (!follower_ && !soundFollower_)
        return;
    for (const TimedMessage& timed : event.messages) {
        const MidiMessage& message = timed.message;
        // An instrument may send back the clicks that it is given.
        if (message.channel() == MidiMessage::drumChannel)
            continue;
        if (practice_)
            keys_.push(timed);
        if (message.kind() == MidiMessage::NoteOn && message.second > 0 && follower_)
            show(follower_->push({timed.time, message.first}));
    }
    if (practice_)
        heard_.append(event.heard);
    toneSteps_ += event.heard.tones.chromaSteps();
    const std::vector<align::FollowedNote> heard =
        soundFollower_ ? soundFollower_->push(event.heard) : std::vector<align::FollowedNote>();
    for (const align::FollowedNote& note : heard)
        show(note);
    if (const std::optional<TimeRange> attempt = splitter_ ? splitter_->waitUntil(event.seconds) : std::nullopt) {
        keepAttempt(*attempt);
        startFollower();
    }
    std::optional<align::ScorePlace> cursor =
        follower_ ? follower_->cursorAt(event.seconds) : soundFollower_->cursorAt(event.seconds);
    if (cursor)
        cursor->measure += playing_.firstPractised;
    const bool hasMoved = std::exchange(playing_.cursor, cursor) != cursor;
    if (hasMoved || !event.messages.empty() || !heard.empty())
        emit playingChanged();
}

void Following::show(align::FollowedNote note) {
    if (const std::optional<TimeRange> attempt = splitter_ ? splitter_->push(note) : std::nullopt)
        keepAttempt(*attempt);
    // Noise gives doubtful onsets, which do not show that anyone is playing.
    unplacedNotes_ = note.place ? 0 : unplacedNotes_ + (note.confidence >= align::sureConfidence ? 1 : 0);
    if (note.place)
        note.place->measure += playing_.firstPractised;
    playing_.trace.push(note);
    if (note.tempo && !playing_.hasTarget && !reference_)
        playing_.middleTempo = middleTempoOf(playing_.trace, note.place->measure, playing_.middleTempo);
}

void Following::keepAttempt(TimeRange seconds) {
    waiting_.push_back({notesIn({seconds}, keys_.until(seconds.to)), heard_.between(seconds.from, seconds.to)});
    if (!judge_.isBusy())
        judgeWaiting();
}

void Following::judgeWaiting() {
    if (waiting_.empty())
        return;
    const auto first =
        std::ranges::find_if(verdicts_, [](const feedback::AttemptVerdict& each) { return each.value.has_value(); });
    judge_.start([this, practice = practice_, attempt = waiting_.front(), isByEar = isByEar(),
                  firstValue = first == verdicts_.end() ? std::nullopt : first->value](const Job& job) {
        job.finish([this, verdict = isByEar ? practice->judge(attempt.heard, firstValue)
                                            : practice->judge(attempt.keys, firstValue)] {
            waiting_.pop_front();
            verdicts_.push_back(verdict);
            emit attemptJudged();
            judgeWaiting();
        });
    });
}

} // namespace agogic::app

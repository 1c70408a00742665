#include "app/playback/transport.h"
#include "core/base/tolerances.h"
#include "core/document/correspondence.h"
#include "core/music/score_map.h"

#include <algorithm>
#include <cmath>

namespace agogic::app {
namespace {

constexpr std::chrono::milliseconds frameInterval(16);
constexpr std::chrono::milliseconds idleInterval(250);

/// From one recording's clock to another's, for the next second or so of music.
TimeWarp handoverWarp(const widgets::Scene& from, const widgets::Scene& to, double beat) {
    constexpr double stepSeconds = 0.05;
    constexpr double longestStepSeconds = 2;
    std::vector<double> old;
    std::vector<double> next;
    for (int step = 0; step < 20; ++step) {
        const double seconds = from.timeline.secondsAt(beat) + step * stepSeconds;
        const double there =
            to.timeline.secondsAt(widgets::carriedBeat(from, to, from.timeline.beatAt(seconds)).value_or(0));
        if (!next.empty() && (there <= next.back() || there > next.back() + longestStepSeconds))
            break;
        old.push_back(seconds);
        next.push_back(there);
    }
    return {old, next};
}

bool soundsTheSame(const versions::PlaybackSequence& first, const versions::PlaybackSequence& second) {
    return first.sound == second.sound && (first.sound || first.messages == second.messages);
}

} // namespace

Transport::Transport(widgets::ViewState& view, Clock& clock, Outputs outputs, QObject* parent)
    : QObject(parent), view_(view), timer_(clock.makeTimer([this] { follow(); })), outputs_(std::move(outputs)) {
    for (const OutputSlot* each : {&notes_, &sound_}) {
        connect(each, &OutputSlot::replaced, this, [this, each] {
            if (each == &slot())
                cueAt(view_.playhead());
            post();
        });
    }
    connect(&view, &widgets::ViewState::sceneChanged, this, &Transport::showScene);
    connect(&view, &widgets::ViewState::seekRequested, this, &Transport::seek);
    connect(&view, &widgets::ViewState::loopRequested, this, [this] { setLooping(true); });
    connect(&view, &widgets::ViewState::playRequested, this, &Transport::playRange);
    connect(&view, &widgets::ViewState::playFromRequested, this, [this](double beat) {
        seek(beat);
        setPlaying(true);
    });
    connect(&view, &widgets::ViewState::selectionChanged, this, [this] {
        stopsAfterSelection_ = false;
        if (const std::optional<BeatRange> selection = view_.selection(); selection && !isPlaying())
            cueAt(selection->from);
        post();
    });

    timer_->start(idleInterval);
}

void Transport::openOutput(const QString& portName) {
    portName_ = portName;
    notes_.open(
        [portName, outputs = outputs_] { return portName.isEmpty() ? outputs.piano() : outputs.midi(portName); });
    soundState_ = SoundState::Wanted;
    openSoundIfNeeded();
    emit changed();
}

void Transport::openSoundIfNeeded() {
    if (soundState_ == SoundState::Wanted && &slot() == &sound_) {
        soundState_ = SoundState::Opened;
        sound_.open(outputs_.sound);
    }
}

const OutputSlot& Transport::slot() const {
    if (audition_)
        return audition_->sequence->sound ? sound_ : notes_;
    const Recording* other = otherTake();
    return scene_ && (other != nullptr ? other : scene_->recording.get())->sound ? sound_ : notes_;
}

const Recording* Transport::otherTake() const {
    return scene_ && controls_.version == versions::Version::Smoothed ? scene_->takeB.get() : nullptr;
}

double Transport::secondsAt(double beat) const {
    const Recording* other = otherTake();
    if (other == nullptr)
        return scene_->timeline.secondsAt(beat);
    // Before the first note, the playhead stands for that note.
    return other->timeline->secondsAt(
        correspondingBeat(scene_->timeline, *other->timeline, std::max<double>(beat, scene_->timeline.span().from)));
}

// Bars that hold a restart are not in order in the other take, so all that lies between them is heard.
TimeRange Transport::secondsOf(BeatRange beats) const {
    const Recording* other = otherTake();
    if (other == nullptr || !shareScore(scene_->timeline, *other->timeline))
        return {secondsAt(beats.from), secondsAt(beats.to)};
    std::vector<double> there;
    for (int step = 0; step < beats.length() + 1; ++step) {
        const double beat = std::min(beats.from + step, beats.to - placeTolerance);
        if (const std::optional<double> same = sameWrittenBeat(scene_->timeline, *other->timeline, beat))
            there.push_back(other->timeline->secondsAt(*same));
    }
    if (there.empty() || std::ranges::max(there) <= std::ranges::min(there))
        return {other->timeline->seconds().front(), scene_->sequenceB->endSeconds};
    return {std::ranges::min(there), std::ranges::max(there)};
}

double Transport::beatAt(double seconds) const {
    const Recording* other = otherTake();
    if (other == nullptr)
        return scene_->timeline.beatAt(seconds);
    const double beat = other->timeline->beatAt(seconds);
    if (other->timeline->scoreMap().measures.empty() || !shareScore(scene_->timeline, *other->timeline))
        return correspondingBeat(*other->timeline, scene_->timeline, beat);
    // Of the times that this take played the place, the nearest. Where it never did, the playhead waits.
    const std::optional<BeatRange> loop = looping_ ? view_.selection() : std::nullopt;
    const double near = loop ? (loop->from + loop->to) / 2 : view_.playhead();
    return beatOfWrittenPlace(scene_->timeline, writtenPlaceAt(*other->timeline, beat),
                              scene_->timeline.secondsAt(near))
        .value_or(view_.playhead());
}

bool Transport::chooseSequence() {
    const RecordingPtr other = otherTake() != nullptr ? scene_->takeB : nullptr;
    controls_.sequence = nullptr;
    if (scene_)
        controls_.sequence = other ? scene_->sequenceB : scene_->sequence;
    openSoundIfNeeded();
    return std::exchange(heardOther_, other) != other;
}

void Transport::showScene() {
    const widgets::ScenePtr old = std::exchange(scene_, view_.scene());
    const bool isAnotherTake = chooseSequence();
    if (!scene_) {
        controls_.playing = false;
    } else if (!old || old->recording != scene_->recording || old->clicksOnBeats != scene_->clicksOnBeats) {
        // Another pianist takes over at the same note.
        const bool hasPlace = old && !old->liveSeconds && view_.playhead() > old->extent.from;
        const std::optional<double> place =
            hasPlace ? widgets::carriedBeat(*old, *scene_, view_.playhead()) : std::nullopt;
        controls_.playing = controls_.playing && place;
        // Corrected beats change no note, so the sound goes on undisturbed.
        if (isAnotherTake || heardOther_) {
            cueAt(place.value_or(scene_->extent.from));
        } else if (controls_.playing && soundsTheSame(*old->sequence, *scene_->sequence)) {
            view_.setPlayhead(*place);
        } else {
            const auto handover = controls_.playing
                                      ? std::make_shared<const TimeWarp>(handoverWarp(*old, *scene_, view_.playhead()))
                                      : nullptr;
            cueAt(place.value_or(scene_->extent.from));
            controls_.handover = handover;
        }
    } else if (isAnotherTake) {
        cueAt(view_.playhead());
    }
    post();
}

double Transport::heardSeconds() const {
    const Progress progress = slot().output().progress();
    const double seconds = progress.cue == controls_.cue ? progress.seconds : controls_.cueSeconds;
    return otherTake() != nullptr ? scene_->timeline.secondsAt(beatAt(seconds)).value() : seconds;
}

void Transport::setPlaying(bool playing) {
    if (!scene_ || scene_->liveSeconds || playing == controls_.playing)
        return;
    controls_.playing = playing;
    stopsAfterSelection_ = false;
    cueAt(view_.playhead());
    if (playing)
        view_.reveal(view_.playhead());
    post();
}

void Transport::setVersion(versions::Version version) {
    controls_.version = version;
    if (chooseSequence())
        cueAt(view_.playhead());
    post();
}

void Transport::setSpeed(double speed) {
    controls_.speed = speed;
    post();
}

void Transport::setLooping(bool looping) {
    looping_ = looping;
    post();
}

void Transport::seek(double beat) {
    stopsAfterSelection_ = false;
    cueAt(beat);
    post();
}

void Transport::moveByBars(int count) {
    if (!scene_)
        return;
    const BarGrid& bars = scene_->timeline.bars();
    // From well inside a bar, going back means its own start; while playing, the bar has always just begun.
    const double grace = isPlaying() ? 1 : beatInset;
    const int bar =
        bars.indexAt(std::max<double>(view_.playhead(), scene_->timeline.span().from) - (count < 0 ? grace : 0)) +
        (count < 0 ? count + 1 : count);
    if (bars.startOf(bar) >= scene_->extent.to)
        return;
    if (!view_.selection().value_or(BeatRange{}).contains(bars.startOf(bar)) && looping_)
        view_.setSelection(std::nullopt);
    seek(bars.startOf(bar));
    view_.reveal(view_.playhead());
}

void Transport::moveByBeats(int count) {
    view_.setHover(std::nullopt);
    seek(count > 0 ? std::floor(view_.playhead() + beatInset) + count
                   : std::ceil(view_.playhead() - beatInset) + count);
    view_.reveal(view_.playhead());
}

void Transport::audition(std::shared_ptr<const versions::PlaybackSequence> sequence, TimeRange seconds) {
    audition_.reset();
    controls_.playing = false;
    if (sequence)
        audition_ =
            Controls{std::move(sequence), versions::Version::Smoothed, true, ++controls_.cue, seconds.from, seconds.to};
    openSoundIfNeeded();
    cueAt(view_.playhead());
    post();
}

void Transport::playRange(BeatRange range) {
    controls_.playing = true;
    stopsAfterSelection_ = true;
    cueAt(range.from);
    post();
}

void Transport::cueAt(double beat) {
    if (!scene_)
        return;
    beat = std::clamp<double>(beat, scene_->extent.from, scene_->extent.to);
    ++controls_.cue;
    controls_.handover = nullptr;
    controls_.cueSeconds = secondsAt(beat);
    view_.setPlayhead(beat);
}

void Transport::post() {
    constexpr double ringingSeconds = 0.3;
    if (controls_.playing)
        audition_.reset();
    if (scene_) {
        const std::optional<BeatRange> selection = looping_ || stopsAfterSelection_ ? view_.selection() : std::nullopt;
        const double start = selection.value_or(scene_->extent).from;
        if (selection && controls_.playing && view_.playhead() < start - beatTolerance)
            cueAt(start);
        const TimeRange seconds = selection ? secondsOf(*selection) : TimeRange{secondsAt(start), 0};
        const bool reachesEnd = !selection || (selection->to >= scene_->extent.to && !heardOther_);
        controls_.endSeconds = reachesEnd ? controls_.sequence->endSeconds + ringingSeconds : seconds.to.value();
        controls_.loopSeconds = looping_ ? std::optional(seconds.from.value()) : std::nullopt;
    }
    for (const OutputSlot* each : {&notes_, &sound_}) {
        if (!each->isOpening())
            each->output().post(each == &slot() ? audition_.value_or(controls_) : Controls{});
    }
    timer_->start(controls_.playing || audition_ ? frameInterval : idleInterval);
    emit changed();
}

void Transport::follow() {
    for (OutputSlot* each : {&notes_, &sound_}) {
        const QString fault = each->output().takeFault();
        if ((each->dropIfBroken() || !fault.isEmpty()) && each == &slot())
            setPlaying(false);
        if (!fault.isEmpty())
            emit failed(fault);
    }
    const Progress progress = slot().output().progress();
    if (audition_ && progress.cue == audition_->cue && progress.finished)
        audition(nullptr);
    if (!controls_.playing || isOpening() || progress.cue != controls_.cue)
        return;
    if (!progress.finished) {
        view_.setPlayhead(std::min<double>(beatAt(progress.seconds), scene_->extent.to));
        return;
    }
    controls_.playing = false;
    seek(stopsAfterSelection_ ? view_.selection().value_or(scene_->extent).from : scene_->extent.from);
}

} // namespace agogic::app

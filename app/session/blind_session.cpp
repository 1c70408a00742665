#include "app/session/blind_session.h"

#include "app/playback/sound_mixer.h"
#include "core/formats/files/file_access.h"
#include "core/listening/answer_file.h"
#include "core/versions/version_names.h"

#include <QFileInfo>
#include <QRandomGenerator>

namespace agogic::app {
namespace {

versions::NamedVersion namedVersionIn(const widgets::Scene& scene, const QString& name, const RecordingPtr& take,
                                      const RecordingPtr& opposite) {
    if (take)
        return listening::takeAsVersion(*take, opposite ? *opposite : *scene.recording);
    if (opposite && name == versions::plainVersionNames().front())
        return listening::takeAsVersion(*scene.recording, *opposite);
    if (name != BlindSession::versionB)
        return versions::namedVersionOf(*scene.analysis, name);
    return {scene.versionB.name, std::make_shared<const versions::PlaybackSequence>(
                                     versions::sequenceOf(*scene.recording, scene.versionB.changes()))};
}

} // namespace

BlindSession::BlindSession(widgets::ViewState& view, Transport& transport) : view_(view), transport_(transport) {
    connect(&jobs_, &JobRunner::failed, this, &BlindSession::failed);
    connect(&jobs_, &JobRunner::busyChanged, this, &BlindSession::changed);
    connect(&transport, &Transport::changed, this, [this] {
        if (isRunning())
            emit changed();
    });
    connect(&view, &widgets::ViewState::sceneChanged, this, [this] {
        if (recording_ && (!view_.scene() || !view_.scene()->recording->isSameTake(*recording_)))
            stop();
    });
}

bool BlindSession::useAnswersFile(const QString& path) {
    try {
        answers_ = QFileInfo(path).size() > 0 ? listening::readAnswers({path}) : std::vector<listening::Answer>();
    } catch (const FileError& error) {
        emit failed(error.message());
        return false;
    }
    path_ = path;
    emit changed();
    return true;
}

void BlindSession::start(const Setup& setup) {
    listener_ = setup.listener;
    recording_ = view_.scene()->recording;
    transport_.setPlaying(false);
    jobs_.start([this, setup, scene = view_.scene()](const Job& job) {
        const listening::TrialPlan plan{setup.test,
                                        namedVersionIn(*scene, setup.baseline, setup.baselineTake, setup.versionTake),
                                        namedVersionIn(*scene, setup.version, setup.versionTake, setup.baselineTake),
                                        setup.rounds,
                                        QRandomGenerator::system()->generate64(),
                                        setup.baselineTake,
                                        setup.versionTake,
                                        versions::commonLevel};
        job.finish([this, trials = listening::stageTrials(*scene->recording, plan, job.monitor())] {
            trials_ = trials;
            current_ = 0;
            heard_.clear();
            emit changed();
        });
    });
}

void BlindSession::stop() {
    jobs_.cancel();
    trials_.clear();
    recording_ = nullptr;
    transport_.audition(nullptr);
    emit changed();
}

void BlindSession::play(std::size_t sound) {
    const listening::StagedTrial& trial = trials_[current_];
    const bool stops = sounding() == sound;
    heard_.insert(lastPlayed_ = sound);
    transport_.audition(stops ? nullptr : trial.sounds[sound], trial.seconds[sound]);
}

std::optional<std::size_t> BlindSession::sounding() const {
    return transport_.isAuditioning() ? std::optional(lastPlayed_) : std::nullopt;
}

bool BlindSession::canAnswer() const {
    return isRunning() && heard_.size() == trials_[current_].sounds.size();
}

void BlindSession::answer(listening::Choice choice) {
    const listening::Answer given{listener_, trials_[current_].trial, choice};
    try {
        formats::makeFolder(QFileInfo(path_).absolutePath());
        listening::appendAnswer(path_, given);
    } catch (const FileError& error) {
        emit failed(error.message());
        return;
    }
    answers_.push_back(given);
    heard_.clear();
    if (++current_ == trials_.size())
        stop();
    else
        transport_.audition(nullptr);
}

} // namespace agogic::app

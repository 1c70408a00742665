#include "app/session/focus.h"

#include "app/scenes/scene_maker.h"
#include "app/session/corrections.h"
#include "core/document/correspondence.h"
#include "core/feedback/progress.h"

namespace agogic::app {

Focus::Focus(DocumentStore& document, widgets::ViewState& view, QObject* parent)
    : QObject(parent), document_(document), view_(view) {
    connect(&document, &DocumentStore::entriesReplaced, this, [this](int firstNewRow) {
        if (firstNewRow >= 0 || row() < 0)
            choose(firstNewRow >= 0 ? firstNewRow : std::max(rowOf(shownBefore_), 0));
        choiceChanged();
    });
    connect(&document, &DocumentStore::entryAnalysed, this, [this](int analysed) {
        if (analysed == row() || analysed == partnerRow()) {
            buildScene();
            emit changed();
        } else if (row() >= 0 && entryAt(analysed).recording->date < shown_->date &&
                   entryAt(analysed).recording->piece == shown_->piece) {
            buildScene();
        }
    });
    connect(&document, &DocumentStore::busyChanged, this, [this] {
        if (row() >= 0 && entryAt(row()).isWaiting())
            buildScene();
    });
    connect(&view, &widgets::ViewState::optionsChanged, this, [this] {
        if (view_.options().dynamics == widgets::DynamicsView::Prediction)
            buildScene();
    });
    connect(&builder_, &JobRunner::failed, this,
            [this](const QString& message) { emit document_.problemsFound({message}); });
}

int Focus::rowOf(const RecordingPtr& recording) const {
    const std::vector<Entry>& entries = document_.entries();
    const auto found = std::ranges::find_if(
        entries, [&](const Entry& entry) { return recording && entry.recording->isSameTake(*recording); });
    return found == entries.end() ? -1 : static_cast<int>(found - entries.begin());
}

void Focus::choose(int row) {
    if (row == partnerRow() && this->row() >= 0) {
        chosenKind_ = widgets::Partner::Kind::Recording;
        chosenPartner_ = shown_;
    }
    shownBefore_ = std::exchange(shown_, document_.entries().empty() ? nullptr : entryAt(row).recording);
    if (!shownBefore_ || !shown_ || !areComparable(*shownBefore_, *shown_))
        chosenKind_.reset();
}

void Focus::setRow(int row) {
    if (row == this->row())
        return;
    choose(row);
    choiceChanged();
}

widgets::Partner Focus::partner() const {
    const int own = row();
    if (own < 0)
        return {};
    int other = chosenKind_ == widgets::Partner::Kind::Recording ? rowOf(chosenPartner_) : -1;
    const bool isChosen =
        chosenKind_ && (chosenKind_ != widgets::Partner::Kind::Recording || (other >= 0 && other != own));
    for (int each = static_cast<int>(document_.entries().size()) - 1; !isChosen && each >= 0; --each) {
        // A take that stands in for the score is the one to be compared with.
        const bool isSettled = other >= 0 && entryAt(other).recording->standsIn;
        if (each != own && !isSettled && entryAt(each).error.isEmpty() &&
            areComparable(*entryAt(own).recording, *entryAt(each).recording))
            other = each;
    }
    if (other >= 0 && other != own)
        return {widgets::Partner::Kind::Recording, entryAt(other).recording, entryAt(other).analysis,
                colourOf(*entryAt(other).recording)};
    const bool hasLoudness = entryAt(own).analysis && entryAt(own).analysis->loudnessPhrases;
    return {hasLoudness && chosenKind_ != widgets::Partner::Kind::OwnSmoothed ? widgets::Partner::Kind::OwnLoudness
                                                                              : widgets::Partner::Kind::OwnSmoothed};
}

void Focus::setPartner(widgets::Partner::Kind kind, int row) {
    chosenKind_ = kind;
    chosenPartner_ = kind == widgets::Partner::Kind::Recording ? entryAt(row).recording : nullptr;
    choiceChanged();
}

void Focus::setFeature(Feature feature) {
    feature_ = feature;
    buildScene();
    emit changed();
}

void Focus::setVersionKind(versions::VersionKind versionKind) {
    versionKind_ = versionKind;
    takeB_.reset();
    buildScene();
}

void Focus::setSmoothing(double amount) {
    smoothing_ = amount;
    takeB_.reset();
    versionKind_ = versions::smoothsTiming(versionKind_) ? versionKind_ : versions::VersionKind::Timing;
    buildScene();
}

void Focus::setSynthesis(comparison::PerformanceSetPtr performances, const versions::Recipe& recipe) {
    if (performances == performances_ && recipe == recipe_)
        return;
    performances_ = std::move(performances);
    recipe_ = recipe;
    if (versionKind_ == versions::VersionKind::Synthesis)
        buildScene();
}

std::vector<RecordingPtr> Focus::takesForB() const {
    std::vector<RecordingPtr> takes;
    const int own = row();
    for (int each = 0; own >= 0 && each < std::ssize(document_.entries()); ++each) {
        if (each != own && areComparable(*entryAt(own).recording, *entryAt(each).recording))
            takes.push_back(entryAt(each).recording);
    }
    return takes;
}

void Focus::setTakeB(RecordingPtr take) {
    takeB_ = std::move(take);
    buildScene();
}

void Focus::setClicks(bool clicksOnBeats) {
    clicksOnBeats_ = clicksOnBeats;
    buildScene();
}

void Focus::showLive(RecordingPtr take, double seconds) {
    isLive_ = take != nullptr;
    builder_.cancel();
    if (isLive_)
        view_.setScene(makeScene({.recording = std::move(take),
                                  .absence = tr("The take is analysed once the recording stops."),
                                  .liveSeconds = seconds}));
    else
        buildScene();
}

void Focus::choiceChanged() {
    document_.analyseWaiting({row(), partnerRow()});
    buildScene();
    emit changed();
}

void Focus::buildScene() {
    if (isLive_)
        return;
    if (row() < 0) {
        builder_.cancel();
        colours_.clear();
        view_.setScene(nullptr);
        return;
    }
    const Entry& entry = entryAt(row());
    // After an edit the old picture stays until the new one is ready, so that the lanes do not blink.
    const widgets::ScenePtr& shown = view_.scene();
    if (entry.isWaiting() && document_.isBusy() && shown && shown->analysis &&
        shown->recording->isSameTake(*entry.recording))
        return;
    colours_.assign(*entry.recording, partner().recording.get());
    const QString waiting = document_.isBusy() ? tr("Analysing…") : tr("The analysis was cancelled.");
    widgets::SceneContent content{entry.recording,
                                  entry.analysis,
                                  colourOf(*entry.recording),
                                  feature_,
                                  partner(),
                                  entry.isWaiting() ? waiting : tr("This recording cannot be analysed."),
                                  pinnedSecondsOf(document_, *entry.recording),
                                  clicksOnBeats_};

    content.predicts = versionKind_ == versions::VersionKind::Predicted ||
                       view_.options().dynamics == widgets::DynamicsView::Prediction;
    if (const int other = rowOf(takeB_);
        other >= 0 && other != row() && areComparable(*entry.recording, *entryAt(other).recording))
        content.takeB = entryAt(other).recording;
    std::ranges::transform(document_.entries(), std::back_inserter(content.openRecordings), &Entry::recording);
    std::vector<analysis::AnalysisPtr> analyses(document_.entries().size());
    std::ranges::transform(document_.entries(), analyses.begin(), &Entry::analysis);
    std::erase(analyses, nullptr);
    content.earlierTakes = feedback::takesBefore(*entry.recording, std::move(analyses));
    builder_.start(
        [this, content, choice = VersionChoice{versionKind_, smoothing_, performances_, recipe_}](const Job& job) {
            job.finish([this, scene = makeScene(content, choice)] { view_.setScene(scene); });
        });
}

} // namespace agogic::app

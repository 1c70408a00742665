#include "widgets/lanes/lane_stack.h"

#include "widgets/lanes/lane.h"
#include "widgets/lanes/overview.h"
#include "widgets/metrics.h"

#include <QAction>
#include <QLabel>
#include <QSplitter>
#include <QVBoxLayout>

#include <algorithm>
#include <numeric>

namespace agogic::widgets {
namespace {

bool hasSomethingFor(const Chart& chart, const Scene& scene) {
    if (&chart == &notesChart())
        return !scene.notes.empty() || scene.recording->sound;
    if (&chart == &dynamicsChart())
        return scene.analysis && (scene.analysis->dynamics || scene.analysis->voices ||
                                  (scene.recording->sound && scene.recording->loudness));
    if (&chart == &pitchChart())
        return scene.analysis && scene.analysis->intonation;
    if (&chart == &touchChart())
        return scene.analysis && scene.analysis->touch;
    return scene.hasBars();
}

} // namespace

LaneStack::LaneStack(ViewState& view, QWidget* parent)
    : QWidget(parent), view_(view), splitter_(new QSplitter(Qt::Vertical, this)),
      allHidden_(new QLabel(tr("The lanes are hidden. Show them again from the View menu."))) {
    allHidden_->setAlignment(Qt::AlignCenter);
    QList<int> heights;
    for (const FigureLane& standard : allLanes()) {
        lanes_.push_back(new Lane(view, standard.chart));
        splitter_->addWidget(lanes_.back());
        heights.push_back(10 * standard.height);
        toggles_.push_back(new QAction(standard.chart->title(), this));
        toggles_.back()->setCheckable(true);
        toggles_.back()->setChecked(standard.chart != &touchChart());
        lanes_.back()->setVisible(toggles_.back()->isChecked());
        connect(toggles_.back(), &QAction::toggled, this, &LaneStack::showWantedLanes);
    }
    splitter_->setObjectName("lanes");
    splitter_->setChildrenCollapsible(false);
    splitter_->setHandleWidth(3);
    splitter_->setSizes(heights);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new Lane(view, nullptr));
    layout->addWidget(splitter_, 6);
    for (const Chart* chart : {&tempoStrip(), &loudnessStrip()}) {
        strips_.push_back(new Lane(view, chart));
        strips_.back()->hide();
        layout->addWidget(strips_.back(), chart == &tempoStrip() ? 2 : 1);
    }
    layout->addWidget(allHidden_, 1);
    layout->addWidget(new Overview(view));
    allHidden_->hide();
    connect(&view, &ViewState::sceneChanged, this, &LaneStack::showWantedLanes);
    connect(&view, &ViewState::editingChanged, this, &LaneStack::makeRoomToEdit);
    connect(&view, &ViewState::lineChanged, this, &LaneStack::makeRoomForLine);
}

void LaneStack::makeRoomForLine() {
    const NotationAxis* line = view_.line();
    if (line == nullptr || !lanes_.front()->isVisible() ||
        std::exchange(roomedScore_, line->geometry().score()).lock() == line->geometry().score())
        return;
    QList<int> sizes = splitter_->sizes();
    const int all = std::accumulate(sizes.begin(), sizes.end(), 0);
    const int wanted = std::min(static_cast<int>(line->heightAt(NotationAxis::easyScale)) + metrics::headerHeight +
                                    metrics::bottomMargin,
                                2 * all / 5);
    if (wanted <= sizes.front())
        return;
    const int others = all - sizes.front();
    for (int& size : sizes)
        size = size * (all - wanted) / others;
    sizes.front() = wanted;
    splitter_->setSizes(sizes);
}

void LaneStack::makeRoomToEdit() {
    if (view_.isEditing())
        sizesBeforeEditing_ = splitter_->saveState();
    showWantedLanes();
    if (!view_.isEditing()) {
        splitter_->restoreState(std::exchange(sizesBeforeEditing_, {}));
        return;
    }
    QList<int> sizes = splitter_->sizes();
    sizes.front() = std::max(sizes.front(), splitter_->height() / 2);
    splitter_->setSizes(sizes);
}

void LaneStack::setInLesson(bool isInLesson) {
    if (std::exchange(isInLesson_, isInLesson) != isInLesson)
        showWantedLanes();
}

void LaneStack::showWantedLanes() {
    const ScenePtr& scene = view_.scene();
    for (qsizetype i = 0; i < lanes_.size(); ++i) {
        const bool isNotes = lanes_[i]->chart() == &notesChart();
        const bool applies = !scene || hasSomethingFor(*lanes_[i]->chart(), *scene);
        const bool isNeeded = isNotes && scene && (view_.isEditing() || scene->liveSeconds);
        const bool isOfLesson = isNotes || (scene && lanes_[i]->chart() == &pitchChart());
        lanes_[i]->setVisible(isNeeded || ((isInLesson_ ? isOfLesson : toggles_[i]->isChecked()) && applies));
    }
    for (Lane* strip : strips_)
        strip->setVisible(isInLesson_ && scene && scene->hasBars() &&
                          (strip->chart() == &tempoStrip() || (scene->analysis && scene->analysis->loudnessPhrases)));
    allHidden_->setVisible(shownLanes().empty());
    splitter_->setVisible(std::ranges::any_of(lanes_, [](const Lane* lane) { return !lane->isHidden(); }));
}

std::vector<FigureLane> LaneStack::shownLanes() const {
    std::vector<FigureLane> shown;
    for (const Lane* lane : lanes_ + strips_) {
        if (!lane->isHidden())
            shown.push_back({lane->chart(), lane->height()});
    }
    return shown;
}

QByteArray LaneStack::saveLayout() const {
    QByteArray layout;
    for (const QAction* toggle : toggles_)
        layout += toggle->isChecked() ? '1' : '0';
    return layout + ':' + (view_.isEditing() ? sizesBeforeEditing_ : splitter_->saveState());
}

void LaneStack::restoreLayout(const QByteArray& layout) {
    // A layout from before a lane was added says nothing of that one.
    const qsizetype count = layout.indexOf(':');
    if (count < 1 || count > toggles_.size())
        return;
    for (qsizetype i = 0; i < count; ++i)
        toggles_[i]->setChecked(layout[i] == '1');
    splitter_->restoreState(layout.mid(count + 1));
}

} // namespace agogic::widgets

#include "app/session/engraving_store.h"

#include "core/base/tolerances.h"

#include <algorithm>

namespace agogic::app {

EngravingStore::EngravingStore(engraving::EngraverPtr engraver, const DocumentStore& document, widgets::ViewState& view,
                               Comparer& comparer, const PageChoice& pages)
    : engraver_(std::move(engraver)), document_(document), view_(view), comparer_(comparer), pages_(pages) {
    for (const auto signal : {&widgets::ViewState::sceneChanged, &widgets::ViewState::optionsChanged})
        connect(&view, signal, this, &EngravingStore::refresh);
    connect(&pages, &PageChoice::changed, this, &EngravingStore::followPage);
    connect(&comparer.state(), &widgets::CompareState::contentChanged, this, &EngravingStore::shareComparison);
    connect(&jobs_, &JobRunner::busyChanged, this, &EngravingStore::changed);
    connect(&jobs_, &JobRunner::failed, this, [this](const QString& message) {
        failed_ = std::exchange(ordered_, std::nullopt).value_or(Order{}).score;
        fault_ = message;
        // Half a score would pass for the whole.
        if (systems_ && !systems_->engraving().isWhole)
            systems_.reset();
        if (view_.line() != nullptr && !view_.line()->geometry().engraving().isWhole)
            view_.setLine(nullptr);
        emit changed();
    });
}

EngravingStore::ScorePtr EngravingStore::score() const {
    if (liveScore_ && engraver_)
        return liveScore_;
    const widgets::ScenePtr& scene = view_.scene();
    return scene && scene->playedScore && engraver_ ? scene->recording->writtenScore : nullptr;
}

QString EngravingStore::absence() const {
    const widgets::ScenePtr& scene = view_.scene();
    if (!scene || scene->liveSeconds)
        return {};
    return scene->playedScore ? fault() : analysis::whyNoNotation(*scene->recording);
}

void EngravingStore::setLiveScore(ScorePtr score) {
    liveScore_ = std::move(score);
    refresh();
}

void EngravingStore::setSystemWidth(int width) {
    if (std::exchange(systemWidth_, width) != width)
        refresh();
}

void EngravingStore::tryAgain() {
    failed_.reset();
    fault_.clear();
    refresh();
}

widgets::ScorePrinting EngravingStore::printing(widgets::Paper paper) const {
    return {paper, engraver_, document_.cache(), view_.options().score, view_.shownTimes(), view_.comparison()};
}

std::optional<EngravingStore::Order> EngravingStore::wanted() const {
    if (!score() || score() == failed_)
        return std::nullopt;
    if ((liveScore_ || pages_.page() == PageKind::Score) && systemWidth_ > 0)
        return Order{score(), systemWidth_};
    if (!liveScore_ && pages_.page() == PageKind::Performance && view_.options().showNotation)
        return Order{score(), std::nullopt};
    return std::nullopt;
}

void EngravingStore::refresh() {
    if (systems_ && systems_->score() != score())
        systems_.reset();
    if (!view_.scene() && document_.state().sources.empty())
        recent_.clear();
    // The systems of another width stand in, as those of a live take do for its review.
    for (const widgets::ScoreGeometryPtr& each : recent_) {
        if (!systems_ && each->score() == score() && each->engraving().systemWidth && score() != failed_)
            systems_ = each;
    }
    comparer_.setWantedOnScore(score() && !liveScore_ &&
                               view_.options().score.colouring == widgets::Colouring::Agreement);
    shareComparison();

    const std::optional<Order> order = wanted();
    const auto known = std::ranges::find_if(recent_, [&](const widgets::ScoreGeometryPtr& each) {
        return order == Order{each->score(), each->engraving().systemWidth};
    });
    if (!order || known != recent_.end()) {
        ordered_.reset();
        jobs_.cancel();
        if (order)
            adopt(widgets::ScoreGeometryPtr(*known));
    } else if (std::exchange(ordered_, order) != order) {
        jobs_.start([this, order = *order, engraver = engraver_, cache = document_.cache()](const Job& job) {
            const auto placed = [&](widgets::EngravingPtr engraving) {
                return std::make_shared<const widgets::ScoreGeometry>(std::move(engraving), order.score);
            };
            const auto show = [&](widgets::EngravingPtr soFar) {
                job.deliver([this, geometry = placed(std::move(soFar))] { adopt(geometry); });
            };
            job.finish([this, geometry = placed(widgets::engrave(*engraver, *order.score, order.systemWidth, cache,
                                                                 job.monitor(), show))] {
                constexpr std::size_t mostKept = 4;
                recent_.push_front(geometry);
                recent_.resize(std::min(recent_.size(), mostKept));
                adopt(geometry);
            });
        });
    }
    emit changed();
}

void EngravingStore::adopt(const widgets::ScoreGeometryPtr& geometry) {
    if (geometry->engraving().systemWidth) {
        // The whole score at the old width serves better than its first lines at the new.
        if (geometry->engraving().isWhole || !systems_ || !systems_->engraving().isWhole)
            systems_ = geometry;
        emit changed();
        return;
    }
    view_.setLine(geometry);
    const bool showsAll = view_.visible().length() > view_.scene()->extent.length() - beatTolerance;
    if (std::exchange(opened_, geometry->score()).lock() != geometry->score() && showsAll) {
        view_.zoomToNotation();
        openingZoom_ = view_.visible();
    }
}

// The Compare page shares the zoom, and is about the whole piece unless the user has chosen a part.
void EngravingStore::followPage() {
    if (pages_.page() == PageKind::Compare && std::exchange(openingZoom_, std::nullopt) == view_.visible())
        view_.fitAll();
    // The lanes must have their size first.
    QMetaObject::invokeMethod(this, &EngravingStore::refresh, Qt::QueuedConnection);
}

void EngravingStore::shareComparison() {
    view_.setComparison(
        view_.options().score.colouring == widgets::Colouring::Agreement ? comparer_.state().comparison() : nullptr);
}

} // namespace agogic::app

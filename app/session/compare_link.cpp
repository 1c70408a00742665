#include "app/session/compare_link.h"

#include "core/base/tolerances.h"
#include "core/document/correspondence.h"

namespace agogic::app {

CompareLink::CompareLink(DocumentStore& document, Focus& focus, Comparer& comparer, widgets::ViewState& view,
                         Transport& transport)
    : document_(document), focus_(focus), comparer_(comparer), state_(comparer.state()), view_(view),
      transport_(transport) {
    connect(&view, &widgets::ViewState::sceneChanged, this, &CompareLink::showScene);
    connect(&view, &widgets::ViewState::pictureChanged, this, &CompareLink::showZoom);
    connect(&view, &widgets::ViewState::cursorsChanged, this, &CompareLink::showCursors);
    connect(&view, &widgets::ViewState::themeChanged, this, [this] { state_.axis().setTheme(view_.theme()); });
    connect(&state_, &widgets::CompareState::contentChanged, this, [this] {
        showZoom();
        showCursors();
    });
    connect(&state_, &widgets::CompareState::clicked, this, &CompareLink::follow);
    connect(&state_, &widgets::CompareState::panRequested, &view, &widgets::ViewState::pan);
    connect(&state_, &widgets::CompareState::zoomRequested, this, [this](double factor, double beat) {
        if (const comparison::TimingRow* row = rowInView())
            view_.zoom(factor, table().ownBeatAt(*row, beat));
    });
    connect(&state_, &widgets::CompareState::selectionRequested, this, [this](BeatRange beats) {
        if (rowInView() != nullptr)
            view_.setSelection(ownBeatsOf(beats));
    });
}

const comparison::TimingRow* CompareLink::rowInView() const {
    const std::optional<std::size_t> row = state_.shownRow();
    const bool isInStep = row && view_.scene() && view_.scene()->recording == state_.shown().recording;
    return isInStep ? &table().rows()[*row] : nullptr;
}

BeatRange CompareLink::ownBeatsOf(BeatRange axisBeats) const {
    // Its end may be the start of a bar that this recording reaches by another way.
    constexpr double justInside = 1e-4;
    const BeatRange& extent = view_.scene()->extent;
    return {std::max<double>(extent.from, table().ownBeatAt(*rowInView(), axisBeats.from)),
            std::min<double>(extent.to, table().ownBeatAt(*rowInView(), axisBeats.to - justInside) + justInside)};
}

void CompareLink::showScene() {
    const widgets::ScenePtr& scene = view_.scene();
    if (!scene) {
        state_.setHighlights({}, {});
        return;
    }
    // The page has the smoothed version of every recording already.
    const bool isUsual = scene->versionB.kind != versions::VersionKind::Synthesis &&
                         scene->versionB.smoothing == versions::usualSmoothing;
    state_.setHighlights({scene->recording, scene->colourNumber},
                         {scene->partner.recording, scene->partner.colourNumber},
                         isUsual ? std::nullopt : scene->versionB.timing);
    if (!waiting_ || !waiting_->recording->isSameTake(*scene->recording))
        return;
    // The transport must have seen the new scene first.
    QMetaObject::invokeMethod(
        this,
        [this, beats = *std::exchange(waiting_, std::nullopt)->beats] {
            follow({{}, nullptr, beats}, false);
        },
        Qt::QueuedConnection);
}

void CompareLink::showZoom() {
    const comparison::TimingRow* row = rowInView();
    if (row == nullptr)
        return;
    if (view_.visible().length() > view_.scene()->extent.length() - beatTolerance)
        state_.axis().fitAll();
    else
        state_.axis().setVisible({table().axisBeatAt(*row, view_.visible().from),
                                  std::max(table().axisBeatAt(*row, view_.visible().to),
                                           table().axisBeatAt(*row, view_.visible().from) + 1)});
}

void CompareLink::showCursors() {
    const comparison::TimingRow* row = rowInView();
    if (row == nullptr)
        return;
    const std::optional<BeatRange> selection = view_.selection();
    state_.axis().setSelection(selection
                                   ? std::optional(BeatRange{table().axisBeatAt(*row, selection->from + placeTolerance),
                                                             table().axisBeatAt(*row, selection->to)})
                                   : std::nullopt);
    state_.axis().setPlayhead(table().axisBeatAt(*row, view_.playhead()));
}

void CompareLink::follow(const widgets::BoardHit& hit, bool asPartner) {
    const int row = hit.recording ? focus_.rowOf(hit.recording) : focus_.row();
    waiting_.reset();
    if (row < 0)
        return;
    if (asPartner) {
        if (row != focus_.row())
            focus_.setPartner(widgets::Partner::Kind::Recording, row);
        return;
    }
    const bool isAnother = row != focus_.row();
    focus_.setRow(row);
    if (const int other = focus_.rowOf(hit.other); other >= 0) {
        focus_.setPartner(widgets::Partner::Kind::Recording, other);
        comparer_.setShown(false);
    } else if (hit.beats && isAnother) {
        waiting_ = hit;
    } else if (hit.beats && rowInView() != nullptr && hit.beats->to < table().edges().back()) {
        view_.selectAndPlay(ownBeatsOf(*hit.beats));
    } else if (hit.beats && rowInView() != nullptr) {
        view_.setSelection(std::nullopt);
        transport_.seek(ownBeatsOf(*hit.beats).from);
        transport_.setPlaying(true);
    }
}

void CompareLink::stepPianist(int by) {
    if (focus_.row() < 0)
        return;
    std::vector<int> rows;
    if (comparer_.isShown() && state_.comparison()) {
        for (const std::size_t row : state_.order())
            rows.push_back(focus_.rowOf(table().rows()[row].recording));
    } else {
        const std::vector<Entry>& entries = document_.entries();
        for (const Entry& entry : entries) {
            if (areComparable(*entry.recording, *entries[static_cast<std::size_t>(focus_.row())].recording))
                rows.push_back(static_cast<int>(&entry - entries.data()));
        }
    }
    std::erase(rows, -1);
    const auto place = std::ranges::find(rows, focus_.row()) - rows.begin();
    if (!rows.empty())
        focus_.setRow(rows[static_cast<std::size_t>((place + by + std::ssize(rows)) % std::ssize(rows))]);
}

} // namespace agogic::app

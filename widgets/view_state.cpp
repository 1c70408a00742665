#include "widgets/view_state.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"

#include <cmath>

namespace agogic::widgets {

void ViewState::setScene(ScenePtr scene) {
    draft_.reset();
    line_.reset();
    showsNotation_ = false;
    const ScenePtr old = std::exchange(scene_, std::move(scene));
    const auto carried = [&](std::optional<BeatRange> range) -> std::optional<BeatRange> {
        constexpr double justInside = 1e-4;
        if (!range || !old || !scene_ || old->liveSeconds)
            return std::nullopt;
        if (old->timeline == scene_->timeline)
            return range;
        // Its end may be the start of a bar that the other take reaches by another way.
        const std::optional<double> from = carriedBeat(*old, *scene_, range->from);
        const std::optional<double> to = carriedBeat(*old, *scene_, range->to - justInside);
        return from && to > from ? std::optional(BeatRange{*from, std::round((*to + justInside) * 1e6) / 1e6})
                                 : std::nullopt;
    };
    const bool isZoomed = old && visible_.length() < old->extent.length() - beatTolerance;
    if (scene_)
        visible_ = (isZoomed ? carried(visible_) : std::nullopt).value_or(scene_->extent);
    selection_ = carried(selection_);
    const bool isSameTake = old && scene_ && old->recording->isSameTake(*scene_->recording);
    hover_ = isSameTake && hover_ ? carriedBeat(*old, *scene_, *hover_) : std::nullopt;
    if (!scene_ || !scene_->hasBars())
        setEditing(false);
    adoptScore(old.get());
    ++revision_;
    emit sceneChanged();
    emit pictureChanged();
}

void ViewState::setTheme(const Theme& theme) {
    theme_ = theme;
    ++revision_;
    emit themeChanged();
    emit pictureChanged();
}

void ViewState::setOptions(const ViewOptions& options) {
    options_ = options;
    chooseAxis();
    ++revision_;
    emit optionsChanged();
    emit pictureChanged();
}

double ViewState::axisAt(double beat) const {
    if (showsNotation_)
        return line_->axisAt(beat);
    return showsSeconds() ? scene_->timeline.secondsAt(beat).value() : beat;
}

double ViewState::beatAt(double axis) const {
    if (showsNotation_)
        return line_->beatAt(axis);
    return showsSeconds() ? scene_->timeline.beatAt(axis).value() : axis;
}

void ViewState::showAxis(double from, double to) {
    if (!scene_)
        return;
    // The line runs from bar line to bar line, and so a little beyond the notes.
    const double first = showsNotation_ ? line_->start() : axisAt(scene_->extent.from);
    const double last = std::max(axisAt(scene_->extent.to),
                                 showsNotation_ ? line_->startOf(scene_->playedScore->occurrences().size()) : first);
    const double width = std::min(to - from, last - first);
    const double start = std::max(first, std::min(from, last - width));
    const BeatRange range{beatAt(start), beatAt(start + width)};
    if (range == visible_)
        return;
    visible_ = range;
    emit pictureChanged();
}

void ViewState::setVisible(BeatRange range) {
    showAxis(axisAt(range.from), axisAt(range.to));
    chooseAxis();
}

void ViewState::zoom(double factor, double anchorBeat) {
    constexpr double fewestBeats = 3;
    factor = std::min(factor, std::max(1.0, visible_.length() / fewestBeats));
    const double anchor = axisAt(anchorBeat);
    showAxis(anchor + (axisAt(visible_.from) - anchor) / factor, anchor + (axisAt(visible_.to) - anchor) / factor);
    chooseAxis();
}

void ViewState::pan(double share) {
    const double from = axisAt(visible_.from);
    const double to = axisAt(visible_.to);
    showAxis(from + share * (to - from), to + share * (to - from));
}

void ViewState::fitAll() {
    if (scene_)
        setVisible(scene_->extent);
}

void ViewState::reveal(double beat) {
    scrollTo(beat);
    emit revealRequested(beat);
}

void ViewState::scrollTo(double beat) {
    constexpr double leadShare = 0.05;
    if (!visible_.contains(beat))
        pan((axisAt(beat) - axisAt(visible_.from)) / (axisAt(visible_.to) - axisAt(visible_.from)) - leadShare);
}

void ViewState::setPlayhead(double beat) {
    if (beat == playhead_)
        return;
    const double before = std::exchange(playhead_, beat);
    // A longer step is a jump of the user's or of a loop, and no playing.
    constexpr double longestStepSeconds = 0.15;
    if (visible_.contains(before) && showsNotation_ && beat > before &&
        scene_->timeline.secondsAt(beat) - scene_->timeline.secondsAt(before) < longestStepSeconds)
        glideAlong();
    else if (visible_.contains(before))
        scrollTo(beat);
    chosenNote_.reset();
    followTime();
    emit cursorsChanged();
}

void ViewState::setHover(std::optional<double> beat) {
    if (std::exchange(hover_, beat) != beat)
        emit cursorsChanged();
}

void ViewState::setSelection(std::optional<BeatRange> range) {
    // A drag beyond the end selects nothing, which could not be looped.
    constexpr double fewestBeats = 0.05;
    if (range && range->length() < fewestBeats)
        range.reset();
    if (std::exchange(selection_, range) == range)
        return;
    emit selectionChanged();
    emit cursorsChanged();
}

void ViewState::setEditing(bool isEditing) {
    constexpr double mostPointsInSight = 48;
    if (std::exchange(isEditing_, isEditing) == isEditing)
        return;
    chooseAxis();
    if (isEditing) {
        const double width = mostPointsInSight * median(differences(scene_->timeline.beats()));
        if (visible_.length() > width && width > 0)
            zoom(visible_.length() / width, std::clamp<double>(playhead_, visible_.from, visible_.to));
    }
    ++revision_;
    emit editingChanged();
    emit pictureChanged();
}

void ViewState::setDragged(std::optional<DraggedPoint> point) {
    if (std::exchange(dragged_, point) == point)
        return;
    emit cursorsChanged();
    emit dragChanged();
}

void ViewState::setDraft(std::optional<analysis::TempoAnalysis> draft) {
    if (!draft && !draft_)
        return;
    draft_ = std::move(draft);
    emit pictureChanged();
}

void ViewState::setTaps(std::vector<double> seconds) {
    taps_ = std::move(seconds);
    emit cursorsChanged();
}

void ViewState::stretchSelection(int bars) {
    if (!scene_)
        return;
    const BarGrid& grid = scene_->timeline.bars();
    const int first =
        grid.indexAt(selection_ ? selection_->from.value() : std::max<double>(playhead_, scene_->timeline.span().from));
    const int last = selection_ ? grid.indexAt(selection_->to - beatInset) + bars : first;
    setSelection(BeatRange{std::max(grid.startOf(std::min(first, last)), scene_->extent.from),
                           std::min(grid.startOf(std::max(first, last) + 1), scene_->extent.to)});
    reveal(grid.startOf(last));
}

void ViewState::selectAndLoop(BeatRange range) {
    emit loopRequested();
    selectAndPlay(range);
}

void ViewState::selectAndPlay(BeatRange range) {
    setSelection(range);
    reveal(range.from);
    emit playRequested(range);
}

} // namespace agogic::widgets

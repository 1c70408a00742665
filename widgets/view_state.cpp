#include "widgets/view_state.h"

#include "core/analysis/same_piece.h"

namespace agogic {

void ViewState::setScene(ScenePtr scene) {
    const ScenePtr old = std::exchange(scene_, std::move(scene));
    const bool samePiece = old && scene_ && isSamePiece(*old->recording, *scene_->recording);
    const auto carried = [&](BeatRange range) {
        return BeatRange{correspondingBeat(old->timeline, scene_->timeline, range.from),
                         correspondingBeat(old->timeline, scene_->timeline, range.to)};
    };
    if (samePiece && visible_.length() < old->extent.length() - 1e-6)
        visible_ = carried(visible_);
    else if (scene_)
        visible_ = scene_->extent;
    selection_ = samePiece && selection_ ? std::optional(carried(*selection_)) : std::nullopt;
    hover_.reset();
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
    ++revision_;
    emit pictureChanged();
}

double ViewState::axisAt(double beat) const {
    return showsSeconds() ? scene_->timeline.secondsAt(beat) : beat;
}

double ViewState::beatAt(double axis) const {
    return showsSeconds() ? scene_->timeline.beatAt(axis) : axis;
}

void ViewState::showAxis(double from, double to) {
    if (!scene_)
        return;
    const double first = axisAt(scene_->extent.from);
    const double last = axisAt(scene_->extent.to);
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
}

void ViewState::zoom(double factor, double anchorBeat) {
    constexpr double fewestBeats = 3;
    factor = std::min(factor, std::max(1.0, visible_.length() / fewestBeats));
    const double anchor = axisAt(anchorBeat);
    showAxis(anchor + (axisAt(visible_.from) - anchor) / factor, anchor + (axisAt(visible_.to) - anchor) / factor);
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
    constexpr double leadShare = 0.05;
    if (!visible_.contains(beat))
        pan((axisAt(beat) - axisAt(visible_.from)) / (axisAt(visible_.to) - axisAt(visible_.from)) - leadShare);
}

void ViewState::setPlayhead(double beat) {
    if (beat == playhead_)
        return;
    if (visible_.contains(std::exchange(playhead_, beat)))
        reveal(beat);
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

void ViewState::selectAndPlay(BeatRange range) {
    setSelection(range);
    reveal(range.from);
    emit playRequested(range);
}

} // namespace agogic

// The part of the view state that concerns the engraved score.
#include "widgets/view_state.h"

#include "core/base/tolerances.h"

#include <algorithm>

namespace agogic::widgets {

void ViewState::adoptScore(const Scene* old) {
    const analysis::PlayedScore* score = scene_ ? scene_->playedScore.get() : nullptr;
    if (score != nullptr && lineGeometry_ && lineGeometry_->score() == scene_->recording->writtenScore)
        line_.emplace(lineGeometry_, *score);
    else
        lineGeometry_.reset();
    chooseAxis();
    agreement_ =
        score != nullptr && comparison_ ? comparison::agreementAround(*scene_->recording, *comparison_) : std::nullopt;

    const bool hasSameOccurrences = score != nullptr && old != nullptr && old->playedScore &&
                                    old->recording->writtenScore == scene_->recording->writtenScore &&
                                    old->timeline == scene_->timeline;
    if (!hasSameOccurrences) {
        shownTimes_ = score != nullptr ? ShownTimes(*score) : ShownTimes();
        chosenNote_.reset();
    }
}

void ViewState::setLine(ScoreGeometryPtr geometry) {
    if (geometry == lineGeometry_)
        return;
    lineGeometry_ = std::move(geometry);
    line_.reset();
    showsNotation_ = false;
    adoptScore(scene_.get());
    ++revision_;
    emit lineChanged();
    emit pictureChanged();
}

void ViewState::setLineRoom(QSizeF pixels) {
    lineRoom_ = pixels;
    chooseAxis();
}

void ViewState::chooseAxis() {
    const bool shows = line_ && options_.showNotation && !showsSeconds() && line_->canBeRead(visible_, lineRoom_);
    if (std::exchange(showsNotation_, shows) == shows)
        return;
    ++revision_;
    emit pictureChanged();
}

void ViewState::zoomToNotation() {
    if (!line_ || !options_.showNotation || showsSeconds())
        return;
    const double scale = std::min(line_->scaleFitting(lineRoom_.height()), 1.4 * NotationAxis::easyScale);
    const double width = lineRoom_.width() / std::max(scale, 1.2 * NotationAxis::leastScale);
    const std::size_t first = scene_->playedScore->occurrenceAt(playhead_);
    const double start = first == 0 ? line_->start() : line_->startOf(first);
    if (!line_->canBeRead({line_->beatAt(start), line_->beatAt(start + width)}, lineRoom_))
        return;
    showsNotation_ = true;
    ++revision_;
    showAxis(start, start + width);
    emit pictureChanged();
}

void ViewState::glideAlong() {
    constexpr double turningShare = 0.8;
    constexpr double restingShare = 0.12;
    constexpr double fastestStep = 0.02;
    constexpr double easing = 0.1;
    const double from = axisAt(visible_.from);
    const double share = (axisAt(playhead_) - from) / (axisAt(visible_.to) - from);
    isGliding_ = share > (isGliding_ ? restingShare + fastestStep : turningShare);
    if (isGliding_)
        pan(std::min(easing * (share - restingShare), fastestStep));
    scrollTo(playhead_);
}

void ViewState::setComparison(comparison::ComparisonPtr comparison) {
    if (comparison == comparison_)
        return;
    comparison_ = std::move(comparison);
    if (!scene_ || !scene_->playedScore)
        return;
    adoptScore(scene_.get());
    ++revision_;
    emit pictureChanged();
}

void ViewState::setShownTimes(ShownTimes times) {
    shownTimes_ = std::move(times);
    emit shownTimesChanged();
}

void ViewState::followTime() {
    // A chord's first key may come a little before its bar line.
    constexpr double earlyBeats = 0.1;
    if (scene_ && scene_->playedScore && playhead_ > scene_->extent.from &&
        shownTimes_.follow(*scene_->playedScore, scene_->playedScore->occurrenceAt(playhead_ + earlyBeats)))
        emit shownTimesChanged();
}

void ViewState::stepTime(double beat, int steps) {
    const std::optional<double> there =
        scene_ && scene_->playedScore ? beatAtAnotherTime(*scene_->playedScore, beat, steps) : std::nullopt;
    if (!there)
        return;
    if (!selection_.value_or(BeatRange{}).contains(*there))
        setSelection(std::nullopt);
    emit seekRequested(*there);
    if (shownTimes_.follow(*scene_->playedScore, scene_->playedScore->occurrenceAt(*there)))
        emit shownTimesChanged();
    scrollTo(*there);
}

void ViewState::chooseNote(std::optional<analysis::PlayedNoteIndex> note) {
    if (!note)
        return;
    emit seekRequested(scene_->playedScore->cueBeatOf(*note));
    if (shownTimes_.follow(*scene_->playedScore, note->occurrence))
        emit shownTimesChanged();
    reveal(scene_->playedScore->played(*note).beat);
    chosenNote_ = note;
    emit cursorsChanged();
    emit noteChosen();
}

void ViewState::stepOnset(int steps) {
    if (!scene_ || !scene_->playedScore)
        return;
    const analysis::PlayedScore& score = *scene_->playedScore;
    chooseNote(chosenNote_ ? score.onsetFrom(score.played(*chosenNote_).beat, steps)
                           : score.onsetFrom(playhead_, std::min(steps, 0)));
}

void ViewState::stepInChord(bool goesDown) {
    if (chosenNote_)
        chooseNote(scene_->playedScore->neighbourInChord(*chosenNote_, goesDown));
    else
        stepOnset(0);
}

void ViewState::playFrom(double beat) {
    if (!selection_.value_or(BeatRange{}).contains(beat + beatInset))
        setSelection(std::nullopt);
    emit playFromRequested(beat);
}

} // namespace agogic::widgets

#include "widgets/compare/compare_state.h"

#include "core/document/wording.h"

#include <numeric>

namespace agogic::widgets {

CompareState::CompareState() {
    connect(&axis_, &ViewState::pictureChanged, this, &CompareState::pictureChanged);
}

void CompareState::setComparison(comparison::ComparisonPtr comparison) {
    const comparison::ComparisonPtr old = std::exchange(comparison_, std::move(comparison));
    const bool hasNewSet = !old || !comparison_ || old->performances != comparison_->performances;
    if (hasNewSet)
        traced_ = nullptr;
    sortRows();
    findRows();
    if (hasNewSet && comparison_) {
        // The axis needs only the guide's bars.
        Recording guide;
        guide.timeline = comparison_->performances->table.guide()->timeline;
        axis_.setScene(
            std::make_shared<const Scene>(SceneContent{std::make_shared<const Recording>(std::move(guide))}));
    }
    emit contentChanged();
    emit pictureChanged();
}

void CompareState::setAbsence(const QString& text) {
    absence_ = text;
    setComparison(nullptr);
}

void CompareState::setAcross(std::shared_ptr<const comparison::AcrossPieces> across) {
    across_ = std::move(across);
    emit pictureChanged();
}

void CompareState::setOptions(const CompareOptions& options) {
    options_ = options;
    sortRows();
    emit pictureChanged();
}

void CompareState::setHighlights(const Highlight& shown, const Highlight& partner, std::optional<Timeline> synthetic) {
    if (shown == shown_ && partner == partner_ && synthetic == synthetic_)
        return;
    shown_ = shown;
    partner_ = partner;
    synthetic_ = std::move(synthetic);
    findRows();
    emit contentChanged();
    emit pictureChanged();
}

void CompareState::findRows() {
    const auto rowOf = [this](const RecordingPtr& recording) {
        return comparison_ && recording ? comparison_->performances->table.rowOf(*recording) : std::nullopt;
    };
    shownRow_ = rowOf(shown_.recording);
    partnerRow_ = rowOf(partner_.recording);
    const RecordingPtr wanted = shownRow_ ? comparison_->performances->table.rows()[*shownRow_].recording : nullptr;
    if (std::exchange(traced_, wanted) == wanted && wanted)
        return;
    trajectory_ = wanted ? analysis::traceTrajectory(wanted, comparison_->performances->settings.priors)
                         : Applicable<analysis::Trajectory>();
}

void CompareState::sortRows() {
    order_.resize(comparison_ ? comparison_->performances->size() : 0);
    if (order_.empty())
        return;
    const comparison::PerformanceSet& performances = *comparison_->performances;
    if (options_.order == RowOrder::Cluster && comparison_->clustering) {
        order_ = comparison_->clustering->tree.order;
        return;
    }
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::stable_sort(order_, naturalCollator(),
                             [&](std::size_t row) { return performances.recording(row).title; });
    if (options_.order == RowOrder::Year)
        std::ranges::stable_sort(order_, {}, [&](std::size_t row) {
            return performances.recording(row).credit.year.value_or(formats::Credit::latestYear + 1);
        });
}

std::vector<std::size_t> CompareState::highlightedRows() const {
    std::vector<std::size_t> rows;
    for (const std::optional<std::size_t>& row : {partnerRow_, shownRow_}) {
        if (row)
            rows.push_back(*row);
    }
    return rows;
}

std::optional<QColor> CompareState::colourOf(std::size_t row) const {
    if (row != shownRow_ && row != partnerRow_)
        return std::nullopt;
    return axis_.theme().recordingColour((row == shownRow_ ? shown_ : partner_).colourNumber);
}

void CompareState::copyFrom(const CompareState& other) {
    options_ = other.options_;
    across_ = other.across_;
    setComparison(other.comparison_);
    setHighlights(other.shown_, other.partner_, other.synthetic_);
    axis_.setVisible(other.axis_.visible());
}

} // namespace agogic::widgets

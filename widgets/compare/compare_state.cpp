#include "widgets/compare/compare_state.h"

#include "core/comparison/returns.h"
#include "core/document/wording.h"

#include <numeric>

#include <QFontMetricsF>

namespace agogic::widgets {

CompareState::CompareState() {
    connect(this, &CompareState::contentChanged, this, [this] { scape_.reset(); });
    connect(this, &CompareState::pictureChanged, this, [this] { scape_.reset(); });
    connect(&axis_, &ViewState::pictureChanged, this, &CompareState::pictureChanged);
}

void CompareState::setComparison(comparison::ComparisonPtr comparison) {
    const comparison::ComparisonPtr old = std::exchange(comparison_, std::move(comparison));
    const bool hasNewSet = !old || !comparison_ || old->performances != comparison_->performances;
    if (hasNewSet)
        traced_ = nullptr;
    findRows();
    sortRows();
    if (hasNewSet && comparison_) {
        // The axis needs only the guide's bars and form.
        Recording guide;
        guide.timeline = comparison_->performances->table.guide()->timeline;
        guide.form = comparison_->performances->table.guide()->form;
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
    trendAcross_.reset();
    emit pictureChanged();
}

void CompareState::setOptions(const CompareOptions& options) {
    options_ = options;
    findRows();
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
    highlightedRows_.clear();
    for (const RecordingPtr& each :
         options_.chosen.empty() ? std::vector{shown_.recording, partner_.recording} : options_.chosen) {
        if (const std::optional<std::size_t> row = rowOf(each); row && std::ranges::count(highlightedRows_, *row) == 0)
            highlightedRows_.push_back(*row);
    }
    shownRow_ =
        options_.chosen.empty() || highlightedRows_.empty() ? rowOf(shown_.recording) : highlightedRows_.front();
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
    std::vector<RecordingPtr> recordings(order_.size());
    std::ranges::transform(performances.table.rows(), recordings.begin(), &comparison::TimingRow::recording);
    groups_ = Groups(options_.groupColumn, recordings);

    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::stable_sort(order_, naturalCollator(), [&](std::size_t row) { return recordings[row]->title; });
    if (options_.order == RowOrder::Cluster && comparison_->clustering)
        order_ = comparison_->clustering->tree.order;
    if (options_.order == RowOrder::Year)
        std::ranges::stable_sort(order_, {}, [&](std::size_t row) {
            return recordings[row]->credit.year.value_or(formats::Credit::latestYear + 1);
        });
    if (options_.order == RowOrder::Group)
        std::ranges::stable_sort(order_, {}, [&](std::size_t row) {
            return groups_.numberOf(*recordings[row]).value_or(Theme::groupColourCount);
        });
    if (!options_.chosen.empty() && !highlightedRows_.empty())
        std::erase_if(order_, [this](std::size_t row) { return !numberOf(row); });

    const QFontMetricsF font(chartFont(11, true));
    namePixels_ = 0;
    for (const std::size_t row : order_)
        namePixels_ = std::max(namePixels_, font.horizontalAdvance(recordings[row]->title));
}

const comparison::Scape& CompareState::scape() const {
    if (!scape_)
        scape_ = comparison::makeScape(*comparison_->performances, *curves(), *shownRow_, axis_.visible());
    return *scape_;
}

const comparison::YearTrend& CompareState::trendAcross() const {
    if (!trendAcross_ || trendAcross_->descriptor != options_.descriptor)
        trendAcross_ = comparison::trendAcross(across_->pieces, options_.descriptor);
    return *trendAcross_;
}

QString CompareState::returningTheme() const {
    const QStringList themes = comparison::returningThemesOf(*comparison_->performances);
    return themes.contains(options_.theme) ? options_.theme : themes.value(0);
}

std::optional<int> CompareState::numberOf(std::size_t row) const {
    const auto found = std::ranges::find(highlightedRows_, row);
    if (found == highlightedRows_.end())
        return std::nullopt;
    if (options_.chosen.empty() && medium_ != Medium::Panel)
        return (row == shownRow_ ? shown_ : partner_).colourNumber;
    return static_cast<int>(found - highlightedRows_.begin());
}

std::optional<QColor> CompareState::colourOf(std::size_t row) const {
    const std::optional<int> number = numberOf(row);
    return number ? std::optional(axis_.theme().recordingColour(*number)) : std::nullopt;
}

void CompareState::copyFrom(const CompareState& other, Medium medium) {
    medium_ = medium;
    options_ = other.options_;
    setAcross(other.across_);
    setComparison(other.comparison_);
    setHighlights(other.shown_, other.partner_, other.synthetic_);
    axis_.setVisible(other.axis_.visible());
}

} // namespace agogic::widgets

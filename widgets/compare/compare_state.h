#pragma once

#include "core/analysis/trajectory.h"
#include "core/comparison/across_pieces.h"
#include "core/comparison/comparison.h"
#include "core/comparison/history.h"
#include "core/comparison/scape.h"
#include "widgets/compare/groups.h"
#include "widgets/view_state.h"

namespace agogic::widgets {

enum class RowContent { States, Boundaries, Curve };
enum class RowOrder { Name, Year, Cluster, Group };
/// Where boards are drawn: in the window, several to a page, or one alone in a figure that may be small.
enum class Medium { Screen, Sheet, Panel };

struct CompareOptions {
    RowContent content = RowContent::States;
    RowOrder order = RowOrder::Name;
    /// Whether each curve is brought to the collection's overall level.
    bool evensLevels = false;
    /// Curves, scapes and returns go by its dimension.
    comparison::Descriptor descriptor;
    /// A column of the manifest, or empty.
    QString groupColumn;
    /// The one whose returns are overlaid. If there is none of that name, it is the first.
    QString theme;
    bool returnsOfMedian = false;
    /// If there are any, they take the place of the highlighted ones, and only they have rows.
    std::vector<RecordingPtr> chosen;
};

/// What lies under the pointer on a board, and where a click on it leads.
struct BoardHit {
    QString text;
    /// To show.
    RecordingPtr recording;
    /// To play, on the axis.
    std::optional<BeatRange> beats;
    /// To match its phrase ends with.
    RecordingPtr other;
};

/// What all boards share. As lanes do with the view state, they talk to it and never to each other.
class CompareState : public QObject {
    Q_OBJECT

public:
    /// A recording that stands out, in its own colour.
    struct Highlight {
        RecordingPtr recording;
        int colourNumber = 0;

        bool operator==(const Highlight&) const = default;
    };

    CompareState();

    /// Null until there is one.
    [[nodiscard]] const comparison::ComparisonPtr& comparison() const { return comparison_; }
    void setComparison(comparison::ComparisonPtr comparison);
    /// Why there is none.
    [[nodiscard]] const QString& absence() const { return absence_; }
    void setAbsence(const QString& text);
    [[nodiscard]] const std::shared_ptr<const comparison::AcrossPieces>& across() const { return across_; }
    void setAcross(std::shared_ptr<const comparison::AcrossPieces> across);

    [[nodiscard]] const CompareOptions& options() const { return options_; }
    void setOptions(const CompareOptions& options);
    /// The rows from top to bottom.
    [[nodiscard]] const std::vector<std::size_t>& order() const { return order_; }
    [[nodiscard]] const Groups& groups() const { return groups_; }
    /// Those of the chosen dimension; null if no recording has it. Needs a comparison.
    [[nodiscard]] const comparison::DimensionCurves* curves() const {
        return comparison_->performances->curvesOf(options_.descriptor.dimension);
    }
    /// Of the recording in view, over what is in sight. Needs curves.
    [[nodiscard]] const comparison::Scape& scape() const;

    /// Of the chosen descriptor. Needs the pieces together.
    [[nodiscard]] const comparison::YearTrend& trendAcross() const;
    /// The theme whose returns are overlaid, or empty if none returns. Needs a comparison.
    [[nodiscard]] QString returningTheme() const;

    [[nodiscard]] Medium medium() const { return medium_; }
    /// What the longest name of a row needs.
    [[nodiscard]] double namePixels() const { return namePixels_; }
    /// With more cells than this in sight, curves go by bar.
    [[nodiscard]] double mostCells() const { return mostCells_; }
    void setMostCells(double count) { mostCells_ = count; }

    /// The recording in view and its partner, and the timing of version B if that is synthetic.
    void setHighlights(const Highlight& shown, const Highlight& partner, std::optional<Timeline> synthetic = {});
    [[nodiscard]] const Highlight& shown() const { return shown_; }
    [[nodiscard]] std::optional<std::size_t> shownRow() const { return shownRow_; }
    /// The one in view first.
    [[nodiscard]] const std::vector<std::size_t>& highlightedRows() const { return highlightedRows_; }
    /// That of its colour, its dashes and its marker, if it is highlighted.
    [[nodiscard]] std::optional<int> numberOf(std::size_t row) const;
    [[nodiscard]] std::optional<QColor> colourOf(std::size_t row) const;
    [[nodiscard]] const std::optional<Timeline>& synthetic() const { return synthetic_; }
    /// Of the recording in view, if it has loudness.
    [[nodiscard]] const std::optional<analysis::Trajectory>& trajectory() const { return trajectory_; }

    /// The theme, the zoom and the cursors, in beats of the comparison's axis.
    [[nodiscard]] ViewState& axis() { return axis_; }
    [[nodiscard]] const ViewState& axis() const { return axis_; }

    /// All of it but the cursors, on white, for a figure.
    void copyFrom(const CompareState& other, Medium medium = Medium::Sheet);

signals:
    /// Anything but the cursors: the boards must be drawn again.
    void pictureChanged();
    /// The comparison, or the recording in view.
    void contentChanged();
    void clicked(const agogic::widgets::BoardHit& hit, bool asPartner);
    void selectionRequested(agogic::BeatRange beats);
    void zoomRequested(double factor, double anchorBeat);
    void panRequested(double share);

private:
    void findRows();
    void sortRows();

    comparison::ComparisonPtr comparison_;
    QString absence_;
    std::shared_ptr<const comparison::AcrossPieces> across_;
    CompareOptions options_;
    std::vector<std::size_t> order_;
    Highlight shown_;
    Highlight partner_;
    std::optional<std::size_t> shownRow_;
    std::vector<std::size_t> highlightedRows_;
    Groups groups_;
    Medium medium_ = Medium::Screen;
    double namePixels_ = 0;
    double mostCells_ = 260;
    /// Made when it is first asked for, and dropped with every change of the picture.
    mutable std::optional<comparison::Scape> scape_;
    /// Made when it is first asked for too.
    mutable std::optional<comparison::YearTrend> trendAcross_;
    std::optional<Timeline> synthetic_;
    RecordingPtr traced_;
    Applicable<analysis::Trajectory> trajectory_;
    ViewState axis_;
};

} // namespace agogic::widgets

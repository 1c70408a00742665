#pragma once

#include "core/analysis/trajectory.h"
#include "core/comparison/across_pieces.h"
#include "core/comparison/comparison.h"
#include "widgets/view_state.h"

namespace agogic::widgets {

enum class RowContent { States, Boundaries, Tempo };
enum class RowOrder { Name, Year, Cluster };

struct CompareOptions {
    RowContent content = RowContent::States;
    RowOrder order = RowOrder::Name;
    /// Whether each curve is brought to the collection's overall speed.
    bool evensSpeeds = false;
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

    /// The recording in view and its partner, and the timing of version B if that is synthetic.
    void setHighlights(const Highlight& shown, const Highlight& partner, std::optional<Timeline> synthetic = {});
    [[nodiscard]] const Highlight& shown() const { return shown_; }
    [[nodiscard]] std::optional<std::size_t> shownRow() const { return shownRow_; }
    /// The partner first, so that the other is drawn over it.
    [[nodiscard]] std::vector<std::size_t> highlightedRows() const;
    [[nodiscard]] std::optional<QColor> colourOf(std::size_t row) const;
    [[nodiscard]] const std::optional<Timeline>& synthetic() const { return synthetic_; }
    /// Of the recording in view, if it has loudness.
    [[nodiscard]] const std::optional<analysis::Trajectory>& trajectory() const { return trajectory_; }

    /// The theme, the zoom and the cursors, in beats of the comparison's axis.
    [[nodiscard]] ViewState& axis() { return axis_; }
    [[nodiscard]] const ViewState& axis() const { return axis_; }

    /// All of it but the cursors, on white, for a figure.
    void copyFrom(const CompareState& other);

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
    std::optional<std::size_t> partnerRow_;
    std::optional<Timeline> synthetic_;
    RecordingPtr traced_;
    Applicable<analysis::Trajectory> trajectory_;
    ViewState axis_;
};

} // namespace agogic::widgets

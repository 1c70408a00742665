#pragma once

#include "widgets/view_state.h"

namespace agogic::widgets {

/// A measure on the screen or on paper, with the time through it that is shown.
struct ShownMeasure {
    std::size_t measure = 0;
    std::optional<std::size_t> occurrence;
    /// In staff spaces, from where it was engraved to where it is shown.
    double shift = 0;
};

/// The part of a range of beats that lies along one stretch of a system.
struct Span {
    BeatRange beats;
    /// From the notes at its start to those at its end, and the same out to the bar lines where it meets them.
    double left = 0;
    double right = 0;
    double leftEdge = 0;
    double rightEdge = 0;
    /// The range begins or ends here, and not in another system.
    bool opens = false;
    bool closes = false;
    /// Into the shown measures.
    std::size_t first = 0;
    std::size_t last = 0;
};

struct ShownNote {
    /// Into the system's notes.
    std::size_t drawn = 0;
    /// None if its measure was never played.
    std::optional<analysis::PlayedNoteIndex> played;
    QRectF head;
};

/// Measures that lie side by side as they were engraved. A line that follows a repeat has several.
struct Slice {
    /// In staff spaces.
    double from = 0;
    double to = 0;
    double shift = 0;
    /// Its bar lines and onsets, which keep their form when the spacing is stretched.
    std::vector<double> knots;
    std::vector<ShownNote> notes;
};

/// One engraved system with a performance laid along it. It leads between beats, staff spaces and pixels.
class ShownSystem {
public:
    struct Placement {
        QPointF origin;
        /// Pixels for each staff space: of the signs, and of the distances between onsets, which may be more.
        double scale = 1;
        double spacing = 1;
    };
    enum class Times : std::uint8_t { Shown, Any };

    /// A system of a page, at the times that the view shows. The scene must have a played score.
    [[nodiscard]] static ShownSystem ofPage(const ViewState& view, const ScoreGeometry& geometry, std::size_t system,
                                            Placement placement);
    /// What is in sight of the view's line.
    [[nodiscard]] static ShownSystem ofLine(const ViewState& view, Placement placement);

    [[nodiscard]] const Scene& scene() const { return *view_->scene(); }
    [[nodiscard]] const Theme& theme() const { return view_->theme(); }
    [[nodiscard]] const analysis::PlayedScore& score() const { return *scene().playedScore; }
    [[nodiscard]] const EngravedSystem& system() const { return geometry_->system(system_); }
    [[nodiscard]] const std::vector<ShownMeasure>& measures() const { return measures_; }
    [[nodiscard]] const std::vector<Slice>& slices() const { return slices_; }
    [[nodiscard]] double scale() const { return placement_.scale; }
    [[nodiscard]] bool isStretched() const { return placement_.spacing > placement_.scale; }

    [[nodiscard]] double x(const Slice& slice, double engravedX) const;
    [[nodiscard]] double y(double engravedY) const { return placement_.origin.y() + placement_.scale * engravedY; }
    [[nodiscard]] double x(const Span& span, double beat) const;
    [[nodiscard]] double leftOf(const ShownMeasure& measure) const {
        return evenX(measure.shift + placeOf(measure).left);
    }
    [[nodiscard]] double rightOf(const ShownMeasure& measure) const {
        return evenX(measure.shift + placeOf(measure).right);
    }
    /// From the top line of the top staff to the bottom line of the bottom one.
    [[nodiscard]] std::pair<double, double> staves() const;

    /// From left to right. With `Any`, a measure counts whichever time through it is shown.
    [[nodiscard]] std::vector<Span> spansOf(BeatRange beats, Times times = Times::Shown) const;
    [[nodiscard]] std::optional<double> xOf(double beat) const;
    /// The nearest. None if nothing here was played.
    [[nodiscard]] std::optional<double> beatAt(double x) const;
    /// The nearest that is within reach of the pointer, or null.
    [[nodiscard]] const ShownNote* noteAt(QPointF point) const;
    [[nodiscard]] const ShownNote* find(analysis::PlayedNoteIndex index) const;

private:
    ShownSystem(const ViewState& view, const ScoreGeometry& geometry, std::size_t system, Placement placement,
                std::vector<ShownMeasure> measures);

    [[nodiscard]] const MeasurePlace& placeOf(const ShownMeasure& measure) const {
        return *geometry_->placeOf(measure.measure);
    }
    [[nodiscard]] double evenX(double spaces) const { return placement_.origin.x() + placement_.spacing * spaces; }
    [[nodiscard]] double xAtShare(const ShownMeasure& measure, double share) const;
    [[nodiscard]] std::optional<Span> pieceOf(BeatRange beats, std::size_t index, std::size_t occurrence) const;
    void addNotes(Slice& slice, const ShownMeasure& measure) const;

    const ViewState* view_;
    const ScoreGeometry* geometry_;
    std::size_t system_;
    Placement placement_;
    std::vector<ShownMeasure> measures_;
    std::vector<Slice> slices_;
};

} // namespace agogic::widgets

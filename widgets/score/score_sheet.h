#pragma once

#include "widgets/charts/keys.h"
#include "widgets/score/score_curves.h"
#include "widgets/score/score_labels.h"

namespace agogic::widgets {

/// The systems of a score, each with the playing above and below it, as the window and print both show them. Lengths
/// are in pixels, from the top left corner of each system's room. It must not outlive the view's revision.
class ScoreSheet {
public:
    /// The scene must have a played score, of which the geometry is the engraving.
    ScoreSheet(const ViewState& view, ScoreGeometryPtr geometry, double width, ScoreLabels::Medium medium);

    [[nodiscard]] const ScoreGeometry& geometry() const { return *geometry_; }
    [[nodiscard]] std::size_t systemCount() const { return rows_.size(); }
    [[nodiscard]] double heightOf(std::size_t system) const { return rows_[system].height; }
    [[nodiscard]] const ScoreLabels& labelsOf(std::size_t system) const { return rows_[system].labels; }
    [[nodiscard]] ShownSystem shown(std::size_t system) const;
    /// From above the staves to below the curves.
    [[nodiscard]] std::pair<double, double> cursorExtent(std::size_t system) const;

    void paint(QPainter& painter, std::size_t system) const;
    [[nodiscard]] Hit hitAt(std::size_t system, QPointF point) const;
    [[nodiscard]] const ScoreLabel* labelAt(std::size_t system, QPointF point) const;

    /// The key to the colours, and that to the marks and curves.
    [[nodiscard]] std::vector<Caption> keys() const;

private:
    /// Where each part of a system begins.
    struct Rows {
        ScoreLabels labels;
        bool wasPlayed = false;
        double formBottom = 0;
        double phrasesBottom = 0;
        double origin = 0;
        double pedal = 0;
        double band = 0;
        double curves = 0;
        double height = 0;
    };

    [[nodiscard]] Rows layOut(std::size_t system, ScoreLabels::Medium medium) const;
    [[nodiscard]] ShownSystem shownAt(std::size_t system, double origin) const;
    [[nodiscard]] const comparison::Agreement* agreement() const;

    const ViewState& view_;
    ScoreGeometryPtr geometry_;
    double width_;
    double scale_ = 1;
    double left_ = 0;
    bool hasOwnBars_ = false;
    NoteColours colours_;
    std::optional<ScoreCurves> curves_;
    std::vector<Rows> rows_;
};

/// The title and the composer, as `paintKeys` draws keys.
double paintScoreTitle(QPainter* painter, const Engraving& engraving, double width, const Theme& theme);

} // namespace agogic::widgets

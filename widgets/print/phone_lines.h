#pragma once

#include "widgets/print/bar_lines.h"
#include "widgets/print/score_pages.h"

namespace agogic::widgets {

/// A take's music in lines as wide as a phone: the systems of its score, or else its notes and tempo in lines of bars.
/// The points that are kept are marked on them. Lengths are in pixels. One thread may use it.
class PhoneLines {
public:
    static constexpr double width = 360;

    struct Place {
        std::size_t line = 0;
        double x = 0;
    };

    /// The scene must have an analysis.
    PhoneLines(const ScenePtr& scene, const ScorePrinting& printing, const Monitor& monitor = {});

    [[nodiscard]] bool isEngraved() const { return sheet_.has_value(); }
    /// Why a score that the take has is not drawn, or empty.
    [[nodiscard]] const QString& failure() const { return failure_; }

    [[nodiscard]] std::size_t count() const { return sheet_ ? systems_.size() : bars_->lines().size(); }
    [[nodiscard]] QSizeF sizeOf(std::size_t line) const;
    void paint(QPainter& painter, std::size_t line);
    /// The key to the colours. With no painter it only gives its height.
    double paintKey(QPainter* painter) const;

    [[nodiscard]] std::optional<Place> placeOf(double beat) const;
    /// The line of the score in which a point begins, at the time through that has it, with only that point marked. The
    /// beat is its start, and must have a place. With no painter it only gives the size.
    QSizeF paintPoint(QPainter* painter, const ReviewItem& item, double beat) const;

private:
    void setUpView(ViewState& view, std::optional<Colouring> colouring, bool showsFindings) const;

    ScenePtr scene_;
    ScorePrinting printing_;
    ViewState view_;
    ScoreGeometryPtr geometry_;
    std::optional<ScoreSheet> sheet_;
    /// The system of each line, and how it is laid out.
    std::vector<std::size_t> systems_;
    std::vector<ShownSystem> shown_;
    std::optional<BarLines> bars_;
    QString failure_;
};

} // namespace agogic::widgets

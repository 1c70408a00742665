#pragma once

#include "core/analysis/score/played_score.h"
#include "core/base/interpolation.h"
#include "widgets/engraving/score_geometry.h"

#include <QSizeF>

namespace agogic::widgets {

/// The score as one line in the order played, so that a repeated measure comes again. Lengths are in staff spaces.
class NotationAxis {
public:
    /// In pixels for each staff space: a smaller staff cannot be read, and this one is read with ease.
    static constexpr double leastScale = 3.2;
    static constexpr double easyScale = 5.2;
    /// In pixels, for what is drawn above and below the staves.
    static constexpr double roomAbove = 30;
    static constexpr double roomBelow = 18;

    /// The geometry is that of one line.
    NotationAxis(ScoreGeometryPtr geometry, const analysis::PlayedScore& score);

    [[nodiscard]] const ScoreGeometry& geometry() const { return *geometry_; }
    [[nodiscard]] const ScoreGeometryPtr& sharedGeometry() const { return geometry_; }
    [[nodiscard]] double axisAt(double beat) const {
        return readPolyline(beats_, places_, std::max(beat, beats_.front()));
    }
    [[nodiscard]] double beatAt(double axis) const { return readPolyline(places_, beats_, axis); }
    /// At or below 0: the score's own clefs, key and metre stand before its first measure.
    [[nodiscard]] double start() const { return start_; }
    /// Where an occurrence begins. One past the last is allowed.
    [[nodiscard]] double startOf(std::size_t occurrence) const { return starts_[occurrence]; }

    [[nodiscard]] double heightAt(double scale) const;
    /// The greatest at which the staves fit into so many pixels.
    [[nodiscard]] double scaleFitting(double height) const;
    [[nodiscard]] bool canBeRead(BeatRange beats, QSizeF pixels) const;

private:
    ScoreGeometryPtr geometry_;
    double start_ = 0;
    std::vector<double> starts_{0};
    std::vector<double> beats_;
    std::vector<double> places_;
};

} // namespace agogic::widgets

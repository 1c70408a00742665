#pragma once

#include "widgets/engraving/engraving.h"

namespace agogic::widgets {

/// Where one measure is drawn, in its system's staff spaces.
struct MeasurePlace {
    std::size_t system = 0;
    double left = 0;
    double right = 0;
    /// Both rise strictly. They lead from a share of the measure's length to the noteheads there, from 0 to 1.
    std::vector<double> shares;
    std::vector<double> xs;
    /// Into the system's notes.
    std::vector<std::size_t> notes;
};

/// An engraving with the places of its measures, so that anything can be lined up with the notes. It never changes.
class ScoreGeometry {
public:
    ScoreGeometry(EngravingPtr engraving, std::shared_ptr<const formats::ScoreFile> score);

    [[nodiscard]] const Engraving& engraving() const { return *engraving_; }
    [[nodiscard]] const std::shared_ptr<const formats::ScoreFile>& score() const { return score_; }
    [[nodiscard]] const EngravedSystem& system(std::size_t index) const { return *engraving_->systems[index]; }
    [[nodiscard]] std::size_t systemCount() const { return engraving_->systems.size(); }
    /// Null for a measure that is not drawn, or not yet.
    [[nodiscard]] const MeasurePlace* placeOf(std::size_t measure) const {
        return places_[measure] ? &*places_[measure] : nullptr;
    }
    /// From left to right.
    [[nodiscard]] const std::vector<std::size_t>& measuresIn(std::size_t system) const { return measures_[system]; }
    /// The top and the bottom of the first system, but for its few highest and lowest notes.
    [[nodiscard]] std::pair<double, double> usualExtent() const { return usualExtent_; }

private:
    void placeBars(std::size_t system);
    void placeOnsets(std::size_t measure);

    EngravingPtr engraving_;
    std::shared_ptr<const formats::ScoreFile> score_;
    std::vector<std::optional<MeasurePlace>> places_;
    std::vector<std::vector<std::size_t>> measures_;
    std::pair<double, double> usualExtent_;
};

using ScoreGeometryPtr = std::shared_ptr<const ScoreGeometry>;

} // namespace agogic::widgets

#include "widgets/notation_axis.h"

#include "core/base/tolerances.h"

#include <algorithm>

namespace agogic::widgets {

NotationAxis::NotationAxis(ScoreGeometryPtr geometry, const analysis::PlayedScore& score)
    : geometry_(std::move(geometry)) {
    // For a measure that is still being engraved.
    constexpr double usualBeatWidth = 7;
    const auto add = [&](double beat, double place) {
        if (beats_.empty() || (beat > beats_.back() + beatTolerance && place > places_.back())) {
            beats_.push_back(beat);
            places_.push_back(place);
        }
    };
    for (const analysis::Occurrence& occurrence : score.occurrences()) {
        const double start = starts_.back();
        const MeasurePlace* place = geometry_->placeOf(occurrence.measure);
        starts_.push_back(start +
                          (place != nullptr ? place->right - place->left : usualBeatWidth * occurrence.beats.length()));
        if (place == nullptr)
            add(occurrence.beats.from, start);
        for (std::size_t onset = 0; place != nullptr && onset + 1 < place->xs.size(); ++onset)
            add(occurrence.beatAt(place->shares[onset]), start + place->xs[onset] - place->left);
    }
    if (const MeasurePlace* first = geometry_->placeOf(0); first != nullptr && score.occurrences().front().measure == 0)
        start_ = geometry_->system(0).box.left() - first->left;
    // Before the first note there is no time to speak of.
    beats_.insert(beats_.begin(), beats_.front() - beatInset);
    places_.insert(places_.begin(), std::min(start_, places_.front() - 1));
    beats_.push_back(std::max<double>(score.occurrences().back().beats.to, beats_.back() + beatInset));
    places_.push_back(std::max(starts_.back(), places_.back() + 1));
}

double NotationAxis::heightAt(double scale) const {
    const auto [top, bottom] = geometry_->usualExtent();
    return roomAbove + scale * (bottom - top) + roomBelow;
}

double NotationAxis::scaleFitting(double height) const {
    return (height - heightAt(0)) / std::max(heightAt(1) - heightAt(0), 1.0);
}

bool NotationAxis::canBeRead(BeatRange beats, QSizeF pixels) const {
    // Notes that stand far apart can be read on a somewhat smaller staff.
    constexpr double leastShareOfHeight = 0.75;
    return pixels.width() >= leastScale * (axisAt(beats.to) - axisAt(beats.from)) &&
           scaleFitting(pixels.height()) >= leastShareOfHeight * leastScale;
}

} // namespace agogic::widgets

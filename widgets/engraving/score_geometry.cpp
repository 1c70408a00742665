#include "widgets/engraving/score_geometry.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::widgets {
namespace {

std::pair<double, double> usualExtentOf(const EngravedSystem& system) {
    constexpr double stemSpaces = 3.5;
    constexpr double rareShare = 0.003;
    if (system.staves.empty())
        return {system.box.top(), system.box.bottom()};
    std::vector<double> heights;
    for (const EngravedNote& note : system.notes)
        heights.push_back(note.head.center().y());
    // The opening tempo mark is the first thing that is seen.
    double top = system.staves.front().top - stemSpaces;
    for (const EngravedText& text : system.texts) {
        if (!system.bars.empty() && text.box.left() < system.bars.front().right)
            top = std::min(top, std::max(text.box.top(), system.staves.front().top - 2 * stemSpaces));
    }
    return {std::min(top, quantile(heights, rareShare) - 1),
            std::max(system.staves.back().bottom + stemSpaces, quantile(heights, 1 - rareShare) + 1)};
}

} // namespace

ScoreGeometry::ScoreGeometry(EngravingPtr engraving, std::shared_ptr<const formats::ScoreFile> score)
    : engraving_(std::move(engraving)), score_(std::move(score)), places_(score_->notation.size()),
      measures_(systemCount()) {
    for (std::size_t index = 0; index < systemCount(); ++index) {
        placeBars(index);
        for (std::size_t note = 0; note < system(index).notes.size(); ++note) {
            const std::optional<NoteIndex> written = system(index).notes[note].written;
            if (written && places_[written->measure] && places_[written->measure]->system == index)
                places_[written->measure]->notes.push_back(note);
        }
        for (const std::size_t measure : measures_[index])
            placeOnsets(measure);
        // A measure lasts until the first note of the next, which stands past the bar line.
        for (std::size_t next = 1; next < measures_[index].size(); ++next) {
            double& end = places_[measures_[index][next - 1]]->xs.back();
            end = std::max(end, places_[measures_[index][next]]->xs.front());
        }
    }
    if (systemCount() > 0)
        usualExtent_ = usualExtentOf(system(0));
}

// The measures of a long rest share its width.
void ScoreGeometry::placeBars(std::size_t system) {
    const Notation& notation = score_->notation;
    const std::vector<EngravedBar>& bars = this->system(system).bars;
    for (std::size_t index = 0; index < bars.size(); ++index) {
        const EngravedBar& bar = bars[index];
        if (bar.measure >= notation.size() || places_[bar.measure] || bar.right <= bar.left)
            continue;
        std::size_t limit = index + 1 < bars.size() ? bars[index + 1].measure : bar.measure;
        if (index + 1 == bars.size() && system + 1 < systemCount() && !this->system(system + 1).bars.empty())
            limit = this->system(system + 1).bars.front().measure;
        std::size_t end = bar.measure + 1;
        while (end < std::min(limit, notation.size()) && notation[end].notes.empty())
            ++end;
        const double width = (bar.right - bar.left) / static_cast<double>(end - bar.measure);
        for (std::size_t measure = bar.measure; measure < end; ++measure) {
            const double left = bar.left + width * static_cast<double>(measure - bar.measure);
            places_[measure] = {system, left, left + width};
            measures_[system].push_back(measure);
        }
    }
}

void ScoreGeometry::placeOnsets(std::size_t measure) {
    constexpr double leastStep = 0.05;
    MeasurePlace& place = *places_[measure];
    const Measure& written = score_->notation[measure];
    std::map<long, std::vector<double>> heads{{0, {}}};
    for (const std::size_t index : place.notes) {
        const EngravedNote& drawn = system(place.system).notes[index];
        const WrittenNote& note = written.notes[drawn.written->note];
        if (!note.isGrace && note.position < written.length - placeTolerance)
            heads[std::lround(note.position / placeTolerance)].push_back(drawn.head.center().x());
    }
    // A rest on the downbeat stands about where a note would.
    if (heads[0].empty())
        heads[0].push_back(place.left + std::min(1.5, (place.right - place.left) / 8));
    for (const auto& [position, xs] : heads) {
        const double x = median(xs);
        if (!place.xs.empty() && (x < place.xs.back() + leastStep || x > place.right - leastStep))
            continue;
        place.shares.push_back(position == 0 ? 0 : static_cast<double>(position) * placeTolerance / written.length);
        place.xs.push_back(std::clamp(x, place.left, std::max(place.left, place.right - leastStep)));
    }
    place.shares.push_back(1);
    place.xs.push_back(place.right);
}

} // namespace agogic::widgets

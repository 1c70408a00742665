#include "widgets/score/shown_system.h"

#include "core/base/interpolation.h"
#include "core/base/tolerances.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace agogic::widgets {

ShownSystem ShownSystem::ofPage(const ViewState& view, const ScoreGeometry& geometry, std::size_t system,
                                Placement placement) {
    std::vector<ShownMeasure> measures;
    for (const std::size_t measure : geometry.measuresIn(system))
        measures.push_back({measure, view.shownTimes().of(measure)});
    ShownSystem shown(view, geometry, system, placement, std::move(measures));
    shown.slices_.resize(1);
    shown.slices_.front().from = -HUGE_VAL;
    shown.slices_.front().to = HUGE_VAL;
    return shown;
}

ShownSystem ShownSystem::ofLine(const ViewState& view, Placement placement) {
    const analysis::PlayedScore& score = *view.scene()->playedScore;
    const NotationAxis& line = *view.line();
    // A bar line stands before its first beat, so the measure after the last beat in sight may show too.
    const std::size_t last = std::min(score.occurrenceAt(view.visible().to) + 1, score.occurrences().size() - 1);
    std::vector<ShownMeasure> measures;
    for (std::size_t index = score.occurrenceAt(view.visible().from); index <= last; ++index) {
        const std::size_t measure = score.occurrences()[index].measure;
        if (const MeasurePlace* place = line.geometry().placeOf(measure))
            measures.push_back({measure, index, line.startOf(index) - place->left});
    }
    ShownSystem shown(view, line.geometry(), 0, placement, std::move(measures));
    if (!shown.slices_.empty() && shown.measures_.front().occurrence == 0U)
        shown.slices_.front().from += line.start();
    return shown;
}

ShownSystem::ShownSystem(const ViewState& view, const ScoreGeometry& geometry, std::size_t system, Placement placement,
                         std::vector<ShownMeasure> measures)
    : view_(&view), geometry_(&geometry), system_(system), placement_(placement), measures_(std::move(measures)) {
    constexpr double sameShift = 1e-3;
    std::vector<std::size_t> sliceOf;
    for (const ShownMeasure& measure : measures_) {
        const MeasurePlace& place = placeOf(measure);
        if (slices_.empty() || std::abs(slices_.back().shift - measure.shift) > sameShift)
            slices_.push_back({place.left, place.right, measure.shift, {place.left}});
        Slice& slice = slices_.back();
        for (const double x : std::span(place.xs).first(place.xs.size() - 1)) {
            if (x > slice.knots.back())
                slice.knots.push_back(x);
        }
        if (place.right > slice.knots.back())
            slice.knots.push_back(place.right);
        slice.to = place.right;
        sliceOf.push_back(slices_.size() - 1);
    }
    for (std::size_t index = 0; index < measures_.size(); ++index)
        addNotes(slices_[sliceOf[index]], measures_[index]);
}

void ShownSystem::addNotes(Slice& slice, const ShownMeasure& measure) const {
    for (const std::size_t index : placeOf(measure).notes) {
        const EngravedNote& note = system().notes[index];
        QRectF head({}, note.head.size() * scale());
        head.moveCenter({x(slice, note.head.center().x()), y(note.head.center().y())});
        slice.notes.push_back({index, std::nullopt, head});
        if (measure.occurrence)
            slice.notes.back().played = {*measure.occurrence, note.written->note};
    }
}

// All the stretching goes into the gaps, so that stems stay on their noteheads and beams on their stems.
double ShownSystem::x(const Slice& slice, double engravedX) const {
    if (!isStretched())
        return evenX(engravedX + slice.shift);
    constexpr double chordReach = 1.5;
    const std::size_t piece = pieceAt(slice.knots, engravedX);
    const double before = slice.knots[piece];
    const double after = slice.knots[piece + 1];
    const double reach = std::min(chordReach, 0.45 * (after - before));
    const double stretched = std::clamp((engravedX - before - reach) / (after - before - 2 * reach), 0.0, 1.0);
    const double knot = std::lerp(before, after, stretched);
    return evenX(knot + slice.shift) + scale() * (engravedX - knot);
}

std::pair<double, double> ShownSystem::staves() const {
    const std::vector<EngravedStaff>& all = system().staves;
    return all.empty() ? std::pair(y(0), y(4)) : std::pair(y(all.front().top), y(all.back().bottom));
}

double ShownSystem::xAtShare(const ShownMeasure& measure, double share) const {
    const MeasurePlace& place = placeOf(measure);
    return evenX(measure.shift + readPolyline(place.shares, place.xs, std::clamp(share, 0.0, 1.0)));
}

double ShownSystem::x(const Span& span, double beat) const {
    std::size_t index = span.first;
    const auto occurrenceOf = [&](std::size_t each) -> const analysis::Occurrence& {
        return score().occurrences()[*measures_[each].occurrence];
    };
    while (index < span.last && beat >= occurrenceOf(index).beats.to)
        ++index;
    return xAtShare(measures_[index], occurrenceOf(index).shareAt(beat));
}

std::optional<Span> ShownSystem::pieceOf(BeatRange beats, std::size_t index, std::size_t occurrence) const {
    const analysis::Occurrence& time = score().occurrences()[occurrence];
    const BeatRange part{std::max(beats.from, time.played.from), std::min(beats.to, time.played.to)};
    if (part.length() < 2 * beatTolerance)
        return std::nullopt;
    const ShownMeasure& measure = measures_[index];
    const double left = xAtShare(measure, time.shareAt(part.from));
    const double right = xAtShare(measure, time.shareAt(part.to));
    return Span{part,
                left,
                right,
                part.from < time.beats.from + beatInset ? leftOf(measure) : left - scale(),
                part.to > time.beats.to - beatInset ? rightOf(measure) : std::max(left + scale(), right - scale()),
                part.from < beats.from + beatInset || occurrence == 0,
                part.to > beats.to - beatInset,
                index,
                index};
}

std::vector<Span> ShownSystem::spansOf(BeatRange beats, Times times) const {
    std::vector<Span> spans;
    for (std::size_t index = 0; index < measures_.size(); ++index) {
        const ShownMeasure& measure = measures_[index];
        std::optional<Span> piece = measure.occurrence ? pieceOf(beats, index, *measure.occurrence) : std::nullopt;
        for (const std::size_t other : score().timesThrough(measure.measure)) {
            if (!piece && times == Times::Any)
                piece = pieceOf(beats, index, other);
        }
        if (!piece)
            continue;
        const bool joins = !spans.empty() && spans.back().last + 1 == index &&
                           (times == Times::Any || std::abs(spans.back().beats.to - piece->beats.from) < beatInset);
        if (!joins) {
            spans.push_back(*piece);
            continue;
        }
        Span& span = spans.back();
        span = {{span.beats.from, piece->beats.to}, span.left,     piece->right, span.leftEdge, piece->rightEdge,
                span.opens || piece->opens,         piece->closes, span.first,   index};
    }
    return spans;
}

std::optional<double> ShownSystem::xOf(double beat) const {
    const std::size_t occurrence = score().occurrenceAt(beat + beatInset);
    const auto measure = std::ranges::find(measures_, occurrence, &ShownMeasure::occurrence);
    if (measure == measures_.end())
        return std::nullopt;
    return xAtShare(*measure, score().occurrences()[occurrence].shareAt(beat));
}

std::optional<double> ShownSystem::beatAt(double x) const {
    const auto distance = [&](const ShownMeasure& measure) {
        return measure.occurrence ? std::max({0.0, leftOf(measure) - x, x - rightOf(measure)}) : HUGE_VAL;
    };
    const auto nearest = std::ranges::min_element(measures_, {}, distance);
    if (nearest == measures_.end() || !nearest->occurrence)
        return std::nullopt;
    const MeasurePlace& place = placeOf(*nearest);
    const analysis::Occurrence& time = score().occurrences()[*nearest->occurrence];
    const double share = readPolyline(place.xs, place.shares, (x - evenX(nearest->shift)) / placement_.spacing);
    return std::max<double>(time.beats.from, std::min(time.beatAt(share), time.beats.to - beatInset));
}

const ShownNote* ShownSystem::noteAt(QPointF point) const {
    constexpr double leastReachPixels = 6;
    const ShownNote* nearest = nullptr;
    double least = std::max(leastReachPixels, scale());
    for (const Slice& slice : slices_) {
        for (const ShownNote& note : slice.notes) {
            // Of a unison, the voice that has the key is the one to speak of.
            const double bonus = note.played && score().struck(*note.played) != nullptr ? 0.1 : 0;
            if (const double distance = QLineF(point, note.head.center()).length() - bonus; distance < least) {
                least = distance;
                nearest = &note;
            }
        }
    }
    return nearest;
}

const ShownNote* ShownSystem::find(analysis::PlayedNoteIndex index) const {
    for (const Slice& slice : slices_) {
        if (const auto found = std::ranges::find(slice.notes, index, &ShownNote::played); found != slice.notes.end())
            return &*found;
    }
    return nullptr;
}

} // namespace agogic::widgets

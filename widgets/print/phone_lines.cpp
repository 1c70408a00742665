#include "widgets/print/phone_lines.h"

#include "core/base/tolerances.h"

#include <algorithm>
#include <utility>

namespace agogic::widgets {
namespace {

/// It gives a staff space of 6 pixels, as on paper.
constexpr int phoneSystemWidth = 58;

} // namespace

PhoneLines::PhoneLines(const ScenePtr& scene, const ScorePrinting& printing, const Monitor& monitor)
    : scene_(scene), printing_(printing) {
    constexpr std::size_t mostUnplayed = 8;
    try {
        if (const auto& score = scene->recording->writtenScore; scene->playedScore && printing.engraver)
            geometry_ = std::make_shared<const ScoreGeometry>(
                engrave(*printing.engraver, *score, phoneSystemWidth, printing.cache, monitor), score);
    } catch (const engraving::EngravingError& error) {
        failure_ = Text::tr("The score could not be drawn. %1").arg(error.message());
    }
    if (!geometry_) {
        bars_.emplace(scene, reviewItemsOf(*scene), width);
        return;
    }
    setUpView(view_, printing.options.colouring, true);
    sheet_.emplace(view_, geometry_, width, ScoreLabels::Medium::Paper);
    const auto isUnplayed = [&](std::size_t system) {
        return std::ranges::none_of(geometry_->measuresIn(system),
                                    [&](std::size_t measure) { return view_.shownTimes().of(measure).has_value(); });
    };
    for (std::size_t system = 0; system < sheet_->systemCount(); ++system)
        systems_.push_back(system);
    // A take of one movement does not need the lines of all the others.
    if (std::cmp_greater(std::ranges::count_if(systems_, isUnplayed), mostUnplayed))
        std::erase_if(systems_, isUnplayed);
    for (const std::size_t system : systems_)
        shown_.push_back(sheet_->shown(system));
}

// The curves, the arches and the pedal would leave room for only one system on the screen.
void PhoneLines::setUpView(ViewState& view, std::optional<Colouring> colouring, bool showsFindings) const {
    view.setScene(scene_);
    view.setOptions({.score = {colouring, false, showsFindings, false, false}});
    view.setComparison(printing_.comparison);
    if (printing_.times)
        view.setShownTimes(*printing_.times);
}

QSizeF PhoneLines::sizeOf(std::size_t line) const {
    if (!sheet_)
        return {width, bars_->heightOf(bars_->lines()[line])};
    // A bar that is too full for the width runs over it.
    const ShownSystem& shown = shown_[line];
    return {shown.measures().empty() ? width : std::max(width, shown.rightOf(shown.measures().back()) + 2),
            sheet_->heightOf(systems_[line])};
}

void PhoneLines::paint(QPainter& painter, std::size_t line) {
    if (sheet_)
        sheet_->paint(painter, systems_[line]);
    else
        bars_->paint(painter, bars_->lines()[line]);
}

double PhoneLines::paintKey(QPainter* painter) const {
    return paintKeys(painter, sheet_ ? sheet_->keys() : bars_->keys(), width, Theme::light());
}

std::optional<PhoneLines::Place> PhoneLines::placeOf(double beat) const {
    if (!sheet_) {
        const std::vector<BeatRange>& lines = bars_->lines();
        const auto line = std::ranges::find_if(lines, [&](BeatRange each) { return each.contains(beat + beatInset); });
        if (line == lines.end())
            return std::nullopt;
        return Place{static_cast<std::size_t>(line - lines.begin()), bars_->xOf(*line, beat)};
    }
    const analysis::PlayedScore& score = *scene_->playedScore;
    const MeasurePlace* measure = geometry_->placeOf(score.occurrences()[score.occurrenceAt(beat + beatInset)].measure);
    const auto system = measure != nullptr ? std::ranges::find(systems_, measure->system) : systems_.end();
    if (system == systems_.end())
        return std::nullopt;
    const auto line = static_cast<std::size_t>(system - systems_.begin());
    const std::vector<Span> spans =
        shown_[line].spansOf({beat + beatInset, beat + 2 * beatInset}, ShownSystem::Times::Any);
    return spans.empty() ? std::nullopt : std::optional(Place{line, spans.front().left});
}

QSizeF PhoneLines::paintPoint(QPainter* painter, const ReviewItem& item, double beat) const {
    constexpr double tint = 0.13;
    constexpr double reach = 9;
    ViewState view;
    setUpView(view, shownColouring(view_), false);
    ShownTimes times = view.shownTimes();
    times.follow(*scene_->playedScore, scene_->playedScore->occurrenceAt(beat + beatInset));
    view.setShownTimes(times);
    const ScoreSheet sheet(view, geometry_, width, ScoreLabels::Medium::Paper);
    const std::size_t line = placeOf(beat)->line;
    const ShownSystem shown = sheet.shown(systems_[line]);
    if (painter != nullptr) {
        const auto [top, bottom] = shown.staves();
        for (const BeatRange place : item.places()) {
            const BeatRange beats{place.from, std::max<double>(place.to, place.from + 2 * beatInset)};
            for (const Span& span : shown.spansOf(beats))
                painter->fillRect(
                    QRectF(QPointF(span.leftEdge - 2, top - reach),
                           QPointF(std::max(span.rightEdge, span.left + reach), bottom + reach)),
                    mix(view.theme().paper, item.finding ? item.colourIn(view.theme()) : view.theme().accent, tint));
        }
        sheet.paint(*painter, systems_[line]);
    }
    return {sizeOf(line).width(), sheet.heightOf(systems_[line])};
}

} // namespace agogic::widgets

#include "widgets/score/line_chart.h"

#include "widgets/charts/shading.h"
#include "widgets/score/notation_painter.h"
#include "widgets/score/note_text.h"
#include "widgets/score/score_labels.h"
#include "widgets/score/score_marks.h"

#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace agogic::widgets {
namespace {

/// The staves are as large as the zoom and the lane's height allow. Closer than that, the notes move apart.
ShownSystem lineIn(const Frame& frame) {
    const ViewState& view = frame.view();
    const NotationAxis& line = *view.line();
    const double from = line.axisAt(view.visible().from);
    const double spacing = frame.area().width() / (line.axisAt(view.visible().to) - from);
    const double scale = std::min(spacing, line.scaleFitting(frame.area().height()));
    const double top = frame.area().center().y() - line.heightAt(scale) / 2 + NotationAxis::roomAbove;
    return ShownSystem::ofLine(
        view,
        {{frame.area().left() - spacing * from, top - scale * line.geometry().usualExtent().first}, scale, spacing});
}

/// Where the rows above and below the staves meet them.
std::pair<double, double> rowEdgesOf(const Frame& frame, const ShownSystem& shown) {
    const auto [top, bottom] = frame.view().line()->geometry().usualExtent();
    return {shown.y(top), shown.y(bottom)};
}

ScoreLabels labelsOn(const Frame& frame, const ShownSystem& shown) {
    return {shown, frame.view().options().score, ScoreLabels::Medium::Line, frame.area().left(), frame.area().right()};
}

const comparison::Agreement* agreementIn(const ViewState& view) {
    return shownColouring(view) == Colouring::Agreement ? view.agreement() : nullptr;
}

/// The last of its kind on a staff before a place, or null.
const EngravedSignature* inForce(const EngravedSystem& system, std::size_t staff, double x, bool isKey) {
    const EngravedSignature* found = nullptr;
    for (const EngravedSignature& signature : system.signatures) {
        if (signature.staff == staff && (signature.kind == EngravedSignature::Kind::Key) == isKey &&
            system.shapes[signature.shape].box.left() < x)
            found = &signature;
    }
    return found;
}

/// The key is set anew, since the clef may have changed since it was printed.
void paintSignatures(QPainter& painter, const ShownSystem& shown, std::size_t staff, double x, const QRectF& margin) {
    // In staff spaces below the top line, under a treble clef.
    constexpr std::array sharpLevels{0.0, 1.5, -0.5, 1.0, 2.5, 0.5, 2.0};
    constexpr std::array flatLevels{2.0, 0.5, 2.5, 1.0, 3.0, 1.5, 3.5};
    // From the line that a G, C or F clef stands on to its F sharp.
    constexpr std::array clefOffsets{-3.0, -1.5, 0.0};
    const EngravedSystem& system = shown.system();
    const double space = shown.scale();
    const Theme& theme = shown.theme();
    painter.setPen(QPen(mix(theme.paper, theme.ink, 0.72), 0.08 * space));
    for (int line = 0; line < system.staves[staff].bottom - system.staves[staff].top + 0.5; ++line)
        painter.drawLine(
            QLineF(margin.left(), 0, margin.right(), 0).translated(0, shown.y(system.staves[staff].top + line)));
    const EngravedSignature* clef = inForce(system, staff, x, false);
    if (clef == nullptr)
        return;
    const EngravedShape& glyph = system.shapes[clef->shape];
    paintShape(painter, glyph, {margin.left() + 1, shown.y(glyph.origin.y())}, space, theme.ink);

    const EngravedSignature* key = inForce(system, staff, x, true);
    if (key == nullptr || key->sharps == 0 || clef->kind == EngravedSignature::Kind::OtherClef)
        return;
    const auto count = std::min(static_cast<std::size_t>(std::abs(key->sharps)), sharpLevels.size());
    const double left = margin.left() + 3 + space * glyph.box.width();
    const double step = std::min(1.05 * space, (margin.right() - left) / static_cast<double>(count));
    const double level = glyph.origin.y() + clefOffsets[static_cast<std::size_t>(clef->kind) - 1];
    for (std::size_t index = 0; index < count; ++index)
        paintShape(painter, {.path = accidentalGlyph(key->sharps)},
                   {left + step * static_cast<double>(index),
                    shown.y(level + (key->sharps > 0 ? sharpLevels : flatLevels)[index])},
                   std::min(space, 1.2 * step), theme.ink);
}

class LineChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return notesChart().title(); }
    [[nodiscard]] QString help() const override {
        return Text::tr(
            "The score in the order played. Click a note to play from there, and drag over bars to loop them.");
    }
    [[nodiscard]] QString absence(const ViewState& /*view*/) const override { return {}; }
    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const NoteColours colours(view);
        Caption key = colours.key();
        if (key.text.isEmpty() && colours.colouring() != Colouring::None)
            key.text = colouringTitle(colours.colouring());
        return key;
    }
    [[nodiscard]] ValueAxis valueAxis(const ViewState& /*view*/, double /*pixels*/) const override { return {}; }

    void paint(const Canvas& canvas) const override {
        QPainter& painter = canvas.painter();
        const ShownSystem shown = lineIn(canvas);
        const NoteColours colours(canvas.view());
        const ScoreOptions& options = canvas.view().options().score;
        const auto [top, bottom] = rowEdgesOf(canvas, shown);
        // The lane's grid would be taken for bar lines.
        painter.fillRect(canvas.area(), canvas.theme().paper);
        paintNotation(painter, shown, colours, canvas.area().left(), canvas.area().right());
        if (!canvas.scene().readings)
            return;
        labelsOn(canvas, shown).paint(painter, shown, top - phraseRowHeight + 2);
        if (options.showsPhrases)
            paintPhrases(painter, shown, agreementIn(canvas.view()), top);
        if (options.showsFindings)
            paintBreaks(painter, shown);
        if (options.showsPedal)
            paintPedal(painter, shown, bottom);
        if (colours.colouring() == Colouring::TempoState || colours.colouring() >= Colouring::TempoDifference)
            paintBand(painter, shown, colours, bottom + NotationAxis::roomBelow - bandRowHeight);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const ShownSystem shown = lineIn(frame);
        const double top = rowEdgesOf(frame, shown).first;
        if (Hit hit = noteHitAt(shown, point); !hit.text.isEmpty())
            return hit;
        const ScoreLabels labels = labelsOn(frame, shown);
        if (const ScoreLabel* label = labels.at(point - QPointF(0, top - phraseRowHeight + 2)))
            return label->hit;
        if (frame.scene().readings && frame.view().options().score.showsPhrases && point.y() < top &&
            point.y() > top - phraseRowHeight)
            return phraseHitAt(shown, agreementIn(frame.view()), point.x(), top - point.y());
        return {shadingText(frame.scene(), frame.beatAt(point.x()))};
    }
};

} // namespace

const Chart& lineChart() {
    static const LineChart chart;
    return chart;
}

void paintLineOpening(QPainter& painter, const Frame& frame) {
    const ShownSystem shown = lineIn(frame);
    const double from = frame.view().axisAt(frame.view().visible().from);
    // At the very start, the score's own are in sight.
    if (shown.slices().empty() || from < frame.view().line()->start() + 1)
        return;
    const QRectF margin(4, frame.area().top(), frame.area().left() - 6, frame.area().height());
    painter.setClipping(false);
    for (std::size_t staff = 0; staff < shown.system().staves.size(); ++staff)
        paintSignatures(painter, shown, staff,
                        std::max(from - shown.slices().front().shift, shown.measures().front().occurrence == 0U
                                                                          ? shown.system().bars.front().left
                                                                          : std::numeric_limits<double>::lowest()),
                        margin);
}

std::optional<QRectF> headOnLine(const Frame& frame, analysis::PlayedNoteIndex note) {
    const ShownSystem shown = lineIn(frame);
    const ShownNote* found = shown.find(note);
    return found != nullptr && frame.area().contains(found->head.center()) ? std::optional(found->head) : std::nullopt;
}

} // namespace agogic::widgets

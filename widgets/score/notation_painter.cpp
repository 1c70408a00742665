#include "widgets/score/notation_painter.h"

#include "core/base/tolerances.h"
#include "core/music/spelling.h"
#include "widgets/charts/note_marks.h"
#include "widgets/charts/shading.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace agogic::widgets {
namespace {

using Cue = NoteStyle::Cue;

void paintPath(QPainter& painter, const QPainterPath& path, const EngravedShape& shape, const QColor& colour) {
    if (shape.strokeWidth <= 0) {
        painter.fillPath(path, colour);
        return;
    }
    QPen pen(colour, shape.strokeWidth, Qt::SolidLine, shape.cap, Qt::RoundJoin);
    if (!shape.dashes.isEmpty())
        pen.setDashPattern(shape.dashes);
    painter.setPen(pen);
    painter.setBrush(shape.isFilled ? QBrush(colour) : QBrush());
    painter.drawPath(path);
}

/// Draws one slice.
class SlicePainter {
public:
    SlicePainter(QPainter& painter, const ShownSystem& shown, const Slice& slice, const NoteColours& colours,
                 double left, double right)
        : painter_(painter), shown_(shown), system_(shown.system()), slice_(slice), left_(left), right_(right) {
        for (const ShownNote& note : slice.notes)
            notes_.try_emplace(note.drawn, Drawn{&note, &colours.of(note.played), note.head});
    }

    void paint() {
        for (const auto& [index, drawn] : notes_) {
            if (drawn.style->cue == Cue::Length)
                paintHeldLength(drawn);
        }
        // Of a unison, the coloured voice must not be hidden by the plain one.
        std::vector<const EngravedShape*> coloured;
        for (const EngravedShape& shape : system_.shapes) {
            if (!isInSight(shape.box))
                continue;
            if (const Drawn* drawn = noteOf(shape); drawn != nullptr && drawn->style->cue != Cue::None)
                coloured.push_back(&shape);
            else
                paintOne(shape);
        }
        for (const EngravedShape* shape : coloured)
            paintOne(*shape);
        for (const EngravedText& text : system_.texts) {
            if (isInSight(text.box))
                paintText(text);
        }
        for (const auto& [index, drawn] : notes_)
            paintCue(drawn);
    }

private:
    struct Drawn {
        const ShownNote* note;
        const NoteStyle* style;
        /// Of the head and its accidental, in pixels.
        QRectF box;
    };

    [[nodiscard]] double x(double engravedX) const { return shown_.x(slice_, engravedX); }

    [[nodiscard]] bool isInSight(const QRectF& box) const {
        constexpr double barLineReach = 0.05;
        constexpr double spareSpaces = 4;
        return box.right() > slice_.from + barLineReach && box.left() < slice_.to + barLineReach &&
               x(box.right() + spareSpaces) > left_ && x(box.left() - spareSpaces) < right_;
    }

    Drawn* noteOf(const EngravedShape& shape) {
        const auto found = shape.note ? notes_.find(*shape.note) : notes_.end();
        return found == notes_.end() ? nullptr : &found->second;
    }

    void paintOne(const EngravedShape& shape) {
        Drawn* drawn = noteOf(shape);
        const Theme& theme = shown_.theme();
        // The written note of a wrong one keeps the ink, and the one that was played has the colour.
        QColor colour = drawn != nullptr && drawn->style->cue != Cue::Wrong ? drawn->style->colour : theme.ink;
        if (shape.kind == EngravedShape::Kind::StaffLine)
            colour = mix(theme.paper, theme.ink, 0.72);
        if (shape.kind == EngravedShape::Kind::Line || shape.kind == EngravedShape::Kind::StaffLine) {
            paintLine(shape, colour);
            return;
        }
        const double anchor = shape.note ? system_.notes[*shape.note].head.center().x() : shape.box.center().x();
        const double scale = shown_.scale();
        const QPointF centre(x(anchor) + scale * (shape.box.center().x() - anchor), shown_.y(shape.box.center().y()));
        const bool isSized =
            drawn != nullptr && drawn->style->cue == Cue::Size && shape.kind == EngravedShape::Kind::Notehead;
        const double size = scale * (isSized ? drawn->style->amount : 1);
        paintShape(painter_, shape, centre + size * (shape.origin - shape.box.center()), size, colour);
        if (drawn != nullptr && shape.box.right() < anchor)
            drawn->box.setLeft(std::min(drawn->box.left(), centre.x() - scale * shape.box.width() / 2));
    }

    /// A line that runs on beyond the slice is cut by hand, since Qt's SVG writer does not clip.
    void paintLine(const EngravedShape& shape, const QColor& colour) {
        constexpr double overhang = 0.3;
        const double scale = shown_.scale();
        const double from = slice_.from - overhang;
        const double to = slice_.to + overhang;
        if (!shown_.isStretched() && shape.box.left() >= from && shape.box.right() <= to) {
            paintShape(painter_, shape, {x(shape.origin.x()), shown_.y(shape.origin.y())}, scale, colour);
            return;
        }
        EngravedShape moved = shape;
        for (int index = 0; index < moved.path.elementCount(); ++index) {
            const QPointF point = shape.origin + QPointF(moved.path.elementAt(index));
            moved.path.setElementPositionAt(index, x(std::clamp(point.x(), from, to)) / scale, point.y());
        }
        paintShape(painter_, moved, {0, shown_.y(0)}, scale, colour);
    }

    void paintText(const EngravedText& text) {
        const double scale = shown_.scale() * text.size / EngravedText::fontPixels;
        painter_.save();
        painter_.translate(x(text.origin.x()), shown_.y(text.origin.y()));
        painter_.scale(scale, scale);
        painter_.setFont(text.font);
        painter_.setPen(shown_.theme().ink);
        painter_.drawText(QPointF(), text.text);
        painter_.restore();
    }

    /// From the notehead to where its key came up.
    void paintHeldLength(const Drawn& drawn) {
        const analysis::PlayedNoteIndex index = *drawn.note->played;
        const double beat = shown_.score().played(index).beat;
        const std::vector<Span> spans =
            shown_.spansOf({beat, shown_.scene().timeline.beatAt(shown_.score().struck(index)->end)});
        if (spans.empty() || !spans.front().opens)
            return;
        const QPointF centre = drawn.note->head.center();
        const double height = 0.6 * shown_.scale();
        painter_.fillRect(
            QRectF(centre.x(), centre.y() - height / 2, spans.front().right - spans.front().left, height),
            mix(shown_.theme().paper, drawn.style->colour, drawn.style->colour == shown_.theme().ink ? 0.2 : 0.4));
    }

    void paintCue(const Drawn& drawn) {
        QRectF head = drawn.note->head;
        head = {head.left(), head.center().y() - shown_.scale() / 2, head.width(), shown_.scale()};
        if (head.right() < left_ || head.left() > right_)
            return;
        if (drawn.style->cue == Cue::Early)
            head.moveLeft(drawn.box.left());
        if (drawn.style->cue != Cue::Wrong)
            drawCue(painter_, *drawn.style, head);
    }

    QPainter& painter_;
    const ShownSystem& shown_;
    const EngravedSystem& system_;
    const Slice& slice_;
    double left_;
    double right_;
    std::map<std::size_t, Drawn> notes_;
};

/// A key that was struck and is not written, at its own pitch on the staff of a written note.
void paintStrayKey(QPainter& painter, const ShownSystem& shown, const ShownNote& beside, double left, int key,
                   NoteLabel label) {
    const Notation& notation = shown.score().notation();
    const EngravedNote& drawn = shown.system().notes[beside.drawn];
    const std::size_t measure = drawn.written->measure;
    const Spelling written = spellingOf(notation[measure].notes[drawn.written->note]);
    const Spelling played = spellingIn(notation, measure, key - shown.scene().recording->alignment->semitones);
    const double space = shown.scale();
    const double level = drawn.head.center().y() - (played.step - written.step) / 2.0;
    const NoteStyle style{{}, slipColour(shown.theme(), label), label == NoteLabel::Wrong ? Cue::Wrong : Cue::Extra};

    if (played.alter != 0 || isAlteredNear(notation, measure, played.letter())) {
        const EngravedShape sign{.path = accidentalGlyph(played.alter)};
        const double size = 0.8 * space;
        const double width = size * sign.path.boundingRect().right() + 0.1 * space;
        left -= label == NoteLabel::Wrong ? 0 : width;
        paintShape(painter, sign, {left, shown.y(level)}, size, style.colour);
        left += width;
    }
    const QRectF head(left, shown.y(level) - space / 2, 1.2 * space, space);
    const EngravedStaff& staff = shown.system().staves[drawn.staff];
    const bool isAbove = level < staff.top;
    painter.setPen(QPen(style.colour, 0.1 * space));
    for (int ledger = 1; ledger < (isAbove ? staff.top - level : level - staff.bottom) + 0.25; ++ledger) {
        const double y = shown.y(isAbove ? staff.top - ledger : staff.bottom + ledger);
        painter.drawLine(QLineF(head.left() - 0.25 * space, y, head.right() + 0.25 * space, y));
    }
    drawCue(painter, style, head);
}

/// Of the notes about that place, the nearest in pitch. Its staff and its clef are those to use.
const ShownNote* neighbourOf(const ShownSystem& shown, const Slice& slice, double x, int key) {
    const auto distance = [&](const ShownNote& note) {
        constexpr double spacesPerSemitone = 1.5;
        const int pitch =
            note.played ? shown.score().written(*note.played).pitch + shown.scene().recording->alignment->semitones : 0;
        return std::abs(pitch - key) + std::abs(note.head.center().x() - x) / shown.scale() / spacesPerSemitone;
    };
    return slice.notes.empty() ? nullptr : &*std::ranges::min_element(slice.notes, {}, distance);
}

void paintExtraNotes(QPainter& painter, const ShownSystem& shown, const Slice& slice) {
    // Further from any written note, a key would stand in the next system.
    constexpr int mostSemitones = 16;
    const Recording& recording = *shown.scene().recording;
    for (const ShownMeasure& measure : shown.measures()) {
        if (!measure.occurrence || std::abs(measure.shift - slice.shift) > 1)
            continue;
        for (const std::size_t index : shown.score().occurrences()[*measure.occurrence].extras) {
            const Note& key = recording.performance->notes[*recording.alignment->notes[index].played];
            const std::optional<double> x = shown.xOf(shown.scene().timeline.beatAt(key.start));
            const ShownNote* beside = x ? neighbourOf(shown, slice, *x, key.pitch) : nullptr;
            if (beside == nullptr || !beside->played)
                continue;
            const int distance =
                std::abs(shown.score().written(*beside->played).pitch + recording.alignment->semitones - key.pitch);
            const bool isOnIt = distance < 4 && std::abs(beside->head.center().x() - *x) < 1.3 * shown.scale();
            if (distance <= mostSemitones)
                paintStrayKey(painter, shown, *beside,
                              isOnIt ? beside->head.right() + shown.scale() : *x - 0.6 * shown.scale(), key.pitch,
                              NoteLabel::Extra);
        }
    }
}

void paintMistakes(QPainter& painter, const ShownSystem& shown, const Slice& slice, const NoteColours& colours) {
    for (const ShownNote& note : slice.notes) {
        if (colours.of(note.played).cue == Cue::Wrong)
            paintStrayKey(painter, shown, note, note.head.right() + 0.35 * shown.scale(),
                          shown.score().struck(*note.played)->pitch, NoteLabel::Wrong);
    }
    paintExtraNotes(painter, shown, slice);
}

} // namespace

void paintShape(QPainter& painter, const EngravedShape& shape, QPointF origin, double scale, const QColor& colour) {
    const QTransform before = painter.worldTransform();
    painter.setWorldTransform(QTransform(scale, 0, 0, scale, origin.x(), origin.y()) * before);
    paintPath(painter, shape.path, shape, colour);
    painter.setWorldTransform(before);
}

void paintNotation(QPainter& painter, const ShownSystem& shown, const NoteColours& colours, double left, double right) {
    const auto [top, bottom] = shown.staves();
    for (const BeatRange& unsure : shown.scene().unsure) {
        for (const Span& span : shown.spansOf(unsure))
            painter.fillRect(QRectF(QPointF(span.leftEdge, top), QPointF(span.rightEdge, bottom)),
                             unsureColour(shown.theme()));
    }
    for (const Slice& slice : shown.slices()) {
        SlicePainter(painter, shown, slice, colours, left, right).paint();
        if (colours.colouring() == Colouring::Correctness)
            paintMistakes(painter, shown, slice, colours);
    }
}

} // namespace agogic::widgets

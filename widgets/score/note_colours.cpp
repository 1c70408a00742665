#include "widgets/score/note_colours.h"

#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/charts/note_marks.h"
#include "widgets/charts/state_marks.h"

#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>

namespace agogic::widgets {
namespace {

using Cue = NoteStyle::Cue;

/// From much less to much more. Blue against orange is told apart by nearly all colour-blind readers.
std::array<QColor, 5> divergingColours(const Theme& theme) {
    if (theme.isDark)
        return {0x4D9BFF, 0x9AD4F5, theme.ink, 0xFFC46B, 0xFF7A4D};
    return {0x0B4FC2, 0x3A9AD9, theme.ink, 0xE08A00, 0xC8380A};
}

std::vector<NoteStyle> scaleOf(const Theme& theme, const QStringList& labels, Cue cue,
                               const std::array<double, 5>& amounts) {
    std::vector<NoteStyle> styles;
    for (const QColor& colour : divergingColours(theme))
        styles.push_back({labels[std::ssize(styles)], colour, cue, amounts[styles.size()]});
    return styles;
}

std::vector<NoteStyle> stateStyles(const Theme& theme) {
    std::vector<NoteStyle> styles;
    for (std::size_t index = 0; index < models::tempoStateCount; ++index) {
        const auto state = static_cast<models::TempoState>(index);
        styles.push_back(
            {stateText(state),
             state == models::TempoState::Steady ? theme.ink : mix(theme.stateColour(state), theme.ink, 0.08),
             Cue::StateBand, static_cast<double>(index)});
    }
    return styles;
}

std::vector<NoteStyle> stylesOf(Colouring colouring, const Theme& theme) {
    constexpr std::array columns{-1.0, -0.5, 0.0, 0.5, 1.0};
    const std::array<QColor, 5> colours = divergingColours(theme);
    switch (colouring) {
    case Colouring::None:
        return {};
    case Colouring::TempoState:
        return stateStyles(theme);
    case Colouring::Timing:
        return {{Text::tr("early"), colours[0], Cue::Early},
                {Text::tr("in time"), theme.ink},
                {Text::tr("late"), colours[4], Cue::Late}};
    case Colouring::Loudness:
        return scaleOf(
            theme,
            {Text::tr("softest"), Text::tr("softer"), Text::tr("usual"), Text::tr("louder"), Text::tr("loudest")},
            Cue::Size, {0.7, 0.85, 1, 1.15, 1.32});
    case Colouring::Holding:
        return {{Text::tr("short"), colours[0], Cue::Length, 0.3},
                {Text::tr("detached"), colours[1], Cue::Length, 0.55},
                {Text::tr("full length"), theme.ink, Cue::Length, 0.8},
                {Text::tr("held over"), colours[4], Cue::Length, 1}};
    case Colouring::Correctness:
        return {{Text::tr("right", "a note"), theme.ink},
                {Text::tr("wrong, with the note played"), slipColour(theme, NoteLabel::Wrong), Cue::Wrong},
                {Text::tr("missed"), slipColour(theme, NoteLabel::Missed), Cue::Missed},
                {Text::tr("extra"), slipColour(theme, NoteLabel::Extra), Cue::Extra}};
    case Colouring::Intonation:
        return {{Text::tr("very flat"), colours[0], Cue::Flat},
                {Text::tr("flat"), colours[1], Cue::Flat, 0.7},
                {Text::tr("in tune"), theme.ink},
                {Text::tr("sharp"), colours[3], Cue::Sharp, 0.7},
                {Text::tr("very sharp"), colours[4], Cue::Sharp}};
    case Colouring::TempoDifference:
        return scaleOf(theme,
                       {Text::tr("much slower"), Text::tr("slower"), Text::tr("alike"), Text::tr("faster"),
                        Text::tr("much faster")},
                       Cue::Column, columns);
    case Colouring::LoudnessDifference:
        return scaleOf(theme,
                       {Text::tr("much softer"), Text::tr("softer"), Text::tr("alike"), Text::tr("louder"),
                        Text::tr("much louder")},
                       Cue::Column, columns);
    case Colouring::Agreement:
        return {{Text::tr("agree most"), colours[0], Cue::Column, -1},
                {Text::tr("usual"), theme.ink, Cue::Column, 0},
                {Text::tr("differ most"), colours[4], Cue::Column, 1}};
    }
    return {};
}

QString differenceAbsence(const Scene& scene, Colouring colouring) {
    if (scene.contrasts.empty())
        return Text::tr("That needs a second recording with the same score.");
    const auto hasLoudness = [](const comparison::MeasureContrast& each) { return each.louder.has_value(); };
    return colouring == Colouring::LoudnessDifference && std::ranges::none_of(scene.contrasts, hasLoudness)
               ? Text::tr("That needs the loudness of both recordings.")
               : QString();
}

LegendEntry keyEntry(const NoteStyle& style, const Theme& theme) {
    const auto draw = [style, theme](QPainter& painter, const QRectF& box) {
        const double size = style.cue == Cue::Size ? style.amount : 1;
        QRectF head(0, 0, 8.4 * size, 6.8 * size);
        const bool isAtLeft =
            style.cue == Cue::Length || style.cue == Cue::Late || style.cue == Cue::Flat || style.cue == Cue::Sharp;
        head.moveCenter(
            {isAtLeft ? box.left() + 4.5 : box.center().x() + (style.cue == Cue::Early ? 3 : 0), box.center().y()});
        if (style.cue == Cue::StateBand) {
            const auto state = static_cast<models::TempoState>(style.amount);
            const double inset = state == models::TempoState::Steady ? 4 : 1;
            drawStateBand(painter, box.adjusted(11, inset, 0, -inset), state, theme);
            painter.setPen(Qt::NoPen);
            painter.setBrush(style.colour);
            painter.drawEllipse(head.translated(box.left() - head.left(), 0));
        } else if (style.cue == Cue::Column) {
            drawColumn(painter, style, box.adjusted(0, -2, 0, 2));
        } else {
            if (style.cue == Cue::Length)
                painter.fillRect(QRectF(box.left() + 4, box.center().y() - 2, style.amount * (box.width() - 4), 4),
                                 mix(theme.paper, style.colour, 0.35));
            drawCue(painter, style, head);
            painter.setPen(Qt::NoPen);
            painter.setBrush(style.colour);
            if (style.cue != Cue::Wrong && style.cue != Cue::Extra)
                painter.drawEllipse(head);
        }
    };
    return {style.label, draw, style.cue == Cue::Length || style.cue == Cue::StateBand ? 25.0 : 15.0};
}

} // namespace

QString colouringTitle(Colouring colouring) {
    const std::array titles{Text::tr("No colour"),
                            Text::tr("Tempo"),
                            Text::tr("Early or late"),
                            Text::tr("Loudness"),
                            Text::tr("How long held"),
                            Text::tr("Right and wrong"),
                            Text::tr("Intonation"),
                            Text::tr("Faster or slower than the other"),
                            Text::tr("Louder or softer than the other"),
                            Text::tr("Where performers agree")};
    return titles[static_cast<std::size_t>(colouring)];
}

QString colouringAbsence(const ViewState& view, Colouring colouring) {
    const Scene& scene = *view.scene();
    const Recording& recording = *scene.recording;
    if (colouring != Colouring::None && !scene.readings)
        return scene.absence;
    switch (colouring) {
    case Colouring::Loudness:
        return scene.readings->loudness().isEmpty() ? Text::tr("This recording has no loudness.") : QString();
    case Colouring::Holding:
        return recording.hasVelocities() || (recording.hasEstimatedVelocities() && recording.hasAlignedNotes())
                   ? QString()
                   : Text::tr("This needs a MIDI take, or the sound of a piano.");
    case Colouring::Correctness:
        return recording.alignment && recording.alignment->canTell(NoteLabel::Wrong)
                   ? QString()
                   : Text::tr("This recording does not tell which notes were played.");
    case Colouring::Intonation:
        return scene.analysis->intonation
                   ? QString()
                   : Text::tr("This needs the sound of one voice or instrument, a note at a time.");
    case Colouring::TempoDifference:
    case Colouring::LoudnessDifference:
        return differenceAbsence(scene, colouring);
    case Colouring::Agreement:
        return view.agreement() != nullptr ? QString() : Text::tr("That needs three or more recordings of the piece.");
    default:
        return {};
    }
}

Colouring shownColouring(const ViewState& view) {
    const std::vector<feedback::ReviewedFinding>& findings = view.scene()->review.findings;
    const bool hasSlips = std::ranges::any_of(findings, [](const feedback::ReviewedFinding& each) {
        return each.isListed && each.kind == FindingKind::Slips;
    });
    const bool isOutOfTune = std::ranges::any_of(findings, [](const feedback::ReviewedFinding& each) {
        return each.isListed && each.kind == FindingKind::Intonation;
    });
    const Colouring ofNotes = isOutOfTune ? Colouring::Intonation : Colouring::Correctness;
    const Colouring suited = hasSlips || isOutOfTune ? ofNotes : Colouring::TempoState;
    for (const Colouring colouring : {view.options().score.colouring.value_or(suited), suited}) {
        if (colouringAbsence(view, colouring).isEmpty())
            return colouring;
    }
    return Colouring::None;
}

NoteColours::NoteColours(const ViewState& view)
    : view_(view), scene_(*view.scene()), colouring_(shownColouring(view)),
      styles_(stylesOf(colouring_, view.theme())), plain_{{}, view.theme().ink}, unplayed_{Text::tr("not played"),
                                                                                           view.theme().faintInk} {}

const NoteStyle& NoteColours::ofClass(std::optional<double> value, std::initializer_list<double> limits) const {
    return value ? styles_[static_cast<std::size_t>(std::ranges::upper_bound(limits, *value) - limits.begin())]
                 : plain_;
}

const NoteStyle& NoteColours::at(double beat) const {
    if (colouring_ == Colouring::TempoState)
        return styles_[models::indexOf(scene_.analysis->tempo.eventAt(beat + beatInset).state)];
    if (colouring_ == Colouring::Agreement) {
        const comparison::Agreement::Cell* cell = view_.agreement()->cellAt(beat);
        return ofClass(cell != nullptr ? std::optional(cell->spread) : std::nullopt, {0.7, 1.45});
    }
    if (colouring_ != Colouring::TempoDifference && colouring_ != Colouring::LoudnessDifference)
        return plain_;
    const comparison::MeasureContrast& contrast = scene_.contrasts[scene_.playedScore->occurrenceAt(beat)];
    // A listener notices about one part in twenty of a tempo.
    return colouring_ == Colouring::TempoDifference ? ofClass(contrast.tempoRatio, {1 / 1.2, 1 / 1.05, 1.05, 1.2})
                                                    : ofClass(contrast.louder, {-1.2, -0.5, 0.5, 1.2});
}

const NoteStyle& NoteColours::ofTiming(analysis::PlayedNoteIndex note) const {
    // What is heard as a displacement grows with the beat, but no ear finds less than this.
    constexpr double leastSeconds = 0.035;
    constexpr double leastBeats = 0.07;
    const double tempo = scene_.analysis->tempo.eventAt(scene_.playedScore->played(note).beat).smoothed;
    const double limit = std::max(leastSeconds, leastBeats * 60 / tempo);
    return ofClass(scene_.readings->of(note).lateSeconds, {-limit, limit});
}

const NoteStyle& NoteColours::ofCorrectness(analysis::PlayedNoteIndex note) const {
    const AlignedNote* aligned = scene_.playedScore->aligned(note);
    if (aligned == nullptr || !aligned->isSlip() || scene_.playedScore->played(note).isTiedOver())
        return plain_;
    return styles_[aligned->label == NoteLabel::Wrong ? 1 : 2];
}

const NoteStyle& NoteColours::of(std::optional<analysis::PlayedNoteIndex> note) const {
    if (!note || !scene_.playedScore->wasReached(*note))
        return unplayed_;
    switch (colouring_) {
    case Colouring::Timing:
        return ofTiming(*note);
    case Colouring::Loudness:
        return ofClass(scene_.readings->of(*note).loudness, {-1.3, -0.55, 0.55, 1.3});
    case Colouring::Holding:
        return ofClass(scene_.readings->of(*note).heldShare, {0.4, 0.8, 1.3});
    case Colouring::Correctness:
        return ofCorrectness(*note);
    case Colouring::Intonation: {
        const analysis::Intonation::PitchedNote* pitched = scene_.readings->of(*note).pitched;
        return ofClass(pitched != nullptr ? std::optional(pitched->cents) : std::nullopt, {-45, -20, 20, 45});
    }
    default:
        return at(scene_.playedScore->played(*note).beat);
    }
}

Caption NoteColours::key() const {
    Caption caption;
    if (colouring_ == Colouring::TempoDifference || colouring_ == Colouring::LoudnessDifference)
        caption.text = Text::tr("Against %1").arg(scene_.partner.recording->title);
    else if (colouring_ == Colouring::Loudness && scene_.recording->hasEstimatedVelocities())
        caption.text = Text::tr("Estimated from the sound");
    else if (colouring_ == Colouring::Holding && scene_.recording->sound)
        caption.text = Text::tr("Estimated from the sound, with the pedal");
    else if (colouring_ == Colouring::Agreement)
        caption.text = Text::tr("The tempo of %1 performers").arg(view_.agreement()->pianists);
    for (const NoteStyle& style : styles_)
        caption.legend.push_back(keyEntry(style, view_.theme()));
    if (scene_.playedScore->leavesOutMuch())
        caption.legend.push_back(keyEntry(unplayed_, view_.theme()));
    return caption;
}

void drawCue(QPainter& painter, const NoteStyle& style, const QRectF& head) {
    const double space = head.height();
    const QPointF centre = head.center();
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(style.colour, 0.24 * space, Qt::SolidLine, Qt::RoundCap));
    if (style.cue == Cue::Early || style.cue == Cue::Late) {
        const double way = style.cue == Cue::Early ? -1 : 1;
        const double base = centre.x() + way * (head.width() / 2 + 0.15 * space);
        painter.setPen(Qt::NoPen);
        painter.setBrush(style.colour);
        painter.drawPolygon(QPolygonF({{base, centre.y() - 0.45 * space},
                                       {base, centre.y() + 0.45 * space},
                                       {base + way * 0.8 * space, centre.y()}}));
    } else if (style.cue == Cue::Flat || style.cue == Cue::Sharp) {
        // Beside the head, since the stem and the other notes are above and below it.
        const double reach = 0.55 * style.amount * space;
        const double tip = style.cue == Cue::Flat ? reach : -reach;
        painter.setPen(Qt::NoPen);
        painter.setBrush(style.colour);
        painter.drawPolygon(QPolygonF({{-reach, -tip}, {reach, -tip}, {0, tip}})
                                .translated(head.right() + 0.2 * space + reach, centre.y()));
    } else if (style.cue == Cue::Missed) {
        painter.setPen(QPen(style.colour, 0.17 * space));
        painter.drawEllipse(centre, 1.05 * space, 0.95 * space);
    } else if (style.cue == Cue::Wrong || style.cue == Cue::Extra) {
        const QPointF arm = space * (style.cue == Cue::Wrong ? QPointF(0.48, 0.48) : QPointF(0.62, 0));
        const QPointF across(-arm.y(), arm.x());
        painter.drawLine(centre - arm, centre + arm);
        painter.drawLine(centre - across, centre + across);
    }
}

void drawColumn(QPainter& painter, const NoteStyle& style, const QRectF& band) {
    const double middle = band.center().y();
    const double top = middle - style.amount * band.height() / 2;
    painter.fillRect(
        QRectF(QPointF(band.left(), std::min(top, middle - 0.4)), QPointF(band.right(), std::max(top, middle + 0.4))),
        style.colour);
}

} // namespace agogic::widgets

#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "core/reports/intonation_report.h"
#include "widgets/charts/chart.h"
#include "widgets/charts/shading.h"

namespace agogic::widgets {
namespace {

using PitchedNote = analysis::Intonation::PitchedNote;

constexpr double inTuneCents = 20;

const analysis::Intonation& intonationIn(const Scene& scene) {
    return *scene.analysis->intonation;
}

QPen centrePen(const Theme& theme, double cents) {
    return {std::abs(cents) <= inTuneCents || theme.isGrey ? theme.ink : theme.recordingColour(cents < 0 ? 0 : 1), 2.5,
            Qt::SolidLine, Qt::FlatCap};
}

QPen tuningPen(const Theme& theme) {
    QPen pen(theme.mutedInk, 1, Qt::CustomDashLine, Qt::FlatCap);
    pen.setDashPattern({4, 2});
    return pen;
}

QColor inTuneColour(const Theme& theme) {
    return mix(theme.paper, theme.faintInk, 0.22);
}

/// The pitch from moment to moment, against the note's own.
void paintContour(const Canvas& canvas, const PitchedNote& note) {
    constexpr float leastClarity = 0.75F;
    constexpr double farthestCents = 200;
    const Tones& tones = canvas.scene().recording->sound->tones;
    const QPen pen(canvas.theme().faintInk, 1);
    QPolygonF points;
    const auto end =
        std::min(static_cast<std::size_t>(note.seconds.to / Tones::pitchStepSeconds), tones.pitches.size());
    for (auto step = static_cast<std::size_t>(note.seconds.from / Tones::pitchStepSeconds); step < end; ++step) {
        const double off = 100 * std::remainder(tones.pitches[step] - note.heard.centre, 12);
        if (tones.clarities[step] >= leastClarity && std::abs(off) < farthestCents)
            points << canvas.point(canvas.scene().timeline.beatAt(static_cast<double>(step) * Tones::pitchStepSeconds),
                                   note.driftCents + note.cents + off);
        else
            canvas.line(std::exchange(points, {}), pen);
    }
    canvas.line(points, pen);
}

void paintOwnTuning(const Canvas& canvas) {
    std::array<QPolygonF, 3> lines;
    for (const PitchedNote& note : intonationIn(canvas.scene()).notes) {
        for (double side = 1; QPolygonF & line : lines)
            line << canvas.point((note.beats.from + note.beats.to) / 2, note.driftCents + inTuneCents * side--);
    }
    canvas.fillBetween(lines[0], lines[2], inTuneColour(canvas.theme()));
    canvas.line(lines[1], tuningPen(canvas.theme()));
}

class PitchChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Pitch"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each dash is a note, higher if it is sharp and lower if it is flat, and the dashed line is "
                        "the player's own tuning, which may drift; 100 cents are a semitone.");
    }

    [[nodiscard]] QString absence(const ViewState& view) const override {
        if (!view.scene()->analysis)
            return Chart::absence(view);
        return view.scene()->analysis->intonation
                   ? QString()
                   : Text::tr("This needs the sound of one voice or instrument, a note at a time.");
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const Theme& theme = view.theme();
        const std::optional<models::Vibrato> vibrato = intonationIn(*view.scene()).usualVibrato();
        const QString unit = view.scene()->recording->hasAlignedNotes() ? Text::tr("cents")
                                                                        : Text::tr("cents from the nearest semitone");
        Caption caption{unit + (vibrato ? QString(" · " + reports::vibratoText(*vibrato)) : QString()), {}};
        caption.legend.push_back({Text::tr("own tuning"), [theme](QPainter& painter, const QRectF& box) {
                                      painter.fillRect(box, inTuneColour(theme));
                                      lineLegend({}, tuningPen(theme)).draw(painter, box);
                                  }});
        caption.legend.push_back(lineLegend(Text::tr("as heard"), QPen(theme.faintInk, 1)));
        if (!theme.isGrey) {
            caption.legend.push_back(lineLegend(Text::tr("flat"), centrePen(theme, -100)));
            caption.legend.push_back(lineLegend(Text::tr("sharp"), centrePen(theme, 100)));
        }
        return caption;
    }

    /// It holds the tuning and nearly all the notes. The others lie at its edge.
    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        constexpr double roomCents = 45;
        std::vector<double> centres;
        double low = 0;
        double high = 0;
        for (const PitchedNote& note : intonationIn(*view.scene()).notes) {
            centres.push_back(note.driftCents + note.cents);
            low = std::min(low, note.driftCents);
            high = std::max(high, note.driftCents);
        }
        low = std::min(low - roomCents, quantile(centres, 0.03) - roomCents / 3);
        high = std::max(high + roomCents, quantile(centres, 0.97) + roomCents / 3);
        return {low, high, roundTicks(low + 5, high - 5, 1.3 * pixels)};
    }

    void paint(const Canvas& canvas) const override {
        constexpr double leastContourPixels = 8;
        shadeUnsure(canvas);
        shadeBreaks(canvas);
        paintOwnTuning(canvas);
        for (const PitchedNote& note : intonationIn(canvas.scene()).notes) {
            if (!canvas.shows(note.beats))
                continue;
            const double left = canvas.x(note.beats.from);
            const double right = std::max(canvas.x(note.beats.to) - 1, left + 1.5);
            if (right - left > leastContourPixels)
                paintContour(canvas, note);
            const double y =
                std::clamp(canvas.y(note.driftCents + note.cents), canvas.area().top() + 2, canvas.area().bottom() - 2);
            canvas.line(QList{QPointF(left, y), QPointF(right, y)}, centrePen(canvas.theme(), note.cents));
        }
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const double beat = frame.beatAt(point.x());
        const std::vector<PitchedNote>& notes = intonationIn(frame.scene()).notes;
        const auto note =
            std::ranges::find_if(notes, [&](const PitchedNote& each) { return each.beats.contains(beat); });
        if (note == notes.end())
            return {shadingText(frame.scene(), beat), {}};
        return {Text::tr("%1 at %2: %3")
                    .arg(pitchName(note->pitch).shown(),
                         placeText(frame.scene().timeline.bars(), note->beats.from + 0.01),
                         reports::pitchedText(*note)),
                {}};
    }
};

} // namespace

const Chart& pitchChart() {
    static const PitchChart chart;
    return chart;
}

} // namespace agogic::widgets

#include "core/document/wording.h"
#include "widgets/charts/beat_lines.h"
#include "widgets/charts/marking_strip.h"
#include "widgets/charts/note_marks.h"
#include "widgets/charts/shading.h"
#include "widgets/charts/waveform.h"

#include <QFileInfo>

namespace agogic::widgets {
namespace {

QColor velocityColour(const Theme& theme, int velocity) {
    return mix(mix(theme.paper, theme.faintInk, 0.7), theme.ink, std::clamp((velocity - 25) / 65.0, 0.0, 1.0));
}

QRectF shapeOf(const Frame& frame, const Note& note) {
    constexpr double tallest = 10;
    const double height = std::clamp(frame.y(0) - frame.y(1), 1.6, tallest);
    const double left = std::max(frame.x(note.start), frame.area().left() - 2);
    const double right = std::min(frame.x(note.end), frame.area().right() + 2);
    // A gap at the end keeps repeated notes apart.
    return {left, frame.y(note.pitch) - height / 2, std::max(right - left - 1, 1.0), height};
}

/// A take that is still being played gets most of the keyboard, so that the scale does not jump with each note.
std::pair<int, int> pitchRange(const Scene& scene) {
    std::pair range = scene.liveSeconds || scene.notes.empty() ? std::pair(36, 88) : std::pair(127, 0);
    const auto include = [&](int pitch) { range = {std::min(range.first, pitch), std::max(range.second, pitch)}; };
    for (const Note& note : scene.notes)
        include(note.pitch);
    for (const Slip& slip : scene.slips)
        include(slip.pitch);
    return range;
}

void paintNotes(const Canvas& canvas) {
    std::array<QRgb, 128> colours{};
    for (std::size_t velocity = 0; velocity < colours.size(); ++velocity)
        colours[velocity] = velocityColour(canvas.theme(), static_cast<int>(velocity)).rgb();
    if (canvas.scene().recording->sound)
        colours.fill(velocityColour(canvas.theme(), 75).rgb());
    RectangleBatch batch(canvas);
    for (const Note& note : canvas.scene().notes) {
        if (canvas.shows({note.start, note.end}))
            batch.add(shapeOf(canvas, note), colours[note.velocity]);
    }
}

constexpr double pedalStripPixels = 9;

double pixelsBelowNotes(const Scene& scene) {
    return (scene.markings.empty() ? 0 : markingStripPixels) + (scene.pedal.empty() ? 0 : pedalStripPixels);
}

QColor pedalColour(const Theme& theme) {
    return mix(theme.paper, theme.accent, 0.55);
}

void paintPedal(const Canvas& canvas) {
    const double top = canvas.area().bottom() - pixelsBelowNotes(canvas.scene()) + 3;
    RectangleBatch batch(canvas);
    for (const BeatRange& span : canvas.scene().pedal) {
        const double left = std::max(canvas.x(span.from), canvas.area().left());
        const double right = std::min(canvas.x(span.to) - 1, canvas.area().right());
        if (canvas.shows(span))
            batch.add({left, top, std::max(right - left, 1.0), 4}, pedalColour(canvas.theme()).rgb());
    }
}

QString captionText(const Scene& scene) {
    const Recording& recording = *scene.recording;
    const QString reference = QFileInfo(recording.referencePath).fileName();
    if (!recording.scorePath.isEmpty())
        return Text::tr("pitch; from %1, in this performer's timing").arg(QFileInfo(recording.scorePath).fileName());
    if (recording.sound && scene.notes.empty())
        return Text::tr("waveform");
    if (recording.sound && !recording.hasAlignedNotes())
        return reference.isEmpty() ? Text::tr("pitch, as heard")
                                   : Text::tr("pitch, as heard; against %1").arg(reference);
    return reference.isEmpty() ? Text::tr("pitch") : Text::tr("pitch; against %1").arg(reference);
}

class NotesChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Notes"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each dash is a note, for as long as it is held, and a bar under them "
                        "is a sustain pedal; with a score, the slips are marked and its signs stand below, and audio "
                        "has its waveform behind.");
    }

    [[nodiscard]] QString absence(const ViewState& view) const override {
        const bool isWanted = !view.scene()->notes.empty() || view.isEditing() || view.scene()->liveSeconds ||
                              view.scene()->recording->sound;
        return isWanted ? QString() : Text::tr("This recording has no notes.");
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const Recording& recording = *view.scene()->recording;
        Caption caption{captionText(*view.scene()), {}};
        if (view.line() != nullptr && view.options().showNotation && !view.showsSeconds())
            caption.text = Text::tr("pitch; zoom in, or press Z, for the notation");
        else if (!recording.writtenScore && recording.scoreFile && !recording.referencePath.isEmpty() &&
                 !recording.sound)
            caption.text =
                Text::tr("pitch; against %1, which has no notation").arg(QFileInfo(recording.referencePath).fileName());
        if (view.isEditing())
            caption.legend = beatLineLegend(view.theme());
        else if (recording.sound)
            caption.legend = {patchLegend(Text::tr("sound"), waveformColour(view.theme()))};
        else if (recording.hasOwnNotes())
            caption.legend = {lineLegend(Text::tr("soft"), QPen(velocityColour(view.theme(), 30), 2.5)),
                              lineLegend(Text::tr("loud"), QPen(velocityColour(view.theme(), 100), 2.5))};
        if (!view.scene()->pedal.empty() && !view.isEditing())
            caption.legend.push_back(
                lineLegend(view.scene()->pedalLabel(), QPen(pedalColour(view.theme()), 4, Qt::SolidLine, Qt::FlatCap)));
        if (recording.alignment)
            std::ranges::move(slipLegend(*recording.alignment, view.theme()), std::back_inserter(caption.legend));
        return caption;
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        const auto [lowest, highest] = pitchRange(*view.scene());
        const int padding = std::max(3, 7 - (highest - lowest) / 2);
        const double below = pixelsBelowNotes(*view.scene());
        const double above = view.isEditing() ? handlePixels : 0;
        const double perPixel = (highest - lowest + 2 * padding) / std::max(pixels - below - above, 8.0);
        ValueAxis axis{lowest - padding - below * perPixel, highest + padding + above * perPixel, {}};
        const int step = 12 * (1 + static_cast<int>(16 * perPixel / 12));
        const bool hasPitches = !view.scene()->notes.empty() || !(view.isEditing() || view.scene()->recording->sound);
        for (int pitch = 60 % step; pitch < highest + padding && hasPitches; pitch += step) {
            if (pitch >= lowest - padding)
                axis.ticks.push_back({static_cast<double>(pitch), pitchName(pitch).shown()});
        }
        return axis;
    }

    void paint(const Canvas& canvas) const override {
        shadeUnsure(canvas);
        shadeBreaks(canvas);
        if (canvas.scene().recording->sound)
            paintWaveform(canvas, canvas.area().adjusted(0, canvas.view().isEditing() ? handlePixels : 2, 0,
                                                         canvas.scene().markings.empty() ? -2 : -markingStripPixels));
        if (canvas.view().isEditing())
            paintBeatLines(canvas);
        paintNotes(canvas);
        if (!canvas.scene().pedal.empty())
            paintPedal(canvas);
        paintSlips(canvas);
        paintMarkings(canvas);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const Scene& scene = frame.scene();
        if (const QString slip = slipTextAt(frame, point); !slip.isEmpty())
            return {slip, {}};
        if (const std::optional<std::size_t> onset =
                frame.view().isEditing() ? beatLineAt(frame, point.x()) : std::nullopt)
            return {placeText(scene.timeline.bars(), scene.timeline.beats()[*onset]), {}};
        if (!scene.markings.empty() && point.y() > frame.area().bottom() - markingStripPixels)
            return {markingTextAt(frame, point), {}};
        const auto isUnderPoint = [&](BeatRange span) { return span.contains(frame.beatAt(point.x())); };
        if (point.y() > frame.area().bottom() - pixelsBelowNotes(scene) &&
            std::ranges::any_of(scene.pedal, isUnderPoint))
            return {scene.recording->sound ? Text::tr("Notes ring on here, so the sustain pedal seems to be down.")
                                           : Text::tr("The sustain pedal is down."),
                    {}};
        for (const Note& note : scene.notes) {
            if (frame.shows({note.start, note.end}) && shapeOf(frame, note).adjusted(-1, -1, 1, 1).contains(point))
                return {scene.recording->sound
                            ? pitchName(note.pitch).shown()
                            : Text::tr("%1, velocity %2").arg(pitchName(note.pitch).shown()).arg(int{note.velocity}),
                        {}};
        }
        return {shadingText(scene, frame.beatAt(point.x())), {}};
    }
};

} // namespace

const Chart& notesChart() {
    static const NotesChart chart;
    return chart;
}

} // namespace agogic::widgets

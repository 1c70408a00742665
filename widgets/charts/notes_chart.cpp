#include "widgets/charts/chart.h"

#include <QFileInfo>

namespace agogic {
namespace {

QString pitchName(int pitch) {
    static constexpr std::array names{"C", "C♯", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"};
    return QString::fromUtf8(names[static_cast<std::size_t>(pitch % 12)]) + QString::number(pitch / 12 - 1);
}

QColor velocityColour(const Theme& theme, int velocity) {
    return mix(mix(theme.paper, theme.faintInk, 0.7), theme.ink, std::clamp((velocity - 25) / 65.0, 0.0, 1.0));
}

QRectF shapeOf(const Frame& frame, const Note& note) {
    const double height = std::max(frame.y(0) - frame.y(1), 1.6);
    const double left = std::max(frame.x(note.start), frame.area().left() - 2);
    const double right = std::min(frame.x(note.end), frame.area().right() + 2);
    // A gap at the end keeps repeated notes apart.
    return {left, frame.y(note.pitch) - height / 2, std::max(right - left - 1, 1.0), height};
}

class NotesChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Notes"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each dash is a note, from when its key goes down to when it comes up.");
    }

    [[nodiscard]] QString absence(const Scene& scene) const override {
        return scene.notes.empty() ? Text::tr("This recording has no notes.") : QString();
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const QString& score = view.scene()->recording->scorePath;
        if (!score.isEmpty())
            return {Text::tr("pitch; from %1, in this performer's timing").arg(QFileInfo(score).fileName()), {}};
        return {Text::tr("pitch"),
                {lineLegend(Text::tr("soft"), QPen(velocityColour(view.theme(), 30), 2.5)),
                 lineLegend(Text::tr("loud"), QPen(velocityColour(view.theme(), 100), 2.5))}};
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        const auto [lowest, highest] = std::ranges::minmax(view.scene()->notes, {}, &Note::pitch);
        const int padding = std::max(2, 7 - (highest.pitch - lowest.pitch) / 2);
        ValueAxis axis{static_cast<double>(lowest.pitch - padding), static_cast<double>(highest.pitch + padding), {}};
        const int step = 12 * (1 + static_cast<int>(16 * (axis.high - axis.low) / (12 * pixels)));
        for (int pitch = 60 % step; pitch < axis.high; pitch += step)
            axis.ticks.push_back({static_cast<double>(pitch), pitchName(pitch)});
        return axis;
    }

    void paint(const Canvas& canvas) const override {
        std::array<QRgb, 128> colours{};
        for (std::size_t velocity = 0; velocity < colours.size(); ++velocity)
            colours[velocity] = velocityColour(canvas.theme(), static_cast<int>(velocity)).rgb();
        Mosaic mosaic(canvas);
        for (const Note& note : canvas.scene().notes) {
            if (canvas.shows({note.start, note.end}))
                mosaic.add(shapeOf(canvas, note), colours[note.velocity]);
        }
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        for (const Note& note : frame.scene().notes) {
            if (frame.shows({note.start, note.end}) && shapeOf(frame, note).adjusted(-1, -1, 1, 1).contains(point))
                return {Text::tr("%1, velocity %2").arg(pitchName(note.pitch)).arg(int{note.velocity}), {}};
        }
        return {};
    }
};

} // namespace

const Chart& notesChart() {
    static const NotesChart chart;
    return chart;
}

} // namespace agogic

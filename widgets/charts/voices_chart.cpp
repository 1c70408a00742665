#include "core/document/wording.h"
#include "widgets/charts/loudness_charts.h"
#include "widgets/charts/markers.h"

namespace agogic::widgets {
namespace {

/// More lines could not be told apart. They are those with the most notes, the highest first.
std::vector<const analysis::Voice*> mainVoicesOf(const Scene& scene) {
    constexpr std::size_t mostDrawn = 3;
    std::vector<const analysis::Voice*> voices;
    for (const analysis::Voice& voice : scene.analysis->voices->voices)
        voices.push_back(&voice);
    std::ranges::stable_sort(voices, std::greater(), [](const analysis::Voice* voice) {
        return std::pair(voice->rank <= 1, voice->notes.size());
    });
    voices.resize(std::min(voices.size(), mostDrawn));
    std::ranges::sort(voices);
    return voices;
}

QPen penOf(const Theme& theme, std::size_t order) {
    return numberedPen(theme, theme.recordingColour(static_cast<int>(order)), static_cast<int>(order),
                       order == 0 ? 2 : 1.3);
}

void paintRuns(const Canvas& canvas, const analysis::Voice& voice, const QPen& pen) {
    const auto beatOf = [&](std::size_t index) { return canvas.scene().notes[voice.notes[index]].start; };
    for (const models::VelocityRun& run : voice.fit.runs) {
        if (!canvas.shows({beatOf(run.first), beatOf(run.end - 1)}))
            continue;
        QPolygonF points;
        for (std::size_t index = run.first; index < run.end; ++index)
            points.push_back(canvas.point(beatOf(index), voice.fit.smoothed[index]));
        if (run.size() == 1)
            canvas.dot(points.front(), 1.9, pen.color());
        else
            canvas.line(points, pen);
    }
}

class VoicesChart : public LoudnessChart {
public:
    [[nodiscard]] Caption caption(const ViewState& view) const override {
        Caption caption{view.scene()->recording->sound ? Text::tr("estimated velocity, smoothed by voice")
                                                       : Text::tr("velocity, smoothed by voice"),
                        {dotLegend(Text::tr("as played"), view.theme().faintInk)}};
        for (std::size_t order = 0; const analysis::Voice* voice : mainVoicesOf(*view.scene()))
            caption.legend.push_back(lineLegend(voice->label, penOf(view.theme(), order++)));
        return caption;
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        const auto [lowest, highest] = std::ranges::minmax(view.scene()->notes, {}, &Note::velocity);
        return loudnessAxis(lowest.velocity, highest.velocity, pixels);
    }

    void paint(const Canvas& canvas) const override {
        {
            RectangleBatch batch(canvas);
            for (const Note& note : canvas.scene().notes)
                addDot(batch, canvas, note.start, note.velocity, canvas.theme().faintInk);
        }
        const std::vector<const analysis::Voice*> voices = mainVoicesOf(canvas.scene());
        for (std::size_t order = voices.size(); order-- > 0;) {
            const QPen pen = penOf(canvas.theme(), order);
            paintRuns(canvas, *voices[order], canvas.isPacked() ? QPen(pen.color(), 1) : pen);
        }
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        double nearestPixels = 8;
        Hit hit;
        for (const analysis::Voice& voice : frame.scene().analysis->voices->voices) {
            for (std::size_t index = 0; index < voice.notes.size(); ++index) {
                const Note& note = frame.scene().notes[voice.notes[index]];
                const double smoothed = voice.fit.smoothed[index];
                const double pixels = std::min(QLineF(point, frame.point(note.start, note.velocity)).length(),
                                               QLineF(point, frame.point(note.start, smoothed)).length());
                if (pixels >= nearestPixels)
                    continue;
                nearestPixels = pixels;
                hit.text = Text::tr("%1 in %2: played at %3, smoothed to %4")
                               .arg(placeText(frame.scene().timeline.bars(), note.start + 0.1), voice.label)
                               .arg(note.velocity)
                               .arg(std::lround(smoothed));
            }
        }
        return hit;
    }
};

} // namespace

const Chart& voicesChart() {
    static const VoicesChart chart;
    return chart;
}

} // namespace agogic::widgets

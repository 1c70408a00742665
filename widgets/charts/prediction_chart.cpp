#include "core/base/messages/number_text.h"
#include "core/base/moments.h"
#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/charts/loudness_charts.h"

namespace agogic::widgets {
namespace {

struct BeatMeans {
    Moments played;
    Moments predicted;
};

/// Note by note, the voices would bury the markings' effect in a zigzag.
std::map<double, BeatMeans> meansOf(const analysis::Prediction& prediction, BeatRange beats) {
    std::map<double, BeatMeans> means;
    for (std::size_t i = 0; i < prediction.samples.size(); ++i) {
        const double beat = std::floor(prediction.samples[i].beat + beatInset);
        if (beat >= beats.from && beat <= beats.to) {
            means[beat].played.add(prediction.samples[i].value, 0);
            means[beat].predicted.add(prediction.predicted[i], 0);
        }
    }
    return means;
}

QPen actualPen(const Theme& theme) {
    return {theme.mutedInk, 1};
}

QPen predictedPen(const Theme& theme) {
    return {theme.recordingColour(1), 1.8};
}

class PredictionChart : public LoudnessChart {
public:
    [[nodiscard]] QString absence(const ViewState& view) const override {
        if (view.scene()->prediction)
            return {};
        return view.scene()->predicts ? Text::tr("To predict these dynamics, also open a take of another piece, with "
                                                 "its MusicXML, MEI or kern score.")
                                      : Text::tr("Predicting…");
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const analysis::Prediction& prediction = *view.scene()->prediction;
        const QString source = prediction.pieceCount == 1
                                   ? Text::tr("predicted from another piece")
                                   : Text::tr("predicted from %1 other pieces").arg(prediction.pieceCount);
        return {Text::tr("%1; r = %2").arg(unitText(prediction)).arg(decimalText(prediction.goodness.r, 2)),
                {dotLegend(Text::tr("as played"), view.theme().faintInk),
                 lineLegend(Text::tr("mean of each beat"), actualPen(view.theme())),
                 lineLegend(source, predictedPen(view.theme()))}};
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        return loudnessAxis(view.scene()->prediction->samples, pixels);
    }

    void paint(const Canvas& canvas) const override {
        constexpr double marginBeats = 8;
        const analysis::Prediction& prediction = *canvas.scene().prediction;
        const BeatRange visible = canvas.view().visible();
        QPolygonF played;
        QPolygonF predicted;
        for (const auto& [beat, means] : meansOf(prediction, {visible.from - marginBeats, visible.to + marginBeats})) {
            played.push_back(canvas.point(beat + 0.5, means.played.mean()));
            predicted.push_back(canvas.point(beat + 0.5, means.predicted.mean()));
        }
        paintSamples(canvas, prediction.samples);
        canvas.line(played, actualPen(canvas.theme()));
        canvas.line(predicted, predictedPen(canvas.theme()));
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const double beat = std::floor(frame.beatAt(point.x()));
        const std::map<double, BeatMeans> means = meansOf(*frame.scene().prediction, {beat, beat});
        if (means.empty())
            return {};
        return {Text::tr("%1: played at %2, predicted at %3")
                    .arg(placeText(frame.scene().timeline.bars(), beat))
                    .arg(std::lround(means.at(beat).played.mean()))
                    .arg(std::lround(means.at(beat).predicted.mean())),
                {}};
    }
};

} // namespace

const Chart& predictionChart() {
    static const PredictionChart chart;
    return chart;
}

} // namespace agogic::widgets

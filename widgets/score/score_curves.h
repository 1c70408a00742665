#pragma once

#include "widgets/score/note_colours.h"
#include "widgets/score/shown_system.h"

namespace agogic::widgets {

/// The slim curves of tempo and loudness under each system. All systems share their scales.
class ScoreCurves {
public:
    /// The scene must have an analysis. The colouring says whether the partner or the collection is drawn too.
    ScoreCurves(const ViewState& view, Colouring colouring);

    [[nodiscard]] double height() const;
    void paint(QPainter& painter, const ShownSystem& shown, double top) const;
    [[nodiscard]] std::vector<LegendEntry> legend() const;

private:
    /// Values at rising beats.
    struct Series {
        std::vector<double> beats;
        std::vector<double> values;

        void add(double beat, double value);
    };
    struct Strip {
        double low = 0;
        double high = 1;
        QRectF box;

        /// Values beyond the ends are drawn on them.
        [[nodiscard]] QPolygonF pointsOf(const Series& series, const ShownSystem& shown, const Span& span) const;
    };

    void addPartner();
    void paintTempo(QPainter& painter, const ShownSystem& shown, std::span<const Span> spans, const QRectF& box) const;
    void paintLoudness(QPainter& painter, const ShownSystem& shown, std::span<const Span> spans,
                       const QRectF& box) const;
    [[nodiscard]] QPen ownPen() const;
    [[nodiscard]] QPen otherPen() const;

    const ViewState& view_;
    // Tempi are logarithms, so that twice as fast is as far as half as fast.
    Series played_;
    Series smoothed_;
    Series otherTempo_;
    Series lowerQuartile_;
    Series upperQuartile_;
    Series loudness_;
    Series otherLoudness_;
    double slowest_ = 0;
    double fastest_ = 1;
};

} // namespace agogic::widgets

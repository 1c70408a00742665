#pragma once

#include "widgets/charts/chart.h"

// The views of the Dynamics lane, and what they share.
namespace agogic::widgets {

/// Its `absence` is asked only if there is an analysis. The lane has the title and the help.
class LoudnessChart : public Chart {
public:
    [[nodiscard]] QString title() const final { return dynamicsChart().title(); }
    [[nodiscard]] QString help() const final { return dynamicsChart().help(); }
};

[[nodiscard]] const Chart& markingsChart();
[[nodiscard]] const Chart& voicesChart();
[[nodiscard]] const Chart& predictionChart();
/// The loudness of a sound, with no model.
[[nodiscard]] const Chart& levelChart();

/// With room below for the score's markings.
[[nodiscard]] ValueAxis loudnessAxis(double lowest, double highest, double pixels);
[[nodiscard]] ValueAxis loudnessAxis(std::span<const models::LoudnessSample> samples, double pixels);

void addDot(RectangleBatch& batch, const Canvas& canvas, double beat, double value, const QColor& colour);
void paintSamples(const Canvas& canvas, std::span<const models::LoudnessSample> samples);
[[nodiscard]] LegendEntry dotLegend(const QString& label, const QColor& colour);
/// "velocity"
[[nodiscard]] QString unitText(const analysis::MarkedLoudness& loudness);

} // namespace agogic::widgets

#pragma once

#include "core/analysis/dynamics/dynamics_analysis.h"
#include "core/analysis/dynamics/prediction_analysis.h"
#include "core/analysis/dynamics/voice_analysis.h"
#include "core/reports/recording_report.h"

namespace agogic {

/// A row for each sample, with one of `values` in a last column.
[[nodiscard]] ResultTable samplesTable(const Recording& recording, const MarkedLoudness& loudness,
                                       const QString& column, std::span<const double> values);

/// Its table has a row for each sample.
[[nodiscard]] Report dynamicsReport(const Recording& recording, const DynamicsAnalysis& dynamics);

/// For naming its bars: a sign on a bar line is in the bar that begins there, however its beat was rounded.
[[nodiscard]] BeatRange namedBeatsOf(const DynamicSign& sign);

/// As "The crescendo rises by 14 velocity steps".
[[nodiscard]] Message effectText(const DynamicsAnalysis& dynamics, const BasisFit::Effect& effect);
/// As "markings explain 19%, and pitch 38%".
[[nodiscard]] QString sharesText(const DynamicsAnalysis& dynamics);

/// Its table has a row for each sample.
[[nodiscard]] Report predictionReport(const Recording& recording, const Prediction& prediction);
/// Its table has a row for each note of each voice.
[[nodiscard]] Report voicesReport(const Recording& recording, const VoiceAnalysis& analysis);

} // namespace agogic

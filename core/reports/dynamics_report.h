#pragma once

#include "core/analysis/dynamics/dynamics_analysis.h"
#include "core/analysis/dynamics/prediction_analysis.h"
#include "core/analysis/dynamics/voice_analysis.h"
#include "core/reports/recording_report.h"

namespace agogic::reports {

/// A row for each sample, with one of `values` in a last column.
[[nodiscard]] formats::ResultTable samplesTable(const Recording& recording, const analysis::MarkedLoudness& loudness,
                                                const QString& column, std::span<const double> values);

/// Its table has a row for each sample.
[[nodiscard]] Report dynamicsReport(const Recording& recording, const analysis::DynamicsAnalysis& dynamics);

/// For naming its bars: a sign on a bar line is in the bar that begins there, however its beat was rounded.
[[nodiscard]] BeatRange namedBeatsOf(const models::DynamicSign& sign);

/// As "The crescendo rises by 14 velocity steps".
[[nodiscard]] Message effectText(const analysis::DynamicsAnalysis& dynamics, const models::BasisFit::Effect& effect);
/// As "markings explain 19%, and pitch 38%".
[[nodiscard]] QString sharesText(const analysis::DynamicsAnalysis& dynamics);

/// Its table has a row for each sample.
[[nodiscard]] Report predictionReport(const Recording& recording, const analysis::Prediction& prediction);
/// Its table has a row for each note of each voice.
[[nodiscard]] Report voicesReport(const Recording& recording, const analysis::VoiceAnalysis& analysis);

/// With no model. The recording must have a curve of loudness.
[[nodiscard]] Report loudnessReport(const Recording& recording);

} // namespace agogic::reports

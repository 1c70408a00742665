#pragma once

#include "core/analysis/phrasing/phrase_analysis.h"
#include "core/analysis/tempo/tempo_analysis.h"
#include "core/formats/labels/label_file.h"

namespace agogic::reports {

// Results as labels, for Sonic Visualiser and Audacity.

/// Each whole beat, as "bar.beat".
[[nodiscard]] std::vector<formats::Label> beatLabels(const Timeline& timeline);
/// A region for each run of one state.
[[nodiscard]] std::vector<formats::Label> stateLabels(const Timeline& timeline, const analysis::TempoAnalysis& tempo);
/// Where each phrase of the highest level begins.
[[nodiscard]] std::vector<formats::Label> phraseLabels(const Timeline& timeline,
                                                       const analysis::PhraseAnalysis& phrases);

/// In the frames of its sound, if it has one. Throws `FileError`.
void saveLabels(const QString& path, const Recording& recording, std::span<const formats::Label> labels);

} // namespace agogic::reports

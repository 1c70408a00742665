#pragma once

#include "core/analysis/phrasing/phrase_analysis.h"
#include "core/analysis/tempo/tempo_analysis.h"
#include "core/formats/labels/label_file.h"

namespace agogic {

// Results as labels, for Sonic Visualiser and Audacity.

/// Each whole beat, as "bar.beat".
[[nodiscard]] std::vector<Label> beatLabels(const Timeline& timeline);
/// A region for each run of one state.
[[nodiscard]] std::vector<Label> stateLabels(const Timeline& timeline, const TempoAnalysis& tempo);
/// Where each phrase of the highest level begins.
[[nodiscard]] std::vector<Label> phraseLabels(const Timeline& timeline, const PhraseAnalysis& phrases);

/// In the frames of its sound, if it has one. Throws `FileError`.
void saveLabels(const QString& path, const Recording& recording, std::span<const Label> labels);

} // namespace agogic

#pragma once

#include "core/analysis/analysis.h"
#include "core/document/project/project.h"

#include <QString>

#include <optional>
#include <span>
#include <vector>

namespace agogic::analysis {

// What a project keeps of its results, and how those of another version of the program differ from them.

/// Those of this program. An analysis may be null.
[[nodiscard]] SavedResults resultsToSave(std::span<const AnalysisPtr> analyses);

/// Only the parts of an analysis that are recorded, which takes a fraction of the time. Throws `FileError`.
[[nodiscard]] AnalysisPtr analyseForKeyResults(const RecordingPtr& recording, const ModelSettings& settings,
                                               const Monitor& monitor = {});
[[nodiscard]] bool areOfOtherMethods(const SavedResults& saved);

struct MovedResult {
    RecordingPtr recording;
    /// As the project names it.
    QString name;
    double before = 0;
    /// None if this version finds no such result.
    std::optional<double> now;
};

/// Empty for a take of which no results were saved. The analysis is null if the take can no longer be analysed.
[[nodiscard]] std::vector<MovedResult> movedResultsOf(const RecordingPtr& recording, const Analysis* analysis,
                                                      const SavedResults& saved);

/// "Cortot 1951: phrase ends, from 12 to 13"
[[nodiscard]] QString movedText(const MovedResult& moved);
/// Which version saved the project, and in how many of its recordings something has moved.
[[nodiscard]] QString movedSummary(const SavedResults& saved, std::span<const MovedResult> moved);

} // namespace agogic::analysis

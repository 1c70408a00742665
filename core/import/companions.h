#pragma once

#include "core/import/draft.h"

// Files that belong together. One that fits nothing is added to `skipped`.
namespace agogic::importing {

[[nodiscard]] inline bool lacksNotes(const Draft& draft) {
    return !draft.recording.performance;
}

/// Makes one recording of a take and the table that holds its beats.
void pairTakesWithBeats(Document& document, std::vector<Draft>& drafts, std::vector<Skipped>& skipped);

/// Gives onsets with no notes those of a score that has the same beats. Names and folders decide among several.
void lendScores(std::span<const Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped,
                unsigned threads, const Monitor& monitor);

/// Joins loudness columns to the performers of the same name, and a nameless one to the recording opened before it.
/// Where that performer has several pieces, the names of the files decide.
void attachLoudness(std::span<Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped);

} // namespace agogic::importing

#pragma once

#include "core/analysis/analysis.h"

namespace agogic::feedback {

/// A finding as the teacher has left it.
struct ReviewedFinding : analysis::Finding {
    QString wording;
    bool isDismissed = false;
    /// On the short list.
    bool isListed = false;
    /// As in `FindingEdit`.
    bool isKept = false;
    std::optional<QString> ownAdvice;
    std::optional<int> order;

    [[nodiscard]] Message words() const { return wording.isEmpty() ? text : Message::verbatim(wording); }
    [[nodiscard]] Message adviceWords() const { return ownAdvice ? Message::verbatim(*ownAdvice) : advice; }
};

/// Where to listen in one take.
struct Review {
    /// The most telling first, and the dismissed last.
    std::vector<ReviewedFinding> findings;
    std::vector<RecordingPtr> references;

    [[nodiscard]] std::vector<ReviewedFinding> shortList() const;
};

/// All that shows in a take by itself, in order of place. Nothing is said where its beats are in doubt.
[[nodiscard]] analysis::Findings findingsOf(const Recording& recording, const analysis::TempoAnalysis& tempo,
                                            const analysis::MarkedLoudness* loudness = nullptr);

/// Of the recordings that are open, those that a take's lesson names and that are of the same piece.
[[nodiscard]] std::vector<RecordingPtr> referencesFor(const Recording& take, std::span<const RecordingPtr> open);

[[nodiscard]] Review reviewOf(const analysis::Analysis& analysis, std::vector<RecordingPtr> references);

} // namespace agogic::feedback

#pragma once

#include "core/analysis/analysis.h"

namespace agogic::feedback {

/// A finding as the teacher has left it.
struct ReviewedFinding : analysis::Finding {
    QString wording;
    bool isDismissed = false;
    /// On the short list.
    bool isListed = false;

    [[nodiscard]] Message words() const { return wording.isEmpty() ? text : Message::verbatim(wording); }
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

/// With an empty wording and no dismissal, it forgets what was said.
void editFinding(Lesson& lesson, const Timeline& timeline, const analysis::Finding& finding, const QString& wording,
                 bool isDismissed);

/// No words delete it.
void rewordComment(Lesson& lesson, const Comment& comment, const QString& words);

} // namespace agogic::feedback

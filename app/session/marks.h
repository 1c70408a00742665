#pragma once

#include "app/session/document_store.h"

// What the user says that the player in view meant, as changes to the document.
namespace agogic::app {

/// With no state, the model decides again.
void overrule(DocumentStore& document, const widgets::Scene& scene, BeatRange beats,
              std::optional<models::TempoState> state);

/// The other sections stay as they are shown, but for those that begin inside it.
void markSection(DocumentStore& document, const widgets::Scene& scene, BeatRange beats);
void forgetSections(DocumentStore& document, const widgets::Scene& scene);

void markPhrase(DocumentStore& document, const widgets::Scene& scene, BeatRange beats);
void forgetPhrases(DocumentStore& document, const widgets::Scene& scene);
/// The other recordings of the piece, which `sharePhrases` would change.
[[nodiscard]] std::vector<RecordingPtr> othersOfPiece(const DocumentStore& document, const widgets::Scene& scene);
/// Gives them the scene's marked phrases, at the same places in the music, in place of their own.
void sharePhrases(DocumentStore& document, const widgets::Scene& scene);
/// In the scene's recording and those others.
void forgetAllPhrases(DocumentStore& document, const widgets::Scene& scene);

/// Changes what the teacher says about a take.
void changeLesson(DocumentStore& document, const Recording& recording, const QString& undoText,
                  const std::function<void(Lesson&)>& edit);

} // namespace agogic::app

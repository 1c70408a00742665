#pragma once

#include "core/base/messages/message.h"
#include "core/import/draft.h"

namespace agogic::importing {

/// Something that takes can be aligned to.
struct Reference {
    const Source* source = nullptr;
    std::shared_ptr<const Notation> notation;
    /// Of all that the notation holds.
    QByteArray digest;
    bool isPlayed = false;
    /// Set for a take whose beats are estimated.
    std::optional<align::BeatEstimate> estimate{};
    bool areBarsUnsure = false;

    /// Any other file only serves takes that have no beats, and a misfit is no fault.
    [[nodiscard]] bool isMeantAsScore() const { return source->isScore(); }
    /// A take that lends its beats to audio only because there is no score.
    [[nodiscard]] bool isUnasked() const { return isPlayed && !isMeantAsScore(); }
    /// It cannot say which notes are right.
    [[nodiscard]] bool isDoubtful() const { return source->sound() != nullptr || isUnasked(); }
    [[nodiscard]] QString name() const { return QFileInfo(source->path).fileName(); }
    [[nodiscard]] QString pinKey() const { return pinKeyOf(source->scoreId); }
};

[[nodiscard]] std::vector<Reference> writtenScores(std::span<const Source> sources, const std::vector<Draft>& drafts);

/// A take in its own bars. It must have a timeline.
[[nodiscard]] Reference referenceOfTake(const Draft& draft);

/// What the user should know about a recording that has been aligned to it.
[[nodiscard]] Messages warningsOn(const Recording& recording, const Reference& reference, const MeterChoice& choice);

/// Whether a score that has just been opened has the file name of an older one, as a corrected copy has.
[[nodiscard]] inline bool isNewerEdition(const Source& score, const Source& older) {
    return score.isNew && !older.isNew && QFileInfo(score.path).fileName() == QFileInfo(older.path).fileName();
}

} // namespace agogic::importing

#pragma once

#include "core/align/midi_grid.h"
#include "core/align/table_layout.h"
#include "core/document/recording.h"
#include "core/document/source.h"

#include "core/document/document.h"
#include <QFileInfo>

namespace agogic::importing {

/// A recording while the open files are still being matched up.
struct Draft {
    Recording recording;
    /// Where the timeline came from, or the notes if there is no timeline.
    const Source* source = nullptr;
    /// The MIDI or audio file that its notes were recorded in, if any.
    const Source* take = nullptr;
    std::shared_ptr<const align::TableLayout> layout;
    /// The name that its table has for it.
    QString performer;
    /// Its take in the document, once it is known what the recording is made of.
    Take* entry = nullptr;
    /// As `Piece::chosenScore`.
    std::optional<ScoreId> chosenScore;
    /// This import has given it another score or other beats, so its piece is decided again.
    bool isRelinked = false;
    /// Its file is a lesson or a recital, of which other takes are listed too.
    bool sharesFile = false;

    void linkTo(const Source& score) {
        isRelinked = isRelinked || entry->score != score.scoreId;
        entry->score = score.scoreId;
    }
};

/// What each file gives by itself.
[[nodiscard]] std::vector<Draft> draftsOf(std::span<const Source> sources, std::vector<Skipped>& skipped,
                                          const Monitor& monitor);

/// Takes are often all called "performance.mid", each in its own folder.
void makeNamesDistinct(std::vector<Draft>& drafts);

[[nodiscard]] inline Skipped skippedFile(const SourceRequest& source, const FileError& error) {
    return {QFileInfo(source.path).fileName(), source.path, error.message(), source.role != SourceRole::Detect};
}

[[nodiscard]] inline Skipped skippedSource(const Source& source, const FileError& error) {
    Skipped skipped = skippedFile(source, error);
    skipped.file = source.id;
    return skipped;
}

[[nodiscard]] inline auto draftOf(TakeId take, std::vector<Draft>& drafts) {
    return std::ranges::find(drafts, take, [](const Draft& draft) { return draft.recording.id; });
}

} // namespace agogic::importing

#pragma once

#include "core/align/midi_grid.h"
#include "core/align/table_layout.h"
#include "core/document/recording.h"
#include "core/document/source.h"

#include <QFileInfo>

namespace agogic {

/// A recording while the open files are still being matched up.
struct Draft {
    Recording recording;
    /// Where the timeline came from, or the notes if there is no timeline.
    const Source* source = nullptr;
    /// The MIDI or audio file that its notes were recorded in, if any.
    const Source* take = nullptr;
    std::shared_ptr<const TableLayout> layout;
    /// The name that its table has for it.
    QString performer;
};

/// What each file gives by itself.
[[nodiscard]] std::vector<Draft> draftsOf(std::span<const Source> sources, std::vector<Skipped>& skipped,
                                          const Monitor& monitor);

/// Takes are often all called "performance.mid", each in its own folder.
void makeNamesDistinct(std::vector<Draft>& drafts);

[[nodiscard]] inline Skipped skippedFile(const SourceRequest& source, const FileError& error) {
    return {QFileInfo(source.path).fileName(), source.path, error.message(), source.role != SourceRole::Detect};
}

} // namespace agogic

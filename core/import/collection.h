#pragma once

#include "core/document/piece_groups.h"
#include "core/document/project/project.h"
#include "core/import/grouping.h"
#include "core/import/placement.h"

namespace agogic::importing {

/// A document, and the recordings that it makes.
struct Collection : Document {
    std::vector<RecordingPtr> recordings;
    std::vector<Skipped> skipped;
    /// Those of the last project among the files, if there was one.
    std::optional<ProjectSettings> settings;
    std::vector<ProjectOrigin> projects;
    /// The manifests and tables of sections that this opening read. They are not among the sources.
    std::vector<Source> listings;
    ImportCache cache;

    [[nodiscard]] std::vector<PieceGroup> groups() const { return groupsOf(pieces, recordings); }
};

struct OpeningOptions {
    /// From the last collection that was made of these sources.
    ImportCache cache;
    /// Where to look for a project's files that have moved.
    QString searchFolder;
    /// How many takes to work on at once; 0 is one for each core.
    unsigned threads = 0;
    ResultCache disk;
    InDoubt inDoubt = InDoubt::KeepApart;
};

} // namespace agogic::importing

#pragma once

#include "core/document/project/project.h"
#include "core/import/placement.h"

namespace agogic {

/// Everything that is open.
struct Collection {
    std::vector<Source> sources;
    std::vector<RecordingPtr> recordings;
    std::vector<Skipped> skipped;
    /// Those of the project that was among the files, if one was.
    std::optional<ProjectSettings> settings;
    ImportCache cache;
};

struct OpeningOptions {
    /// From the last collection that was made of these sources.
    ImportCache cache;
    /// Where to look for a project's files that have moved.
    QString searchFolder;
    /// How many takes to work on at once; 0 is one for each core.
    unsigned threads = 0;
};

/// With the files that each folder holds in its place.
[[nodiscard]] std::vector<SourceRequest> withFoldersOpened(std::span<const SourceRequest> requests,
                                                           std::vector<Skipped>& skipped);

/// Reads the requested files and works out, with those already open, which recordings they make: a take finds
/// its score or its beats, a table its loudness and its notes. A bad file is skipped and spoils no other.
[[nodiscard]] Collection openFiles(std::span<const SourceRequest> requests, std::vector<Source> alreadyOpen = {},
                                   const Monitor& monitor = {}, OpeningOptions options = {});

} // namespace agogic

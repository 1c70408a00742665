#pragma once

#include "core/analysis/recording.h"
#include "core/analysis/source.h"
#include "core/support/monitor.h"

namespace agogic {

/// Everything that is open.
struct Collection {
    std::vector<Source> sources;
    std::vector<RecordingPtr> recordings;
    std::vector<Skipped> skipped;
};

/// Reads the requested files and works out, with those already open, which recordings they make: a live MIDI take
/// finds its beats, a table its loudness and its notes. A bad file is skipped and spoils no other.
[[nodiscard]] Collection openFiles(std::span<const SourceRequest> requests, std::vector<Source> alreadyOpen = {},
                                   const Monitor& monitor = {});

} // namespace agogic

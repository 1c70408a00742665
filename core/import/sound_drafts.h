#pragma once

#include "core/import/draft.h"
#include "core/import/import_cache.h"

// The steps of opening that only audio needs. A draft that fails one is moved to `skipped`.
namespace agogic::importing {

/// Listens to each file once, up to `threads` at a time, and gives its draft the sound and the notes heard.
void listenToDrafts(std::vector<Draft>& drafts, ImportCache& cache, std::vector<Skipped>& skipped, unsigned threads,
                    const Monitor& monitor);

/// Silence, talk and noise, unless a file gives their beats.
void skipWhatHasNoMusic(std::vector<Draft>& drafts, std::vector<Skipped>& skipped);

/// At the beats that each has been given.
void measureLoudness(std::vector<Draft>& drafts);

} // namespace agogic::importing

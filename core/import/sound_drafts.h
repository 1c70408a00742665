#pragma once

#include "core/import/draft.h"
#include "core/import/import_cache.h"

// The steps of opening that only audio needs. A draft that fails one is moved to `skipped`.
namespace agogic::importing {

/// Listens to each file once, up to `threads` at a time, and gives its draft the sound and the notes heard.
void listenToDrafts(std::vector<Draft>& drafts, ImportCache& cache, std::vector<Skipped>& skipped, unsigned threads,
                    const Monitor& monitor);

/// Unless a file gives its beats.
void skipSilence(std::vector<Draft>& drafts, std::vector<Skipped>& skipped);

/// Talk and noise that have got no beats stay open, to be heard and tapped to. This says why they have none.
void explainWhatHasNoMusic(std::vector<Draft>& drafts);

/// At the beats that each has been given.
void measureLoudness(std::vector<Draft>& drafts);

} // namespace agogic::importing

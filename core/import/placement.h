#pragma once

#include "core/import/draft.h"
#include "core/import/import_cache.h"

namespace agogic::importing {

/// Gives each take its place in the music: from the open score that it fits best, else from a take that stands in for
/// the score, else, for audio, from another recording of the piece, else by estimate. A take that fits none of the
/// scores named is refused. Up to `threads` work at once.
void placeTakes(Document& document, std::vector<Draft>& drafts, ImportCache& cache, unsigned threads,
                const Monitor& monitor);

} // namespace agogic::importing

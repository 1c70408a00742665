#pragma once

#include "core/import/take_results.h"

// A lesson or a recital: one file that holds several pieces, each of which is a take.
namespace agogic::importing {

/// Looks for each new score in each MIDI or audio file, and for each score in a new file. A piece that is found beside
/// another becomes a take of its own. Then each such take gets a draft, and those of a file are in the order played.
void splitLessons(Document& document, std::vector<Draft>& drafts, std::span<const Reference> scores,
                  ResultsByFile& results, unsigned threads, const Monitor& monitor);

/// Adds the time at which it begins to the title of each take that shares its file.
void titleExcerpts(std::vector<Draft>& drafts);

} // namespace agogic::importing

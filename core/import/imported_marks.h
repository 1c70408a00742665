#pragma once

#include "core/import/draft.h"

namespace agogic::importing {

/// Gives each file of states or phrases to the recording that was opened last before it, or else to the first. What the
/// user has marked in the program comes before them.
void attachMarks(std::span<Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped);

} // namespace agogic::importing

#pragma once

#include "core/import/draft.h"

namespace agogic {

/// Gives each recording what the user has said of it, and its pianist and year: as the user gave them, else from a
/// discography, else from a name such as "Cortot_1951".
void creditDrafts(std::span<const Source> sources, std::vector<Draft>& drafts);

} // namespace agogic

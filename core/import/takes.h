#pragma once

#include "core/import/draft.h"

namespace agogic::importing {

/// Makes a draft that of this take.
void identify(Draft& draft, Take& take, const Document& document);

/// Gives each draft its take in the document, and makes one for a draft that has none. The drafts then point into
/// `document.takes`.
void identifyTakes(Document& document, std::vector<Draft>& drafts);

/// Gives each recording what the user has said of it, and its performer and year: as the user gave them, else from a
/// discography, else from a name such as "Cortot_1951".
void annotateDrafts(Document& document, std::vector<Draft>& drafts);

} // namespace agogic::importing

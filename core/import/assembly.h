#pragma once

#include "core/import/collection.h"

namespace agogic::importing {

/// Derives the recordings of a collection from its document, and stores there what it decides about new files.
void assemble(Collection& collection, const OpeningOptions& options, const Monitor& monitor);

} // namespace agogic::importing

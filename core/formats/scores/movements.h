#pragma once

#include "core/formats/scores/form_signs.h"

namespace agogic::formats {

/// Few files mark their movements, so they are also found by bar numbers, bar lines and headings. If there are
/// several, each measure is given its own.
void findMovements(Notation& notation, std::span<const FormSigns> forms);

} // namespace agogic::formats

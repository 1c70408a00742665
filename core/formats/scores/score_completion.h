#pragma once

#include "core/formats/scores/form_signs.h"
#include "core/formats/scores/score_file.h"
#include "core/formats/scores/stated_route.h"

namespace agogic::formats {

/// The last step of every reader, once the measures have their notes and numbers. It settles lengths, movements and
/// jumps, and checks the limits. Throws `FileError`.
void completeScore(ScoreFile& file, std::span<FormSigns> forms, std::span<const StatedRoute> routes = {});

} // namespace agogic::formats

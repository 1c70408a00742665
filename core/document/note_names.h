#pragma once

#include "core/base/messages/message.h"
#include "core/music/spelling.h"

namespace agogic {
inline namespace document {

/// "G♯4"
[[nodiscard]] Message noteName(Spelling spelling);
/// "G♯", in whatever octave.
[[nodiscard]] Message pitchClassName(Spelling spelling);

} // namespace document
} // namespace agogic

#pragma once

#include "core/music/heard_sound.h"

namespace agogic::hearing {

/// Talk and applause give a scatter of doubtful notes, and playing gives sure ones. This drops the notes that lie
/// outside every run of sure onsets. The onsets all stay, since a score can tell which of them are real.
void keepOnlyMusic(HeardSound& sound);

} // namespace agogic::hearing

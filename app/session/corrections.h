#pragma once

#include "app/session/document.h"
#include "core/document/beat_editing.h"

// What the user can say about a recording, as changes to the document.
namespace agogic {

void editBeats(Document& document, const Recording& shown, const BeatEdit& edit);
/// What is left out of `change` stays as it was. It holds for all recordings that have their metre from that file.
void chooseMeter(Document& document, const Recording& recording, const MeterChoice& change);
void setIgnoresScores(Document& document, const Recording& take, bool ignores);

void setCredit(Document& document, const Recording& recording, const Credit& credit);
void setExcluded(Document& document, const Recording& recording, bool isExcluded);

/// A MIDI file on its own grid needs no asking: it serves any take that fits it.
[[nodiscard]] bool canStandIn(const Document& document, const Recording& recording);
void setStandsIn(Document& document, const Recording& take, bool standsIn);

/// In order.
[[nodiscard]] std::vector<double> pinnedSecondsOf(const Document& document, const Recording& recording);

} // namespace agogic

#pragma once

#include "app/session/document_store.h"
#include "core/document/beat_editing.h"

// What the user can say about a recording, as changes to the document.
namespace agogic::app {

void editBeats(DocumentStore& document, const Recording& shown, const BeatEdit& edit);
/// What is left out of `change` stays as it was. It holds for all recordings that have their metre from that file.
void chooseMeter(DocumentStore& document, const Recording& recording, const MeterChoice& change);
void setIgnoresScores(DocumentStore& document, const Recording& take, bool ignores);

void setCredit(DocumentStore& document, const Recording& recording, const formats::Credit& credit);
void setExcluded(DocumentStore& document, const Recording& recording, bool isExcluded);

/// A MIDI file on its own grid needs no asking: it serves any take that fits it.
[[nodiscard]] bool canStandIn(const DocumentStore& document, const Recording& recording);
[[nodiscard]] bool isChosenAsScore(const DocumentStore& document, const Recording& recording);
void setStandsIn(DocumentStore& document, const Recording& take, bool standsIn);

/// In order.
[[nodiscard]] std::vector<double> pinnedSecondsOf(const DocumentStore& document, const Recording& recording);

} // namespace agogic::app

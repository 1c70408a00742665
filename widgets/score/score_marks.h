#pragma once

#include "widgets/score/note_colours.h"
#include "widgets/score/shown_system.h"

// What is drawn along a system, above and below its staves. Each of these needs an analysis.
namespace agogic::widgets {

constexpr double phraseRowHeight = 14;
constexpr double pedalRowHeight = 8;
constexpr double bandRowHeight = 11;

/// The recording's phrases, as heavy as they are sure; or where the pianists of a collection end theirs.
void paintPhrases(QPainter& painter, const ShownSystem& shown, const comparison::Agreement* agreement, double bottom);
[[nodiscard]] Hit phraseHitAt(const ShownSystem& shown, const comparison::Agreement* agreement, double x,
                              double heightAboveBottom);

/// A dashed line through the staves where the playing stopped or left off.
void paintBreaks(QPainter& painter, const ShownSystem& shown);
void paintPedal(QPainter& painter, const ShownSystem& shown, double top);
/// What a colouring by place says, in shapes. It shows the tempo state if the colouring is by the note.
void paintBand(QPainter& painter, const ShownSystem& shown, const NoteColours& colours, double top);

/// For the marks that the options and the scene give.
[[nodiscard]] std::vector<LegendEntry> marksLegend(const ViewState& view, const NoteColours& colours);

} // namespace agogic::widgets

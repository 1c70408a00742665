#pragma once

#include "core/comparison/timing_table.h"
#include "core/document/recording.h"
#include "core/music/form.h"

#include <QString>

#include <optional>
#include <span>
#include <vector>

namespace agogic::comparison {

/// The part of a piece that summaries and distances are restricted to: some bars, or a section of its form. Either
/// counts each time that it is played.
struct Scope {
    std::optional<FormSection> bars;
    QString section;

    [[nodiscard]] bool isWhole() const { return !bars && section.isEmpty(); }
    /// In the recording's running beats, in order. Empty if it did not play them. Needs a timeline.
    [[nodiscard]] std::vector<BeatRange> rangesIn(const Recording& recording) const;
    /// "Bars 9-16", or the section's name. Empty for the whole piece.
    [[nodiscard]] QString text() const;

    bool operator==(const Scope&) const = default;
};

/// Those whose middles lie in the ranges, which are on the axis.
[[nodiscard]] std::vector<std::size_t> cellsIn(const TimingTable& table, std::span<const BeatRange> ranges);

/// The recording with only its onsets in those cells, or null if they are too few to analyse.
[[nodiscard]] RecordingPtr restrictedTo(const Recording& recording, const TimingTable& table, const TimingRow& row,
                                        std::span<const std::size_t> cells);

/// "Exposition", and "Exposition (2)" for the second time that a section of that name is played.
[[nodiscard]] QString labelOf(const PlacedSection& section, std::span<const PlacedSection> form);

} // namespace agogic::comparison

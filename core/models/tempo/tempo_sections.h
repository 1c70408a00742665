#pragma once

#include "core/models/tempo/tempo_model.h"

// Where a piece changes its basic tempo, so that each section can have parameters of its own.
namespace agogic::models {

/// A section that is found has at least so many events. One that the score or the user names needs fewer.
constexpr std::size_t fewestSectionEvents = 16;
constexpr std::size_t fewestNamedEvents = 8;

/// Adds to `starts`, in the order given, each candidate that leaves no section shorter than `fewestEvents`.
void addSectionStarts(std::vector<std::size_t>& starts, const std::vector<std::size_t>& candidates,
                      std::size_t eventCount, std::size_t fewestEvents);

/// Of marks in order, those after which the playing is audibly faster or slower than before. Lengths are in bars.
[[nodiscard]] std::vector<std::size_t> heededMarks(const TempoSeries& series, const std::vector<std::size_t>& marks);

/// The events at which one lasting tempo gives way to a very different one, the clearest first. Neighbours of one
/// change are listed too.
[[nodiscard]] std::vector<std::size_t> findTempoSteps(const TempoSeries& series);

} // namespace agogic::models

#pragma once

#include "core/base/messages/applicable.h"
#include "core/comparison/comparison.h"

namespace agogic::comparison {

/// Compares several pieces at once, so that no core waits while one of them is gathered or written. `use` gets the
/// index of each request with its comparison, or with the error that it threw. It is called on the thread that did the
/// work, in no fixed order, and several calls may overlap. `threads` overrules those of the requests.
void compareEach(std::span<const ComparisonRequest> requests, unsigned threads, const Monitor& monitor,
                 const std::function<void(std::size_t, const Applicable<ComparisonPtr>&)>& use);

} // namespace agogic::comparison

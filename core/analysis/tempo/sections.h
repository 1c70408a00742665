#pragma once

#include "core/base/messages/message.h"
#include "core/document/model_settings.h"
#include "core/document/recording.h"

namespace agogic::analysis {

enum class SectionOrigin { Start, Mark, Found, Drawn };

struct SectionStart {
    std::size_t event = 0;
    SectionOrigin origin = SectionOrigin::Start;
};

/// Where a series is cut to be fitted, in order and from event 0. `beats` has the start of each event.
[[nodiscard]] std::vector<SectionStart> chooseSections(const Recording& recording, const models::TempoSeries& series,
                                                       std::span<const double> beats, const ModelSettings& settings,
                                                       Messages& warnings);

} // namespace agogic::analysis

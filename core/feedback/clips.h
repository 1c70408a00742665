#pragma once

#include "core/feedback/review.h"

namespace agogic::feedback {

/// The names of the clips for a short list: for each finding, as it was played and then smoothed. The take as a whole
/// is no clip, so a finding that lasts has only its first half minute.
[[nodiscard]] QStringList clipNames(const Recording& recording, const Review& review);

/// Writes them as WAV into a folder, which is made if need be. Throws `FileError`.
void saveClips(const QString& folder, const analysis::Analysis& analysis, const Review& review,
               const Monitor& monitor = {});

} // namespace agogic::feedback

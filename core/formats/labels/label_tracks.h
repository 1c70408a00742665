#pragma once

#include "core/formats/tables/found_rows.h"

namespace agogic::formats {

/// A layer of Sonic Visualiser, or a label track of Audacity.
struct LabelTrack {
    QString name;
    bool isOfInstants = false;
    /// Seconds, the end if it has one, and the label.
    std::vector<TextRow> rows;
};

/// The likeliest beats among one track or more. Tracks that mark the very same beats become a column each, headed by
/// the track's name. With a `kind`, that word and a number come first.
[[nodiscard]] FoundRows chooseBeatTrack(const std::vector<LabelTrack>& tracks, const QString& kind);

/// Audacity writes all its label tracks into one file, one after another. Of such rows this keeps the likeliest beats.
/// Any others stay as they are.
[[nodiscard]] FoundRows withOneAudacityTrack(std::vector<TextRow> rows);

} // namespace agogic::formats

#pragma once

#include "core/analysis/analysis.h"
#include "core/versions/versions.h"

namespace agogic {

/// A version under the name that answers give it.
struct NamedVersion {
    QString name;
    std::shared_ptr<const PlaybackSequence> sequence;
};

/// Those that need no more than the recording: original, smoothed, metronomic, dynamics and both.
[[nodiscard]] const QStringList& plainVersionNames();
/// Throws `FileError` if the recording cannot give it.
[[nodiscard]] NamedVersion namedVersionOf(const Analysis& analysis, const QString& name);

} // namespace agogic

#pragma once

#include "core/base/messages/message.h"
#include "core/music/alignment.h"
#include "core/music/performance.h"

#include <QStringList>

namespace agogic::formats {

/// A performance, its score with the repeats unfolded, and which note is which.
struct MatchFile {
    QString path;
    Performance performance;
    Notation notation;
    NotePairs pairs;
    Messages warnings;
};

[[nodiscard]] bool looksLikeMatchFile(QStringView text);

/// Reads version 1.0.0 and the earlier ones. A damaged line is left out, with a warning. Throws `FileError`.
[[nodiscard]] MatchFile readMatchFile(const QString& path, const QString& text);

/// Version 1.0.0. It has each written note once, so of a passage that was tried again only the last try is matched.
[[nodiscard]] QByteArray matchFileBytes(const Alignment& alignment, const Performance& performance,
                                        const QString& scoreName, const QString& takeName);

} // namespace agogic::formats

#pragma once

#include "core/document/recording.h"

#include <QStringList>

// Lines that the summaries of several commands share.
namespace agogic::app {

[[nodiscard]] QString overviewLine(const Timeline& timeline);
[[nodiscard]] QString findingLine(const Timeline& timeline, BeatRange beats, const QString& text);
/// With times in place of bars that are unsure.
[[nodiscard]] QString findingLine(const Recording& recording, BeatRange beats, const QString& text);
/// Each column as wide as its widest cell; the first to the left, and the rest to the right.
[[nodiscard]] QString tableLines(const QList<QStringList>& rows);

} // namespace agogic::app

#pragma once

#include "core/base/monitor.h"

#include <QByteArray>
#include <QString>

#include <span>
#include <vector>

namespace agogic::feedback {

constexpr int mostSpokenMinutes = 5;

/// Any file of sound as `Lesson::spokenComment`, brought to a level that a phone plays clearly. Throws `FileError`,
/// also if it is silent or too long.
[[nodiscard]] QByteArray spokenCommentFrom(const QString& path, const Monitor& monitor = {});

/// Scales sounds alike, so that the loudest of them nearly fills the range. What is very faint stays faint.
void normaliseTogether(std::span<std::vector<float>* const> sounds);

} // namespace agogic::feedback

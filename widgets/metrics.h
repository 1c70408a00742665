#pragma once

#include <QMargins>

// In pixels. Every lane has the same margins, so that their axes line up.
namespace agogic::widgets::metrics {

constexpr int titleIndent = 12;
constexpr int leftMargin = 58;
constexpr int rightMargin = 18;
constexpr int headerHeight = 28;
constexpr int bottomMargin = 8;
constexpr int rulerHeight = 26;
constexpr QMargins laneMargins(leftMargin, headerHeight, rightMargin, bottomMargin);

} // namespace agogic::widgets::metrics

#pragma once

#include <QPainterPath>
#include <QTransform>

#include <string_view>
#include <vector>

// The values of SVG's attributes. Each is read up to its first fault.
namespace agogic::widgets {

[[nodiscard]] std::vector<double> svgNumbers(std::string_view text);
/// A unit after it is passed over.
[[nodiscard]] double svgNumber(std::string_view text, double otherwise = 0);
[[nodiscard]] QTransform svgTransform(std::string_view text);
/// It may have any command but an arc.
[[nodiscard]] QPainterPath svgPath(std::string_view text);

} // namespace agogic::widgets

#pragma once

#include <QSizeF>
#include <QString>

#include <functional>
#include <memory>

class QPainter;

namespace agogic::widgets {

/// Records paintings as SVG for one web page. They share their shapes and styles, so that a notehead is written once,
/// where `QSvgGenerator` would write its outline for every note.
class SvgWriter {
public:
    /// Coordinates are whole numbers of these units.
    static constexpr int unitsInPixel = 20;

    SvgWriter();
    ~SvgWriter();

    /// The elements of one picture. Its size is in pixels.
    [[nodiscard]] QString record(QSizeF size, const std::function<void(QPainter&)>& paint);
    // What all the pictures so far refer to.
    [[nodiscard]] QString definitions() const;
    [[nodiscard]] QString styleSheet() const;

private:
    class Engine;
    std::unique_ptr<Engine> engine_;
};

} // namespace agogic::widgets

#pragma once

#include "widgets/theme.h"

#include <QSize>

#include <functional>

class QCPPainter;

namespace agogic::widgets {

struct Page {
    static constexpr int titleHeight = 40;

    QSize size;
    QString title;
    QString subtitle;
    /// Draws what lies below the title, on white.
    std::function<void(QCPPainter&, bool isVector)> paint;
};

[[nodiscard]] bool isFigurePath(const QString& path);

/// Writes a PDF with all the pages, or a PNG or SVG of the first, by the path's extension. A PNG has `scale` pixels for
/// each unit of the size. Throws `FileError`.
void savePages(const QString& path, const std::vector<Page>& pages, int scale = 1);

} // namespace agogic::widgets

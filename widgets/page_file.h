#pragma once

#include "widgets/theme.h"

#include <QJsonObject>
#include <QSize>

#include <functional>

class QCPPainter;
class QPainter;

namespace agogic::widgets {

constexpr double millimetresInInch = 25.4;

struct Page {
    static constexpr int titleHeight = 40;

    QSizeF size;
    QString title;
    QString subtitle;
    /// Draws what lies below the title, on white.
    std::function<void(QCPPainter&, bool isVector)> paint;
    /// Otherwise the title only names the file.
    bool showsTitle = true;
    /// How many units of the size make an inch.
    double unitsInInch = 96;
};

[[nodiscard]] bool isFigurePath(const QString& path);

/// Writes a PDF with all the pages, or a PNG or SVG of the first, by the path's extension. A PNG has `scale` pixels for
/// each unit of the size. The provenance becomes an attachment, a text chunk or the description. Throws `FileError`.
void savePages(const QString& path, const std::vector<Page>& pages, double scale = 1,
               const QJsonObject& provenance = {});

/// Writes pages that have their own headings, a PNG at about 300 dots an inch. Of PNG and SVG there is a file for each
/// page: "score.png", "score-2.png" and so on. Gives the paths. Throws `FileError`.
QStringList saveLeaves(const QString& path, const QString& title, QSize size, std::size_t count,
                       const std::function<void(QPainter&, std::size_t page)>& paint);

} // namespace agogic::widgets

#pragma once

#include "widgets/print/paper.h"

#include <QColor>
#include <QFont>
#include <QSizeF>

#include <functional>

class QPainter;

namespace agogic::widgets {

/// Gives the painter of a new, empty page.
using PageTurner = std::function<QPainter&()>;

/// Fills pages from the top down, in pixels of 1/96 inch. The painter's origin is always at the start of the room that
/// is left.
class PageFlow {
public:
    static constexpr int resolution = 96;

    /// The title stands at the foot of each page.
    PageFlow(PageTurner turnPage, Paper paper, const QString& title);

    [[nodiscard]] QPainter& painter() { return *painter_; }
    [[nodiscard]] double width() const { return size_.width(); }

    void makeRoom(double height);
    void advance(double height);
    /// Plain text, which wraps, and goes on over the page.
    void write(QString text, QFont font, const QColor& colour, double indent = 0);
    /// It stays on one page with so much of what follows.
    void writeHeading(const QString& text, double following);

private:
    void beginPage();

    PageTurner turnPage_;
    QPainter* painter_ = nullptr;
    QSizeF size_;
    QString footer_;
    double used_ = 0;
    int page_ = 0;
};

/// Throws `FileError`.
void savePdf(const QString& path, const QString& title, Paper paper,
             const std::function<void(const PageTurner&)>& paint);

} // namespace agogic::widgets

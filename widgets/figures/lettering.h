#pragma once

#include <QRectF>
#include <QStringList>

#include <functional>
#include <vector>

class QPainter;

namespace agogic::widgets {

/// The texts of a painting, to see whether all of them can be read.
class Lettering {
public:
    struct Label {
        QString text;
        /// Of its ink, in the painting's units.
        QRectF box;
        int pixelSize = 0;
    };

    Lettering(QSizeF size, const std::function<void(QPainter&)>& paint);

    [[nodiscard]] const std::vector<Label>& labels() const { return labels_; }
    /// Those that were shortened, or that run off the painting.
    [[nodiscard]] QStringList cut() const;
    /// The first two that run into each other, or none.
    [[nodiscard]] QStringList colliding() const;

private:
    QSizeF size_;
    std::vector<Label> labels_;
};

} // namespace agogic::widgets

#include "widgets/figures/lettering.h"

#include <QFontMetricsF>
#include <QImage>
#include <QPaintEngine>
#include <QPainter>

namespace agogic::widgets {
namespace {

/// Notes down texts, and draws nothing.
class LabelEngine : public QPaintEngine {
public:
    explicit LabelEngine(std::vector<Lettering::Label>& labels) : QPaintEngine(AllFeatures), labels_(labels) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    [[nodiscard]] Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {}

    void drawTextItem(const QPointF& place, const QTextItem& item) override {
        const QRectF ink = QFontMetricsF(item.font()).tightBoundingRect(item.text()).translated(place);
        if (!item.text().trimmed().isEmpty() &&
            (!painter()->hasClipping() || painter()->clipBoundingRect().intersects(ink)))
            labels_.push_back({item.text(), painter()->worldTransform().mapRect(ink), item.font().pixelSize()});
    }

private:
    std::vector<Lettering::Label>& labels_;
};

/// It has the metrics of an image.
class LabelDevice : public QImage {
public:
    explicit LabelDevice(std::vector<Lettering::Label>& labels) : QImage(1, 1, Format_RGB32), engine_(labels) {}

    [[nodiscard]] int devType() const override { return QInternal::UnknownDevice; }
    [[nodiscard]] QPaintEngine* paintEngine() const override { return &engine_; }

private:
    mutable LabelEngine engine_;
};

} // namespace

Lettering::Lettering(QSizeF size, const std::function<void(QPainter&)>& paint) : size_(size) {
    LabelDevice device(labels_);
    QPainter painter(&device);
    paint(painter);
}

QStringList Lettering::cut() const {
    const QRectF page = QRectF({}, size_).adjusted(-1, -1, 1, 1);
    QStringList texts;
    for (const Label& label : labels_) {
        // A score's own words may end in dots, and names are shortened in their middle.
        if (label.text.chopped(1).contains(u'…') || !page.contains(label.box))
            texts << label.text;
    }
    return texts;
}

QStringList Lettering::colliding() const {
    constexpr double leastOverlap = 1.5;
    for (auto first = labels_.begin(); first != labels_.end(); ++first) {
        for (auto other = first + 1; other != labels_.end(); ++other) {
            if (const QRectF shared = first->box & other->box; std::min(shared.width(), shared.height()) > leastOverlap)
                return {first->text, other->text};
        }
    }
    return {};
}

} // namespace agogic::widgets

#include "widgets/print/svg_writer.h"

#include <QBuffer>
#include <QFontInfo>
#include <QHash>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <utility>

namespace agogic::widgets {
namespace {

QString svgUnits(double pixels) {
    return QString::number(std::lround(pixels * SvgWriter::unitsInPixel));
}

QString svgBox(const QRectF& box) {
    return QStringLiteral(R"(x="%1" y="%2" width="%3" height="%4")")
        .arg(svgUnits(box.x()), svgUnits(box.y()), svgUnits(box.width()), svgUnits(box.height()));
}

QString svgPaint(const QString& property, const QColor& colour) {
    const QString opaque = property + u':' + colour.name() + u';';
    return colour.alpha() == 255
               ? opaque
               : QString(opaque + property + "-opacity:" + QString::number(colour.alphaF(), 'f', 2) + u';');
}

/// What follows its first point, in steps, so that it is the same wherever the path lies.
QString svgSteps(const QPainterPath& path) {
    const QPointF origin = path.elementAt(0);
    QString steps;
    QPoint last;
    for (int index = 1; index < path.elementCount(); ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        const QPoint point = ((QPointF(element) - origin) * SvgWriter::unitsInPixel).toPoint();
        steps += QLatin1Char("mlc "[element.type]) + QString::number(point.x() - last.x()) + u' ' +
                 QString::number(point.y() - last.y());
        // A curve's control points are counted from its start.
        const bool isControl =
            index + 1 < path.elementCount() && path.elementAt(index + 1).type == QPainterPath::CurveToDataElement;
        last = isControl ? last : point;
    }
    return steps.replace(QStringLiteral(" -"), QStringLiteral("-"));
}

} // namespace

class SvgWriter::Engine : public QPaintEngine, public QPaintDevice {
public:
    // QPainter turns hatching and gradients into images.
    Engine() : QPaintEngine(PrimitiveTransform | PixmapTransform | AlphaBlend | PainterPaths | Antialiasing) {}

    QSize size;
    QString elements;
    QString definitions;
    QString styleSheet;

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override {
        clipTo({});
        return true;
    }
    void updateState(const QPaintEngineState& /*state*/) override {}
    [[nodiscard]] Type type() const override { return User; }
    [[nodiscard]] QPaintEngine* paintEngine() const override { return const_cast<Engine*>(this); }

    void drawPath(const QPainterPath& path) override { draw(path, state->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QPolygonF(QList<QPointF>(points, points + count)));
        if (mode != PolylineMode)
            path.closeSubpath();
        draw(path, mode == PolylineMode ? QBrush() : state->brush());
    }

    void drawPixmap(const QRectF& box, const QPixmap& pixmap, const QRectF& part) override {
        drawImage(box, pixmap.toImage(), part, {});
    }

    void drawImage(const QRectF& box, const QImage& image, const QRectF& part,
                   Qt::ImageConversionFlags /*flags*/) override {
        QBuffer png;
        image.copy(part.toRect()).save(&png, "PNG");
        add("<image " + svgBox(state->transform().mapRect(box)) +
            R"( preserveAspectRatio="none" href="data:image/png;base64,)" + QString::fromLatin1(png.data().toBase64()) +
            "\"/>");
    }

    // A phone has other fonts, so the words are fitted to the room that they take here.
    void drawTextItem(const QPointF& origin, const QTextItem& item) override {
        const QFont font = item.font();
        const bool hasSerifs = font.family().contains(u"Serif") || font.family().contains(u"Times");
        const QString style = svgPaint("fill", state->pen().color()) + "font:" + (font.italic() ? "italic " : "") +
                              QString::number(font.weight()) + u' ' + svgUnits(scale() * QFontInfo(font).pixelSize()) +
                              "px " + (hasSerifs ? "serif" : "system-ui,sans-serif");
        const QPointF at = state->transform().map(origin);
        add(QStringLiteral(
                R"(<text class="%1" x="%2" y="%3" textLength="%4" lengthAdjust="spacingAndGlyphs">%5</text>)")
                .arg(classOf(style), svgUnits(at.x()), svgUnits(at.y()), svgUnits(scale() * item.width()),
                     item.text().toHtmlEscaped()));
    }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric asked) const override {
        constexpr int dotsInInch = 96;
        switch (asked) {
        case PdmWidth:
            return size.width();
        case PdmHeight:
            return size.height();
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY:
            return dotsInInch;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return 1;
        }
    }

private:
    [[nodiscard]] double scale() const { return std::sqrt(std::abs(state->transform().determinant())); }

    QString classOf(const QString& style) {
        QString& name = classes_[style];
        if (name.isEmpty()) {
            name = u'k' + QString::number(classes_.size());
            styleSheet += u'.' + name + u'{' + style + "}\n";
        }
        return name;
    }

    [[nodiscard]] QString strokeStyle() const {
        const QPen pen = state->pen();
        if (pen.style() == Qt::NoPen)
            return {};
        const double width = pen.isCosmetic() ? std::max(1.0, pen.widthF()) : scale() * pen.widthF();
        QString style =
            svgPaint("stroke", pen.color()) + "stroke-linejoin:round;stroke-width:" + svgUnits(width) + u';';
        if (pen.capStyle() != Qt::FlatCap)
            style += pen.capStyle() == Qt::RoundCap ? "stroke-linecap:round;" : "stroke-linecap:square;";
        QStringList dashes;
        for (const double dash : pen.dashPattern())
            dashes << svgUnits(dash * width);
        return dashes.isEmpty() ? style : QString(style + "stroke-dasharray:" + dashes.join(u' '));
    }

    void draw(const QPainterPath& given, const QBrush& brush) {
        // A shorter outline takes less room than a reference to it.
        constexpr qsizetype shortestShared = 24;
        if (given.elementCount() < 2)
            return;
        const QPainterPath path = state->transform().map(given);
        const QString fill =
            brush.style() == Qt::NoBrush ? QStringLiteral("fill:none;") : svgPaint("fill", brush.color());
        const QString name =
            classOf(fill + (given.fillRule() == Qt::OddEvenFill ? "fill-rule:evenodd;" : "") + strokeStyle());
        const QString steps = svgSteps(path);
        const QString x = svgUnits(path.elementAt(0).x);
        const QString y = svgUnits(path.elementAt(0).y);
        if (steps.size() < shortestShared) {
            add(QStringLiteral(R"(<path class="%1" d="M%2 %3%4"/>)").arg(name, x, y, steps));
            return;
        }
        QString& shape = shapes_[steps];
        if (shape.isEmpty()) {
            shape = u'g' + QString::number(shapes_.size());
            definitions += QStringLiteral("<path id=\"%1\" d=\"M0 0%2\"/>\n").arg(shape, steps);
        }
        add(QStringLiteral(R"(<use class="%1" href="#%2" x="%3" y="%4"/>)").arg(name, shape, x, y));
    }

    void add(const QString& element) {
        clipTo(painter()->hasClipping() ? svgBox(state->transform().mapRect(painter()->clipBoundingRect()))
                                        : QString());
        elements += element;
    }

    void clipTo(const QString& box) {
        if (box == clip_)
            return;
        if (!std::exchange(clip_, box).isEmpty())
            elements += "</g>";
        if (box.isEmpty())
            return;
        const QString name = u'c' + QString::number(++clipCount_);
        definitions += QStringLiteral("<clipPath id=\"%1\"><rect %2/></clipPath>\n").arg(name, box);
        elements += QStringLiteral("<g clip-path=\"url(#%1)\">").arg(name);
    }

    QHash<QString, QString> classes_;
    QHash<QString, QString> shapes_;
    QString clip_;
    int clipCount_ = 0;
};

SvgWriter::SvgWriter() : engine_(std::make_unique<Engine>()) {}

SvgWriter::~SvgWriter() = default;

QString SvgWriter::record(QSizeF size, const std::function<void(QPainter&)>& paint) {
    engine_->size = size.toSize();
    {
        QPainter painter(engine_.get());
        painter.setRenderHint(QPainter::Antialiasing);
        paint(painter);
    }
    return std::exchange(engine_->elements, {});
}

QString SvgWriter::definitions() const {
    return engine_->definitions;
}

QString SvgWriter::styleSheet() const {
    return engine_->styleSheet;
}

} // namespace agogic::widgets

#include "widgets/engraving/svg_text.h"

#include "widgets/engraving/svg_geometry.h"

#include <QFontMetricsF>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace agogic::widgets {
namespace {

bool isMusicSign(QChar sign) {
    return sign.category() == QChar::Other_PrivateUse;
}

/// Verovio leaves room for Times, whose measures Liberation Serif has.
QFont wordFont(const SvgTextStyle& style) {
    QFont font(QStringList{"Liberation Serif", "Times New Roman", "Times"});
    font.setStyleHint(QFont::Serif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(EngravedText::fontPixels);
    font.setBold(style.isBold);
    font.setItalic(style.isItalic);
    return font;
}

class TextSetter {
public:
    TextSetter(const QTransform& toSpaces, const SvgTextPage& page, EngravedSystem& system)
        : toSpaces_(toSpaces), scale_(std::sqrt(std::abs(toSpaces.determinant()))), page_(page), system_(system),
          firstText_(system.texts.size()), firstShape_(system.shapes.size()) {}

    void set(pugi::xml_node element, const SvgTextStyle& around, int depth) {
        constexpr int deepest = 32;
        const SvgTextStyle style = around.within(element);
        if (depth == 0 || !element.attribute("x").empty() || !element.attribute("y").empty()) {
            endLine();
            start_ = {svgNumber(element.attribute("x").value(), start_.x()),
                      svgNumber(element.attribute("y").value(), start_.y())};
            pen_ = toSpaces_.map(start_);
            anchor_ = style.anchor;
        }
        for (const pugi::xml_node child : element.children()) {
            if (child.type() == pugi::node_pcdata)
                setRuns(QString::fromUtf8(child.value()), style);
            else if (child.name() != std::string_view("title") && depth < deepest)
                set(child, style, depth + 1);
        }
    }

    /// Only now is its width known, which says where it begins.
    void endLine() {
        const double start = toSpaces_.map(start_).x();
        const double width = pen_.x() - start;
        // Verovio lets words run over the edges of the page.
        const QPointF shift(std::max(0.0, std::min(start - anchor_ * width, page_.width - width)) - start, 0);
        for (; firstText_ < system_.texts.size(); ++firstText_) {
            system_.texts[firstText_].origin += shift;
            system_.texts[firstText_].box.translate(shift);
        }
        for (; firstShape_ < system_.shapes.size(); ++firstShape_) {
            system_.shapes[firstShape_].origin += shift;
            system_.shapes[firstShape_].box.translate(shift);
        }
    }

private:
    void setRuns(QString words, const SvgTextStyle& style) {
        static const QRegularExpression spaces(QStringLiteral("[ \t\r\n]+"));
        words.replace(spaces, " ");
        for (auto first = words.cbegin(); style.size > 0 && first != words.cend();) {
            const bool areSigns = isMusicSign(*first);
            const auto end =
                std::find_if(first, words.cend(), [&](QChar each) { return isMusicSign(each) != areSigns; });
            const QString run(first, end - first);
            if (areSigns)
                setSigns(run, style);
            else
                setWords(run, style);
            first = end;
        }
    }

    [[nodiscard]] QTransform fromPixels(const SvgTextStyle& style) const {
        const double factor = style.size * scale_ / EngravedText::fontPixels;
        return QTransform::fromScale(factor, factor);
    }

    void setWords(QString words, const SvgTextStyle& style) {
        static const QRegularExpression dashes(QStringLiteral("(?<![-_ ])[-_ ]{6,}$"));
        const QFont font = wordFont(style);
        const QFontMetricsF metrics(font);
        // Dashes that were typed to draw a line may as well end with the page.
        const double used = words.contains(dashes) ? pen_.x() : pen_.x() - toSpaces_.map(start_).x();
        const double room = (page_.width - used) / fromPixels(style).m11();
        if (const QString head = QString(words).remove(dashes); metrics.horizontalAdvance(words) > room) {
            const QString fitted = metrics.elidedText(words, Qt::ElideRight, room);
            words = head == words ? fitted : words.left(std::max(head.size(), fitted.size() - 1));
        }
        if (!words.trimmed().isEmpty()) {
            const QRectF box = fromPixels(style).mapRect(metrics.tightBoundingRect(words)).translated(pen_);
            system_.texts.push_back({words, font, style.size * scale_, pen_, box});
        }
        pen_ += fromPixels(style).map(QPointF(metrics.horizontalAdvance(words), 0));
    }

    void setSigns(const QString& signs, const SvgTextStyle& style) {
        if (!page_.musicFont.isValid())
            return;
        for (const quint32 glyph : page_.musicFont.glyphIndexesForString(signs)) {
            if (glyph == 0)
                continue;
            const QPainterPath path = fromPixels(style).map(page_.musicFont.pathForGlyph(glyph));
            system_.shapes.push_back({EngravedShape::Kind::Glyph, path, pen_, path.boundingRect().translated(pen_)});
            pen_ += fromPixels(style).map(page_.musicFont.advancesForGlyphIndexes({glyph}).value(0));
        }
    }

    QTransform toSpaces_;
    double scale_;
    const SvgTextPage& page_;
    EngravedSystem& system_;
    /// Of the line, in the SVG's units.
    QPointF start_;
    QPointF pen_;
    double anchor_ = 0;
    std::size_t firstText_;
    std::size_t firstShape_;
};

} // namespace

SvgTextStyle SvgTextStyle::within(pugi::xml_node element) const {
    SvgTextStyle style = *this;
    for (const pugi::xml_attribute attribute : element.attributes()) {
        const std::string_view name = attribute.name();
        const std::string_view value = attribute.value();
        if (name == "font-weight")
            style.isBold = value == "bold";
        else if (name == "font-style")
            style.isItalic = value != "normal";
        else if (name == "font-size")
            style.size = svgNumber(value, size);
        else if (name == "text-anchor")
            style.anchor = value == "end" ? 1 : value == "middle" ? 0.5 : 0;
    }
    return style;
}

QRawFont musicFontOf(pugi::xml_node page) {
    constexpr std::string_view mark = "base64,";
    for (const pugi::xml_node style : page.children("style")) {
        std::string_view sheet = style.child_value();
        if (const std::size_t start = sheet.find(mark); start != std::string_view::npos) {
            sheet = sheet.substr(start + mark.size());
            sheet = sheet.substr(0, sheet.find(')'));
            return {QByteArray::fromBase64(QByteArray(sheet.data(), std::ssize(sheet))), EngravedText::fontPixels,
                    QFont::PreferNoHinting};
        }
    }
    return {};
}

void addSvgText(pugi::xml_node text, const SvgTextStyle& style, const QTransform& toSpaces, const SvgTextPage& page,
                EngravedSystem& system) {
    TextSetter setter(toSpaces, page, system);
    setter.set(text, style, 0);
    setter.endLine();
}

} // namespace agogic::widgets

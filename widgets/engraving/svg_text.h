#pragma once

#include "widgets/engraving/engraving.h"

#include <QRawFont>
#include <QTransform>

#include <pugixml.hpp>

namespace agogic::widgets {

/// What a text takes from the elements around it.
struct SvgTextStyle {
    bool isBold = false;
    bool isItalic = false;
    /// In the SVG's units.
    double size = 0;
    /// The share of a line's width that lies before its place.
    double anchor = 0;

    /// With what that element's attributes say.
    [[nodiscard]] SvgTextStyle within(pugi::xml_node element) const;
};

struct SvgTextPage {
    QRawFont musicFont;
    /// In staff spaces. No text goes beyond it.
    double width = 0;
};

/// The font that a page carries for the signs in its texts. It is not valid if there is none.
[[nodiscard]] QRawFont musicFontOf(pugi::xml_node page);

/// Adds a `text` element to the system. Signs of the music font become shapes, so that no export needs that font.
void addSvgText(pugi::xml_node text, const SvgTextStyle& style, const QTransform& toSpaces, const SvgTextPage& page,
                EngravedSystem& system);

} // namespace agogic::widgets

#pragma once

#include "core/formats/files/xml_file.h"

#include <optional>
#include <string_view>
#include <vector>

namespace agogic::formats {

/// The `music` of an MEI file, or else its root. An incipit in the header is no part of it.
[[nodiscard]] pugi::xml_node meiMusicOf(const XmlFile& xml);

/// Changes the document so that the engraver sees what the reader does: every note has an id of its own, copies are
/// written out, and the reading that is played comes first. Gives the new text, if any was needed. Throws `FileError`.
[[nodiscard]] std::optional<QByteArray> normaliseMei(const XmlFile& xml);

/// Leaves one reading of each variant, without the editorial markup around it.
void dropEditorialMarkup(pugi::xml_node music);

/// The node after this one in the order of the file, within `top`.
[[nodiscard]] pugi::xml_node nextWithin(pugi::xml_node node, pugi::xml_node top, bool skipsChildren = false);

[[nodiscard]] inline std::string_view attributeOf(pugi::xml_node node, const char* name) {
    return node.attribute(name).value();
}

[[nodiscard]] inline bool isElement(pugi::xml_node node, std::string_view name) {
    return node.name() == name;
}

/// The id that a reference such as "#n12" names.
[[nodiscard]] inline std::string_view referredId(std::string_view reference) {
    return reference.substr(reference.find('#') + 1);
}

/// The items of an attribute that is a list.
[[nodiscard]] std::vector<std::string_view> itemsOf(pugi::xml_node node, const char* name);

} // namespace agogic::formats

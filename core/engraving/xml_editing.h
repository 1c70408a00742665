#pragma once

#include <QByteArray>
#include <QStringList>

#include <pugixml.hpp>

#include <algorithm>
#include <initializer_list>
#include <string_view>
#include <vector>

namespace agogic::engraving {

[[nodiscard]] inline bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// All elements under it, in the order of the file.
[[nodiscard]] std::vector<pugi::xml_node> elementsUnder(pugi::xml_node top);
void removeChildren(pugi::xml_node parent, std::initializer_list<std::string_view> names);
/// At any depth.
void removeElements(pugi::xml_node top, std::initializer_list<std::string_view> names);
/// The attribute, which is added if it is missing.
pugi::xml_attribute attributeOf(pugi::xml_node node, const char* name);
/// The child, which is added if it is missing.
pugi::xml_node childOf(pugi::xml_node node, const char* name);
/// All the text under it, on one line.
[[nodiscard]] QString wordsUnder(pugi::xml_node top);
[[nodiscard]] QByteArray xmlText(pugi::xml_node root);

} // namespace agogic::engraving

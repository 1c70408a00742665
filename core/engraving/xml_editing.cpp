#include "core/engraving/xml_editing.h"

namespace agogic::engraving {
namespace {

/// In the order of the file. It is empty after the last.
pugi::xml_node nextUnder(pugi::xml_node top, pugi::xml_node node) {
    if (!node.first_child().empty())
        return node.first_child();
    while (node != top && node.next_sibling().empty())
        node = node.parent();
    return node == top ? pugi::xml_node() : node.next_sibling();
}

struct ByteWriter : pugi::xml_writer {
    void write(const void* data, std::size_t size) override {
        bytes.append(static_cast<const char*>(data), static_cast<qsizetype>(size));
    }

    QByteArray bytes;
};

} // namespace

std::vector<pugi::xml_node> elementsUnder(pugi::xml_node top) {
    std::vector<pugi::xml_node> elements;
    for (pugi::xml_node node = top.first_child(); !node.empty(); node = nextUnder(top, node)) {
        if (node.type() == pugi::node_element)
            elements.push_back(node);
    }
    return elements;
}

void removeChildren(pugi::xml_node parent, std::initializer_list<std::string_view> names) {
    for (pugi::xml_node next = parent.first_child(); !next.empty();) {
        const pugi::xml_node child = next;
        next = next.next_sibling();
        if (isAmong(child.name(), names))
            parent.remove_child(child);
    }
}

void removeElements(pugi::xml_node top, std::initializer_list<std::string_view> names) {
    for (pugi::xml_node node = top; !node.empty(); node = nextUnder(top, node))
        removeChildren(node, names);
}

pugi::xml_attribute attributeOf(pugi::xml_node node, const char* name) {
    const pugi::xml_attribute attribute = node.attribute(name);
    return attribute.empty() ? node.append_attribute(name) : attribute;
}

pugi::xml_node childOf(pugi::xml_node node, const char* name) {
    const pugi::xml_node child = node.child(name);
    return child.empty() ? node.append_child(name) : child;
}

QString wordsUnder(pugi::xml_node top) {
    QString words;
    for (pugi::xml_node node = top.first_child(); !node.empty(); node = nextUnder(top, node))
        words += u' ' + QString::fromUtf8(node.value());
    return words.simplified();
}

QByteArray xmlText(pugi::xml_node root) {
    ByteWriter writer;
    writer.bytes = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    root.print(writer, "", pugi::format_raw, pugi::encoding_utf8);
    return writer.bytes;
}

} // namespace agogic::engraving

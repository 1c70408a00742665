#include "core/formats/scores/mei/mei_document.h"

#include "core/base/messages/limits.h"

#include <algorithm>
#include <cstring>
#include <map>
#include <sstream>
#include <string>

namespace agogic::formats {
namespace {

bool isOneOf(pugi::xml_node node, std::initializer_list<std::string_view> names) {
    return std::ranges::count(names, std::string_view(node.name())) > 0;
}

bool offersReadings(pugi::xml_node node) {
    return isOneOf(node, {"app", "choice", "subst"});
}

pugi::xml_node playedReading(pugi::xml_node variants) {
    const pugi::xml_node preferred = variants.find_child([](pugi::xml_node child) {
        return isOneOf(child, {"lem", "corr", "reg", "add"});
    });
    return preferred.empty()
               ? variants.find_child([](pugi::xml_node child) { return child.type() == pugi::node_element; })
               : preferred;
}

class MeiNormaliser {
public:
    explicit MeiNormaliser(const XmlFile& xml) : xml_(xml) {}

    /// True if anything has changed.
    bool run() {
        dropPrefix();
        const pugi::xml_node music = meiMusicOf(xml_);
        std::vector<pugi::xml_node> nameless;
        for (pugi::xml_node node = xml_.root(); !node.empty(); node = nextWithin(node, xml_.root())) {
            const std::string_view id = attributeOf(node, "xml:id");
            const bool isOwn = !id.empty() && byId_.try_emplace(std::string(id), node).second;
            if (!isOwn && isElement(node, "note"))
                nameless.push_back(node);
        }
        for (const pugi::xml_node note : nameless)
            giveId(note);
        for (pugi::xml_node node = music; !node.empty(); node = nextWithin(node, music)) {
            // The original may be a copy itself.
            for (int link = 0; link < 8 && !node.attribute("copyof").empty(); ++link)
                writeOut(node);
            if (const pugi::xml_node reading = offersReadings(node) ? playedReading(node) : pugi::xml_node();
                !reading.empty() && reading != node.first_child()) {
                node.prepend_move(reading);
                isChanged_ = true;
            }
        }
        return isChanged_;
    }

private:
    void dropPrefix() {
        pugi::xml_node root = xml_.root();
        const std::string name = root.name();
        const std::string prefix = name.substr(0, name.find(':') + 1);
        if (prefix.empty())
            return;
        for (pugi::xml_node node = root; !node.empty(); node = nextWithin(node, root)) {
            if (std::string_view(node.name()).starts_with(prefix))
                node.set_name(std::string(localName(node.name())).c_str());
        }
        if (root.attribute("xmlns").empty())
            root.attribute(("xmlns:" + prefix.substr(0, prefix.size() - 1)).c_str()).set_name("xmlns");
        isChanged_ = true;
    }

    std::string giveId(pugi::xml_node node) {
        std::string id = "agogic-" + std::to_string(++idsGiven_);
        while (!byId_.try_emplace(id, node).second)
            id = "agogic-" + std::to_string(++idsGiven_);
        node.remove_attribute("xml:id");
        node.prepend_attribute("xml:id").set_value(id.c_str());
        isChanged_ = true;
        return id;
    }

    /// Copies of copies can grow without end.
    void checkGrowth(pugi::xml_node original, pugi::xml_node copy) {
        constexpr std::size_t leastBytes = 32;
        for (pugi::xml_node node = original; !node.empty(); node = nextWithin(node, original)) {
            if (node == copy)
                throw xml_.error(copy, Text::tr("this element is a copy of itself."));
            copiedBytes_ += leastBytes + std::strlen(node.name()) + std::strlen(node.value());
            for (const pugi::xml_attribute attribute : node.attributes())
                copiedBytes_ += leastBytes / 2 + std::strlen(attribute.name()) + std::strlen(attribute.value());
        }
        checkBytes(xml_.path(), static_cast<qint64>(copiedBytes_));
        qint64 depth = 0;
        for (pugi::xml_node node = copy; !node.empty(); node = node.parent())
            checkLimit(xml_.path(), Limit::XmlDepth, ++depth);
    }

    void writeOut(pugi::xml_node copy) {
        const auto found = byId_.find(referredId(attributeOf(copy, "copyof")));
        if (found == byId_.end())
            throw xml_.error(copy, Text::tr("this element is a copy of one that is not in the file."));
        const pugi::xml_node original = found->second;
        checkGrowth(original, copy);
        copy.remove_attribute("copyof");
        isChanged_ = true;
        constexpr int mostAttributes = 200;
        int count = 0;
        for (const pugi::xml_attribute attribute : original.attributes()) {
            if (++count < mostAttributes && attribute.name() != std::string_view("xml:id") &&
                copy.attribute(attribute.name()).empty())
                copy.append_copy(attribute);
        }
        if (!copy.first_child().empty())
            return;
        for (const pugi::xml_node child : original.children())
            copy.append_copy(child);
        renameWithin(copy);
    }

    /// The slurs and ties of a copied measure go with its own notes.
    void renameWithin(pugi::xml_node copy) {
        std::map<std::string, std::string, std::less<>> renamed;
        for (pugi::xml_node node = copy.first_child(); !node.empty(); node = nextWithin(node, copy)) {
            if (const std::string id(attributeOf(node, "xml:id")); !id.empty())
                renamed[id] = giveId(node);
        }
        for (pugi::xml_node node = copy.first_child(); !node.empty(); node = nextWithin(node, copy)) {
            for (const char* name : {"startid", "endid", "plist"}) {
                std::string references;
                for (const std::string_view reference : itemsOf(node, name)) {
                    const auto found = renamed.find(referredId(reference));
                    references += ' ' + (found == renamed.end() ? std::string(reference) : '#' + found->second);
                }
                if (!references.empty())
                    node.attribute(name).set_value(references.substr(1).c_str());
            }
        }
    }

    const XmlFile& xml_;
    std::map<std::string, pugi::xml_node, std::less<>> byId_;
    int idsGiven_ = 0;
    std::size_t copiedBytes_ = 0;
    bool isChanged_ = false;
};

} // namespace

pugi::xml_node nextWithin(pugi::xml_node node, pugi::xml_node top, bool skipsChildren) {
    if (!skipsChildren && !node.first_child().empty())
        return node.first_child();
    while (node != top && node.next_sibling().empty())
        node = node.parent();
    return node == top ? pugi::xml_node() : node.next_sibling();
}

std::vector<std::string_view> itemsOf(pugi::xml_node node, const char* name) {
    std::vector<std::string_view> items;
    for (std::string_view rest = attributeOf(node, name); !rest.empty();) {
        const std::string_view item = rest.substr(0, rest.find(' '));
        if (!item.empty())
            items.push_back(item);
        rest.remove_prefix(std::min(item.size() + 1, rest.size()));
    }
    return items;
}

pugi::xml_node meiMusicOf(const XmlFile& xml) {
    const pugi::xml_node root = xml.root();
    const pugi::xml_node music = (isElement(root, "meiCorpus") ? root.child("mei") : root).child("music");
    return music.empty() ? root : music;
}

std::optional<QByteArray> normaliseMei(const XmlFile& xml) {
    if (!MeiNormaliser(xml).run())
        return std::nullopt;
    std::ostringstream text;
    text << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    xml.root().print(text, "", pugi::format_raw, pugi::encoding_utf8);
    return QByteArray::fromStdString(text.str());
}

void dropEditorialMarkup(pugi::xml_node music) {
    for (pugi::xml_node node = music.first_child(); !node.empty();) {
        const bool isStruck = isOneOf(node, {"del", "annot", "oStaff", "oLayer"});
        const bool hasOneReading = offersReadings(node) || isElement(node, "ossia");
        if (!isStruck && !hasOneReading &&
            !isOneOf(node, {"lem", "rdg", "rdgGrp", "corr", "sic", "reg", "orig", "abbr", "expan", "add", "supplied",
                            "unclear", "damage", "restore"})) {
            node = nextWithin(node, music);
            continue;
        }
        pugi::xml_node parent = node.parent();
        if (hasOneReading) {
            parent.insert_move_after(node.find_child([](pugi::xml_node child) {
                return !isOneOf(child, {"", "oStaff", "oLayer"});
            }),
                                     node);
        } else if (!isStruck) {
            while (!node.last_child().empty())
                parent.insert_move_after(node.last_child(), node);
        }
        const pugi::xml_node next = nextWithin(node, music, true);
        parent.remove_child(node);
        node = next;
    }
}

} // namespace agogic::formats

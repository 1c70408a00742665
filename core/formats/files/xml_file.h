#pragma once

#include "core/base/messages/file_error.h"

#include <pugixml.hpp>

namespace agogic::formats {

/// XML that is whole and within the limits. No entity or DTD is ever loaded or expanded.
class XmlFile {
public:
    /// Throws `FileError`.
    XmlFile(QString path, QByteArray utf8);

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }
    /// Quickest when asked in the order of the file.
    [[nodiscard]] int lineOf(pugi::xml_node node) const { return lineAt(node.offset_debug()); }
    [[nodiscard]] FileError error(pugi::xml_node node, const QString& cause) const {
        return {path_, lineOf(node), cause};
    }

private:
    [[nodiscard]] int lineAt(qsizetype offset) const;

    QString path_;
    QByteArray utf8_;
    pugi::xml_document document_;
    mutable qsizetype countedTo_ = 0;
    mutable qsizetype linesBefore_ = 0;
};

/// 0 for no text, and NaN for text that is no number. pugixml's own reading would follow the system's decimal mark.
[[nodiscard]] double xmlNumber(const char* text);

/// Without the prefix of its namespace.
[[nodiscard]] std::string_view localName(const char* name);

} // namespace agogic::formats

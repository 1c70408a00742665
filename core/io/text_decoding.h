#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace agogic {

struct DecodedText {
    QString text;
    /// The bytes were not Unicode, and were read as Western European.
    bool codePageGuessed = false;
};

/// Reads UTF-8, UTF-16 and UTF-32, and anything else as Windows-1252. Gives nothing if the bytes are not text.
[[nodiscard]] std::optional<DecodedText> decodeText(const QByteArray& bytes);

} // namespace agogic

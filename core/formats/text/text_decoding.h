#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace agogic::formats {

struct DecodedText {
    QString text;
    /// Empty if the bytes were Unicode, or said what they were.
    QString guessedCodePage;
};

/// Reads UTF-8, UTF-16 and UTF-32, the encoding that XML declares, and else the likeliest code page. Gives nothing if
/// the bytes are not text.
[[nodiscard]] std::optional<DecodedText> decodeText(const QByteArray& bytes);

} // namespace agogic::formats

#include "core/formats/text/text_decoding.h"

#include "core/formats/text/code_pages.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>

namespace agogic::formats {
namespace {

/// UTF-16 with no mark shows itself by a zero in every other byte, since tables are mostly digits.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes) {
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < bytes.size(); ++i)
        zeros[static_cast<std::size_t>(i % 2)] += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) <= bytes.size() / 4)
        return std::nullopt;
    return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

bool isControl(QChar character) {
    return character.unicode() < u' ' && !character.isSpace();
}

} // namespace

std::optional<DecodedText> decodeText(const QByteArray& bytes) {
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    DecodedText decoded{decoder(bytes)};
    if (decoder.hasError() && !encoding)
        decoded = decodeCodePage(bytes);

    // What old programs end a file or pad a cell with, and what a terminal colours it with.
    static const QRegularExpression debris(
        QStringLiteral(R"((?<![\x00\x1A])[\x00\x1A]++\s*+$|(?<=[^\x00])\x00{1,80}+(?=[\t,;"\r\n])|\x1B\[[\d;]*[mK])"));
    const auto controlCount = [&] { return std::ranges::count_if(std::as_const(decoded.text), isControl); };
    if (controlCount() > 0 && decoded.text.remove(debris).size() > 0 && controlCount() > 0)
        return std::nullopt;
    decoded.text.remove(QChar(QChar::ByteOrderMark));
    return decoded;
}

} // namespace agogic::formats

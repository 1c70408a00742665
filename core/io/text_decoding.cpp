#include "core/io/text_decoding.h"

#include <QStringDecoder>

#include <algorithm>

namespace agogic {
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

QString fromWesternCodePage(const QByteArray& bytes) {
    QStringDecoder decoder("windows-1252");
    return decoder.isValid() ? QString(decoder(bytes)) : QString::fromLatin1(bytes);
}

bool isControl(QChar character) {
    return character.unicode() < u' ' && !character.isSpace();
}

} // namespace

std::optional<DecodedText> decodeText(const QByteArray& bytes) {
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8));
    DecodedText decoded{decoder(bytes)};
    if (decoder.hasError() && !encoding)
        decoded = {fromWesternCodePage(bytes), true};

    constexpr char16_t dosEndOfFile = 0x1A;
    while (decoded.text.endsWith(QChar(dosEndOfFile)) || decoded.text.endsWith(QChar(u'\0')))
        decoded.text.chop(1);
    if (std::ranges::any_of(std::as_const(decoded.text), isControl))
        return std::nullopt;
    decoded.text.remove(QChar(QChar::ByteOrderMark));
    return decoded;
}

} // namespace agogic

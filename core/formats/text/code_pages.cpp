#include "core/formats/text/code_pages.h"

#include "core/formats/text/column_headings.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <uchardet.h>

#include <memory>

namespace agogic::formats {
namespace {

constexpr auto western = "windows-1252";

std::optional<QString> decoded(const QByteArray& bytes, const QByteArray& codePage) {
    QStringDecoder decoder(codePage.constData());
    if (codePage.isEmpty() || !decoder.isValid())
        return std::nullopt;
    const QString text = decoder(bytes);
    return decoder.hasError() || text.contains(QChar::ReplacementCharacter) ? std::nullopt : std::optional(text);
}

/// The first lines that are not ASCII. The digits of a table would drown them.
QByteArray tellingLinesOf(const QByteArray& bytes) {
    constexpr qsizetype enough = 2000;
    QByteArray lines;
    for (qsizetype at = 0; at < bytes.size() && lines.size() < enough; ++at) {
        if (static_cast<unsigned char>(bytes[at]) < 0x80)
            continue;
        const qsizetype from = std::max(bytes.lastIndexOf('\n', at) + 1, at - 40);
        while (at < bytes.size() && bytes[at] != '\n' &&
               (at - from < enough || static_cast<unsigned char>(bytes[at - 1]) >= 0x40))
            ++at;
        lines += bytes.mid(from, at - from) + '\n';
    }
    return lines;
}

QByteArray detectedIn(const QByteArray& lines) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), lines.constData(), static_cast<std::size_t>(lines.size()));
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

/// Read by the wrong code page, a word has signs inside it, capitals in its middle, or hardly a plain letter.
bool looksLatin(const QString& text) {
    static const QRegularExpression garbled(QStringLiteral(
        R"([^\x00-\x7F]{3}|(?<!\p{L})[À-ÿ]{2}(?!\p{L})|[\x{80}-\x{9F}¢-¦¨ª¬¯±³¹¼-¾ƒˆ˜‹›]\p{L}|\p{L}[\x{80}-\x{9F}¢-¦¨¬¯±³¶¸¹¼-¿ƒˆ˜]|\p{Ll}[À-ÞŠŽŸ])"));
    return !text.contains(garbled);
}

bool hasForeignHeading(const QString& text) {
    static const QRegularExpression word(QStringLiteral(R"(\p{L}+)"));
    for (const QRegularExpressionMatch& match : word.globalMatch(text)) {
        if (match.captured().toUtf8().size() > match.capturedLength() &&
            readHeading(match.captured()).role != ColumnRole::Unknown)
            return true;
    }
    return false;
}

/// A few names are too little for statistics, so a heading that we know counts for more, and so does the commonest
/// page.
QByteArray likeliestCodePage(const QByteArray& lines) {
    const QByteArray detected = detectedIn(lines);
    const auto first = [&](const QByteArrayList& pages, const auto& test) {
        const auto found = std::ranges::find_if(pages, [&](const QByteArray& page) {
            const std::optional<QString> text = decoded(lines, page);
            return text && test(*text);
        });
        return found == pages.end() ? QByteArray() : *found;
    };
    for (const QByteArray& page :
         {first({western, detected, "GB18030", "Shift_JIS", "Big5", "EUC-KR", "windows-1251", "macintosh"},
                hasForeignHeading),
          first({western}, looksLatin), first({"windows-1250"}, looksLatin),
          first({detected, "GB18030", "Shift_JIS"}, [](const QString&) { return true; })}) {
        if (!page.isEmpty())
            return page;
    }
    return western;
}

} // namespace

DecodedText decodeCodePage(const QByteArray& bytes) {
    static const QRegularExpression declaration(QStringLiteral(R"(^\s*<\?xml[^>]*encoding=["']([\w.-]+))"));
    if (const std::optional<QString> text =
            decoded(bytes, declaration.match(QString::fromLatin1(bytes.left(200))).captured(1).toLatin1()))
        return {*text};
    const QByteArray page = likeliestCodePage(tellingLinesOf(bytes));
    const std::optional<QString> text = decoded(bytes, page);
    return {text.value_or(QString::fromLatin1(bytes)), text ? page : "ISO-8859-1"};
}

} // namespace agogic::formats

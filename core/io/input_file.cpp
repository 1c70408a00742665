#include "core/io/input_file.h"

#include "core/io/file_access.h"
#include "core/io/layer_reader.h"
#include "core/io/midi_reader.h"
#include "core/io/table_reader.h"
#include "core/io/text_decoding.h"
#include "core/io/zip_archive.h"

#include <pugixml.hpp>

#include <algorithm>

namespace agogic {
namespace {

/// Says what to do about a file that users may well try.
QString whyNotReadable(const QByteArray& bytes) {
    const auto startsWithAny = [&](std::initializer_list<const char*> marks) {
        return std::ranges::any_of(marks, [&](const char* mark) { return bytes.startsWith(mark); });
    };
    if (looksLikeSound(bytes))
        return Text::tr("sound can be read only from a file of its own, and not from a pipe or an archive.");
    if (startsWithAny({"PK\x03\x04", "\xD0\xCF\x11\xE0"}))
        return Text::tr(
            "this version does not read workbooks or MuseScore files. Save a table as CSV, or a score as MusicXML.");
    if (startsWithAny({"BZh"}))
        return Text::tr("this version does not read Sonic Visualiser sessions. Export the layer of beats as CSV.");
    return Text::tr("it is neither audio, a MIDI file, a MusicXML score, a match file nor a table of onsets.");
}

/// The score inside compressed MusicXML, or nothing if the zip file is of another kind.
std::optional<QByteArray> unpackScore(const ZipReader& archive) {
    const std::optional<QByteArray> index = archive.read("META-INF/container.xml");
    pugi::xml_document container;
    if (!index || !container.load_buffer(index->constData(), static_cast<std::size_t>(index->size())))
        return std::nullopt;
    return archive.read(container.first_element_by_path("container/rootfiles/rootfile").attribute("full-path").value());
}

} // namespace

QByteArray readUnlessSound(const QString& path) {
    return isSoundFile(path) ? QByteArray() : readWholeFile(path);
}

InputFile readInputFile(const QString& path, TableKind kind) {
    return readInput(path, readUnlessSound(path), kind);
}

InputFile readInput(const QString& path, const QByteArray& bytes, TableKind kind) {
    if (bytes.isEmpty())
        return openSound(path)->file();
    if (looksLikeMidi(bytes))
        return readMidi(path, bytes);
    const std::optional<QByteArray> unpacked = looksLikeZip(bytes) ? unpackScore({path, bytes}) : std::nullopt;
    const std::optional<DecodedText> decoded = decodeText(unpacked.value_or(bytes));
    if (!decoded)
        throw FileError(path, whyNotReadable(bytes));

    const QStringView start = QStringView(decoded->text).trimmed().left(2000);
    if (start.isEmpty())
        throw FileError(path, Text::tr("the file is empty."));
    const bool isXml = start.startsWith(u'<');
    if (isXml && start.contains(u"<sv>"))
        return readOnsetTable(path, readSonicVisualiserLayer(path, decoded->text), kind);
    if (isXml && (decoded->text.contains(u"<score-partwise") || decoded->text.contains(u"<score-timewise")))
        return readMusicXml(path, decoded->text);
    if (isXml || start.startsWith(u'{'))
        throw FileError(path, whyNotReadable(bytes));

    if (looksLikeMatchFile(start))
        return readMatchFile(path, decoded->text);

    const std::vector<TextRow> rows = splitIntoRows(decoded->text);
    if (std::optional<Discography> discography = readDiscography(path, rows))
        return std::move(*discography);
    OnsetTable table = readOnsetTable(path, rows, kind);
    const auto hasAccents = [](const TableSeries& series) {
        return series.performer.toUtf8() != series.performer.toLatin1();
    };
    if (decoded->codePageGuessed && std::ranges::any_of(table.times, hasAccents))
        table.warnings.push_back(Remark::tr(
            "The text is not Unicode, and was read as Western European. If a name looks wrong, save it as UTF-8."));
    return table;
}

} // namespace agogic

#include "core/formats/input_file.h"

#include "core/base/messages/limits.h"
#include "core/formats/files/archives.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/xml_file.h"
#include "core/formats/labels/json_beats.h"
#include "core/formats/labels/label_tracks.h"
#include "core/formats/labels/layer_reader.h"
#include "core/formats/midi/midi_reader.h"
#include "core/formats/scores/foreign_scores.h"
#include "core/formats/scores/kern/kern_reader.h"
#include "core/formats/scores/mei/mei_reader.h"
#include "core/formats/scores/musescore.h"
#include "core/formats/tables/table_reader.h"
#include "core/formats/tables/workbook_reader.h"
#include "core/formats/text/text_decoding.h"

#include <QRegularExpression>

namespace agogic::formats {
namespace {

/// Says what to do about a file that users may well try.
QString whyNotReadable(const QByteArray& bytes) {
    if (looksLikeSound(bytes))
        return Text::tr("sound can be read only from a file of its own, and not from a pipe or an archive.");
    if (looksLikeZip(bytes) || bytes.startsWith("\xD0\xCF\x11\xE0") || bytes.left(500).contains("<museScore"))
        return Text::tr("this kind of file is not read. Save a table as CSV or .xlsx, and a score as MusicXML.");
    return Text::tr("it is neither audio, a MIDI file, a score in MusicXML, MEI or Humdrum kern, a match file nor a "
                    "table of onsets.");
}

/// The score inside compressed MusicXML, or nothing if the zip file is of another kind.
std::optional<QByteArray> unpackScore(const QString& path, const ZipReader& archive) {
    const XmlFile index(path, archive.read("META-INF/container.xml").value_or("<absent/>"));
    return archive.read(index.root().first_element_by_path("rootfiles/rootfile").attribute("full-path").value());
}

InputFile readRows(const QString& path, const FoundRows& found, TableKind kind) {
    if (std::optional<Manifest> manifest = readManifest(path, found.rows))
        return std::move(*manifest);
    if (std::optional<FormTable> form = readFormTable(path, found.rows))
        return std::move(*form);
    if (std::optional<Discography> discography = readDiscography(path, found.rows))
        return std::move(*discography);
    if (std::optional<MarksFile> marks = readMarks(path, found.rows))
        return std::move(*marks);
    OnsetTable table = readOnsetTable(path, found.rows, kind);
    table.warnings += found.warnings;
    return table;
}

InputFile readPlainText(const QString& path, const DecodedText& decoded, TableKind kind) {
    checkLimit(path, Limit::Lines, decoded.text.count(u'\n'));
    if (looksLikeMatchFile(QStringView(decoded.text).trimmed().left(20000)))
        return readMatchFile(path, decoded.text);
    InputFile file = readRows(path, withOneAudacityTrack(splitIntoRows(path, decoded.text)), kind);
    const auto hasAccents = [](const TableSeries& series) {
        return series.performer.toUtf8().size() != series.performer.size();
    };
    auto* table = std::get_if<OnsetTable>(&file);
    if (table != nullptr && !decoded.guessedCodePage.isEmpty() && std::ranges::any_of(table->times, hasAccents))
        table->warnings << Message::tr(
                               "The text is not Unicode, and was read as %1. If a name looks wrong, save it as UTF-8.")
                               .arg(decoded.guessedCodePage);
    return file;
}

InputFile readText(const QString& path, const QByteArray& bytes, TableKind kind) {
    static const QRegularExpression json(QStringLiteral(R"(^(\{|\[\s*[-\d\[{][^\n\]]*(,|\n)))"));
    const std::optional<DecodedText> decoded = decodeText(bytes);
    if (!decoded)
        throw FileError(path, whyNotReadable(bytes));
    const QStringView start = QStringView(decoded->text).trimmed().left(2000);
    if (start.isEmpty())
        throw FileError(path, Text::tr("the file is empty."));
    if (looksLikeHumdrum(decoded->text))
        return readKern(path, decoded->text);
    if (const QString advice = adviceOnForeignText(decoded->text); !advice.isEmpty())
        throw FileError(path, advice);
    if (json.match(start).hasMatch())
        return readRows(path, readJsonBeats(path, decoded->text), kind);
    if (!start.startsWith(u'<'))
        return readPlainText(path, *decoded, kind);
    if (looksLikeMei(decoded->text))
        return readMei(path, decoded->text);
    if (decoded->text.contains(u"<score-partwise") || decoded->text.contains(u"<score-timewise"))
        return readMusicXml(path, decoded->text);
    if (decoded->text.contains(u"<sv>") || decoded->text.contains(u"<sv "))
        return readRows(path, readSonicVisualiser(path, decoded->text), kind);
    throw FileError(path, whyNotReadable(bytes));
}

} // namespace

QByteArray readUnlessSound(const QString& path) {
    if (isSoundFile(path))
        return {};
    // A project keeps these bytes, and must open where there is no MuseScore.
    const QByteArray bytes = readWholeFile(path);
    return looksLikeMuseScore(path, bytes) ? exportedByMuseScore(path, bytes) : bytes;
}

InputFile readInput(const QString& path, const QByteArray& bytes, TableKind kind) {
    if (bytes.isEmpty())
        return openSound(path)->file();
    if (looksLikeMidi(bytes))
        return readMidi(path, bytes);
    if (const QString advice = adviceOnForeignScore(path, bytes); !advice.isEmpty())
        throw FileError(path, advice);
    if (looksLikeBzip2(bytes))
        return readText(path, unpackBzip2(path, bytes), kind);
    if (!looksLikeZip(bytes))
        return readText(path, bytes, kind);
    const ZipReader archive(path, bytes);
    if (isWorkbook(archive))
        return readRows(path, readWorkbook(path, archive), kind);
    return readText(path, unpackScore(path, archive).value_or(bytes), kind);
}

std::variant<FormTable, std::vector<Label>> readSections(const QString& path, const QByteArray& bytes) {
    std::vector<TextRow> rows;
    if (looksLikeZip(bytes)) {
        if (const ZipReader archive(path, bytes); isWorkbook(archive)) {
            rows = readSheetOfSections(path, archive);
            rows = rows.empty() ? readWorkbook(path, archive).rows : rows;
        }
    } else if (const std::optional<DecodedText> decoded =
                   decodeText(looksLikeBzip2(bytes) ? unpackBzip2(path, bytes) : bytes)) {
        checkLimit(path, Limit::Lines, decoded->text.count(u'\n'));
        rows =
            decoded->text.contains(u"<sv") ? readNamedLayer(path, decoded->text) : splitIntoRows(path, decoded->text);
    }
    if (std::optional<FormTable> form = readFormTable(path, rows))
        return std::move(*form);
    return readNamedLabels(path, rows);
}

} // namespace agogic::formats

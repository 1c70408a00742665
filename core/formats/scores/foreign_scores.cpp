#include "core/formats/scores/foreign_scores.h"

#include "core/base/messages/text.h"
#include "core/formats/files/archives.h"
#include "core/formats/files/pictures.h"

#include <QRegularExpression>

namespace agogic::formats {
namespace {

QString adviceOnPicture(const QString& whatItIs) {
    return Text::tr("%1 Agogic needs the notes themselves, as MusicXML, MEI or Humdrum kern. Get such a file from the "
                    "publisher, export it from a notation program, or make it with a program for optical music "
                    "recognition, such as Audiveris.")
        .arg(whatItIs);
}

QString adviceOnImage() {
    return adviceOnPicture(Text::tr("it is a picture, such as a photograph or a scan."));
}

QString notationProgramOf(const QString& path, const QByteArray& bytes) {
    if (bytes.startsWith("\x0FSIBELIUS"))
        return "Sibelius";
    if (bytes.startsWith("ENIGMA BINARY FILE") || bytes.startsWith("ENIGMA TRANSPORTABLE FILE"))
        return "Finale";
    if (bytes.startsWith("cap3-v:"))
        return "Capella";
    if (!looksLikeZip(bytes))
        return {};
    const ZipReader archive(path, bytes);
    if (archive.has("score.dat") && archive.has("NotationMetadata.xml"))
        return "Finale";
    if (archive.has("score.dtn"))
        return "Dorico";
    const bool isCapella = !archive.has("META-INF/container.xml") &&
                           archive.read("score.xml").value_or(QByteArray()).left(500).contains("CapXML");
    return isCapella ? "Capella" : QString();
}

} // namespace

QString adviceOnForeignScore(const QString& path, const QByteArray& bytes) {
    if (bytes.left(16).contains("%PDF-"))
        return adviceOnPicture(Text::tr("it is a PDF, which holds only a picture of a score."));
    if (looksLikePicture(bytes))
        return adviceOnImage();
    const QString program = notationProgramOf(path, bytes);
    if (program.isEmpty())
        return {};
    return Text::tr("it is a file of %1, which only that program reads. Export it there as MusicXML, and open that "
                    "file instead.")
        .arg(program);
}

QString adviceOnForeignText(QStringView text) {
    constexpr auto byLine = QRegularExpression::MultilineOption;
    static const QRegularExpression lilyPond(
        QStringLiteral(R"(^[ \t]*\\(version +"\d|score *\{|relative\b|new +\w*Staff))"), byLine);
    static const QRegularExpression abcTune(QStringLiteral(R"(^X: *\d+\s*$)"), byLine);
    static const QRegularExpression abcKey(QStringLiteral(R"(^K: *\w)"), byLine);
    const QString start = text.trimmed().left(4000).toString();
    if (start.startsWith(u'<'))
        return start.contains(u"<svg") ? adviceOnImage() : QString();
    if (start.contains(lilyPond))
        return Text::tr(
            "it is a LilyPond file, which is not read. Have LilyPond write a MIDI file, with a \\midi block, and "
            "open that as the score, or convert the file to MusicXML.");
    if (start.contains(abcTune) && start.contains(abcKey))
        return Text::tr(
            "it is in ABC notation, which is not read. Convert it to MusicXML, with abc2xml or EasyABC for example.");
    return {};
}

} // namespace agogic::formats

#include "core/formats/scores/musescore.h"

#include "core/base/messages/file_error.h"
#include "core/formats/files/archives.h"
#include "core/formats/files/file_access.h"

#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <unistd.h>
#endif

namespace agogic::formats {
namespace {

/// The newest first, since it reads the files of the older ones. Two names may be one program.
QStringList installedMuseScores() {
    QStringList programs;
    QStringList files;
    for (const char* name :
         {"mscore4portable", "musescore4portable", "mscore4", "musescore4", "MuseScore4", "org.musescore.MuseScore",
          "mscore3", "musescore3", "MuseScore3", "mscore-portable", "mscore", "musescore"}) {
        const QString program = QStandardPaths::findExecutable(name);
        if (const QString file = QFileInfo(program).canonicalFilePath(); !program.isEmpty() && !files.contains(file)) {
            programs.push_back(program);
            files.push_back(file);
        }
    }
    return programs;
}

/// False if it had to be stopped.
bool runMuseScore(const QString& program, const QString& input, const QString& output,
                  std::chrono::milliseconds patience) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_QPA_PLATFORM", "offscreen");
    // MuseScore 4 overrules Qt's variable with its own.
    environment.insert("MU_QT_QPA_PLATFORM", "offscreen");
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QFileInfo(input).path());
    process.setStandardInputFile(QProcess::nullDevice());
    process.setStandardOutputFile(QProcess::nullDevice());
    process.setStandardErrorFile(QProcess::nullDevice());
#ifdef Q_OS_UNIX
    // The program is often a script that starts the real one, so they are stopped as a group.
    process.setChildProcessModifier([] { ::setpgid(0, 0); });
#endif
    // Without -f it refuses a file from a later release.
    process.start(program, {"-f", "-o", output, input});
    if (process.waitForFinished(static_cast<int>(patience.count())) || process.state() == QProcess::NotRunning)
        return true;
#ifdef Q_OS_UNIX
    if (const auto id = static_cast<pid_t>(process.processId()); id > 0)
        ::kill(-id, SIGKILL);
#endif
    process.kill();
    process.waitForFinished();
    return false;
}

/// So that one file always gives the same bytes.
QByteArray withoutEncodingDate(QByteArray xml) {
    const QByteArrayView closing = "</encoding-date>";
    const qsizetype from = xml.indexOf("<encoding-date>");
    const qsizetype to = xml.indexOf(closing);
    return from < 0 || to < from ? xml : xml.remove(from, to + closing.size() - from);
}

} // namespace

bool looksLikeMuseScore(const QString& path, const QByteArray& bytes) {
    if (looksLikeZip(bytes))
        return ZipReader(path, bytes).read("META-INF/container.xml").value_or(QByteArray()).contains(".mscx\"");
    return bytes.left(500).contains("<museScore");
}

QByteArray exportedByMuseScore(const QString& path, const QByteArray& bytes, std::chrono::milliseconds patience) {
    const QString advice = Text::tr("In MuseScore, choose File, Export, MusicXML, and open that file instead.");
    const QStringList programs = installedMuseScores();
    if (programs.isEmpty())
        throw FileError(
            path,
            Text::tr("a MuseScore file is opened through MuseScore, which is not installed here. %1").arg(advice));
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw FileError(path,
                        Text::tr("there is no temporary folder in which MuseScore could convert it. %1").arg(advice));
    // MuseScore goes by the name of a file, and is given a copy so that it can leave nothing beside the user's.
    const QString input = folder.filePath(looksLikeZip(bytes) ? "score.mscz" : "score.mscx");
    const QString output = folder.filePath("score.musicxml");
    writeFile(input, bytes);
    for (const QString& program : programs) {
        if (!runMuseScore(program, input, output, patience))
            throw FileError(path, Text::tr("MuseScore took too long to convert it, and was stopped. %1").arg(advice));
        // Some releases crash as they quit, when the file is whole.
        const QByteArray xml = QFileInfo(output).size() > 0 ? readWholeFile(output) : QByteArray();
        if (xml.trimmed().endsWith("</score-partwise>") && xml.contains("<note"))
            return withoutEncodingDate(xml);
    }
    throw FileError(
        path, Text::tr("the installed MuseScore could not convert it. It may be damaged, or from a later MuseScore. %1")
                  .arg(advice));
}

} // namespace agogic::formats

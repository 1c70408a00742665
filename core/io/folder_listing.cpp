#include "core/io/folder_listing.h"

#include "core/io/file_error.h"

#include <QDir>

namespace agogic {
namespace {

bool isWanted(const QFileInfo& file) {
    static const QStringList prose{"readme", "license", "licence", "copying"};
    const QString suffix = file.suffix().toLower();
    const bool isTwin = suffix == u"match" && file.dir().exists(file.completeBaseName() + ".mid");
    return file.isFile() && inputSuffixes().contains(suffix) && suffix != u"agogic" && !isTwin &&
           !prose.contains(file.baseName().toLower());
}

} // namespace

const QStringList& takeSuffixes() {
    static const QStringList suffixes{"mid", "midi", "match", "wav", "aif", "aiff", "flac", "ogg",  "opus",
                                      "mp3", "m4a",  "aac",   "mp4", "mov", "3gp",  "caf",  "webm", "mkv"};
    return suffixes;
}

const QStringList& inputSuffixes() {
    static const QStringList suffixes =
        takeSuffixes() + QStringList{"agogic", "musicxml", "mxl", "xml", "csv", "tsv", "txt", "lab", "svl"};
    return suffixes;
}

QStringList filesInFolder(const QString& folder) {
    constexpr qsizetype mostFiles = 20000;
    QStringList files;
    for (QStringList open{folder}; !open.isEmpty();) {
        const QDir current(open.takeLast());
        if (current.exists(batchRecordName))
            continue;
        for (const QFileInfo& entry : current.entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot)) {
            // A link may lead back to a folder above.
            if (entry.isDir() && !entry.isSymLink())
                open.push_back(entry.filePath());
            else if (isWanted(entry))
                files.push_back(entry.filePath());
        }
        if (files.size() > mostFiles)
            throw FileError(
                folder, Text::tr("this folder holds more than %1 files to open. Choose one inside it.").arg(mostFiles));
    }
    if (files.isEmpty())
        throw FileError(folder, Text::tr("this folder holds no recordings, scores or tables."));
    files.sort();
    return files;
}

} // namespace agogic

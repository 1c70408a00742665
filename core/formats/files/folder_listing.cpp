#include "core/formats/files/folder_listing.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/files/native_path.h"

#include <QDir>

namespace agogic::formats {
namespace {

namespace fs = std::filesystem;

bool isWanted(const QFileInfo& file) {
    static const QStringList prose{"readme", "license", "licence", "copying"};
    const QString suffix = file.suffix().toLower();
    const auto liesBeside = [&](const char* other) {
        return isPlainFile(file.dir().filePath(file.completeBaseName() + other));
    };
    const bool isExported =
        suffix.startsWith(u"msc") && (liesBeside(".musicxml") || liesBeside(".mxl") || liesBeside(".xml"));
    const bool isDuplicate = isExported || (suffix == u"match" && liesBeside(".mid"));
    // A spreadsheet program keeps a lock file beside each workbook that is open.
    return inputSuffixes().contains(suffix) && suffix != u"agogic" && !isDuplicate &&
           !file.fileName().startsWith(u"~$") && !prose.contains(file.baseName().toLower());
}

} // namespace

const QStringList& takeSuffixes() {
    static const QStringList suffixes{"mid",  "midi", "rmi",  "kar", "smf",  "match", "wav", "aif", "aiff",
                                      "aifc", "caf",  "flac", "ogg", "oga",  "opus",  "mp3", "m4a", "aac",
                                      "wma",  "amr",  "weba", "mka", "mp4",  "m4v",   "mov", "3gp", "webm",
                                      "mkv",  "avi",  "wmv",  "mts", "m2ts", "m2t",   "mpg", "mpeg"};
    return suffixes;
}

const QStringList& scoreSuffixes() {
    static const QStringList suffixes{"musicxml", "mxl", "xml", "mei", "krn", "kern", "mscz", "mscx"};
    return suffixes;
}

const QStringList& inputSuffixes() {
    static const QStringList suffixes =
        takeSuffixes() + scoreSuffixes() +
        QStringList{"agogic", "csv", "tsv", "txt", "lab", "svl", "sv", "jams", "beats", "xlsx"};
    return suffixes;
}

QString withSuffix(const QString& path, const QString& suffix) {
    static const QStringList known = inputSuffixes() + QStringList{"png", "pdf", "svg", "json", "html"};
    if (path.isEmpty() || known.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        return path;
    return (path.endsWith(u'.') ? path : path + u'.') + suffix;
}

QStringList filesInFolder(const QString& folder) {
    QStringList files;
    for (QStringList open{folder}; !open.isEmpty();) {
        const QDir current(open.takeLast());
        if (current.exists(batchRecordName))
            continue;
        // Qt's own listing passes over names that are not UTF-8.
        std::error_code error;
        for (fs::directory_iterator entry(nativePath(current.path()), error);
             !error && entry != fs::directory_iterator(); entry.increment(error)) {
            const QString name = pathText(entry->path().filename());
            std::error_code unreadable;
            if (name.startsWith(u'.'))
                continue;
            // A link may lead back to a folder above.
            if (entry->is_directory(unreadable) && !entry->is_symlink(unreadable))
                open.push_back(current.filePath(name));
            else if (entry->is_regular_file(unreadable) && isWanted(QFileInfo(current.filePath(name))))
                files.push_back(current.filePath(name));
        }
        checkLimit(folder, Limit::Files, files.size());
    }
    if (files.isEmpty())
        throw FileError(folder, Text::tr("this folder holds no recordings, scores or tables."));
    files.sort();
    return files;
}

} // namespace agogic::formats

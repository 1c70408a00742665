#pragma once

#include "core/base/monitor.h"
#include "core/document/id.h"
#include "core/formats/files/file_digest.h"

#include <memory>

class QLockFile;
class QTemporaryDir;

namespace agogic::library {

/// The folder of a library, with the files beside its database.
struct Location {
    QString folder;
    /// Where the results for audio are cached; empty for nowhere.
    QString cacheFolder;

    /// The user's own, which both programs share.
    [[nodiscard]] static Location usual();
    [[nodiscard]] QString databasePath() const { return folder + "/library.sqlite"; }
    [[nodiscard]] QString soundPath(FileId file, const QString& name) const;
    /// For files that are needed for a moment. Removing anything from the library empties it. Throws `FileError`.
    [[nodiscard]] std::unique_ptr<QTemporaryDir> makeWorkFolder() const;
    /// While it is held, no other program adds or removes a file beside the database. Throws `LibraryError`.
    [[nodiscard]] std::unique_ptr<QLockFile> lockFolder() const;
};

/// Copies a file of any length, whole or not at all. Throws `FileError`, also if it no longer has that digest.
void copySound(const QString& from, const QString& to, const formats::FileDigest& digest, const Monitor& monitor);

} // namespace agogic::library

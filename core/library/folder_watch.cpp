#include "core/library/folder_watch.h"

#include <QFileInfo>

#include <algorithm>

namespace agogic::library {
namespace {

/// A hash, so that the library keeps no name of a file that it no longer holds.
QString stateOfFile(const Arrival& arrival) {
    const QFileInfo file(arrival.path);
    return QString::fromLatin1(formats::sha256Of(arrival.origin.toUtf8() + '\n' + QByteArray::number(file.size()) +
                                                 '\n' + QByteArray::number(file.lastModified().toSecsSinceEpoch())));
}

} // namespace

std::vector<Filed> FolderWatch::look(Library& library, const Monitor& monitor) {
    const QString folder = library.watchedFolder();
    std::vector<Arrival> all;
    try {
        if (!folder.isEmpty())
            all = arrivalsOf({folder});
    } catch (const FileError&) {
        // It is empty, or its disk is not plugged in.
        all.clear();
    }
    QStringList unseen;
    QStringList states;
    std::vector<Arrival> settled;
    Database& database = library.database();
    const QString ownFolder = QFileInfo(library.location().folder).absoluteFilePath() + u'/';
    for (const Arrival& arrival : all) {
        const QString state = stateOfFile(arrival);
        if (QFileInfo(arrival.path).absoluteFilePath().startsWith(ownFolder) || refused_.contains(state) ||
            !database.text("SELECT 1 FROM seen WHERE digest = ?", {state}).isEmpty())
            continue;
        unseen << state;
        if (lastSeen_.contains(state)) {
            settled.push_back(arrival);
            states << state;
        }
    }
    lastSeen_ = unseen;
    if (settled.empty())
        return {};
    std::vector<Filed> filed = fileAll(library, settled, {}, monitor);
    Transaction transaction(database);
    for (qsizetype index = 0; const Arrival& arrival : settled) {
        // One that was refused, perhaps for want of room, is tried again by the next watch.
        const bool isRefused = std::ranges::find(filed, arrival.path, &Filed::path)->result == Filed::Result::Refused;
        if (const QString& state = states[index++]; isRefused)
            refused_ << state;
        else
            database.run("INSERT OR IGNORE INTO seen (digest) VALUES (?)", {state});
    }
    transaction.commit();
    return filed;
}

} // namespace agogic::library

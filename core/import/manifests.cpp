#include "core/import/manifests.h"

#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/formats/text/names.h"
#include "core/import/draft.h"

#include <QDir>
#include <QFileInfo>

#include "core/formats/files/native_path.h"
#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace agogic::importing {
namespace {

using ManifestEntry = formats::Manifest::Entry;

const QStringList& listingSuffixes() {
    static const QStringList suffixes{"csv", "tsv", "txt", "xlsx"};
    return suffixes;
}

QString listedPath(const Source& manifest, const QString& name) {
    return QDir::cleanPath(QFileInfo(manifest.path).dir().filePath(name));
}

class ManifestFollower {
public:
    ManifestFollower(const Source& manifest, Collection& collection) : manifest_(manifest), collection_(collection) {
        for (const Source& source : collection.sources)
            files_[formats::fileKeyOf(source.path)] = source.id;
    }

    /// A file that could not be read has been reported already.
    void follow(const ManifestEntry& entry) {
        const Source* const source = sourceAt(entry.file);
        if (source == nullptr)
            return;
        const QStringList columns = columnsOf(entry, *source);
        for (const QString& column : columns) {
            Take& take = collection_.takeIn(source->id, column);
            if (!entry.piece.isEmpty() || !entry.score.isEmpty()) {
                take.piece = pieceFor(entry, take.piece);
                take.annotations.isMoved = true;
            }
            for (const auto& [heading, value] : entry.fields)
                take.annotations.fields[heading] = value;
            if (columns.size() == 1 && (!entry.performer.isEmpty() || entry.year))
                collection_.credit(take.id, {performerOf(entry, *source, column), entry.year});
            if (const Source* loudness = sourceAt(entry.loudness);
                loudness != nullptr &&
                (columns.size() == 1 || (loudness->table() != nullptr && loudness->table()->loudness.size() > 1)))
                collection_.at(loudness->id).owner = take.id;
        }
        if (const Source* beats = sourceAt(entry.beats);
            beats != nullptr && beats->table() != nullptr && beats->table()->times.size() == 1)
            collection_.at(source->id).beatsLink = {beats->id, beats->table()->times.front().performer};
    }

private:
    [[nodiscard]] const Source* sourceAt(const QString& name) const {
        const auto found = name.isEmpty() ? files_.end() : files_.find(formats::fileKeyOf(listedPath(manifest_, name)));
        return found == files_.end() ? nullptr : collection_.find(found->second);
    }

    /// Those of its takes. A score or a table of loudness has none.
    [[nodiscard]] QStringList columnsOf(const ManifestEntry& entry, const Source& source) const {
        if (source.table() == nullptr)
            return source.midi() != nullptr || source.sound() != nullptr || source.match() != nullptr
                       ? QStringList{QString()}
                       : QStringList();
        QStringList columns;
        for (const formats::TableSeries& times : source.table()->times) {
            if (entry.column.isEmpty() || formats::nameKey(entry.column) == formats::nameKey(times.performer))
                columns << times.performer;
        }
        if (columns.isEmpty() && !source.table()->times.empty())
            throw FileError(manifest_.path, entry.line,
                            Text::tr("%1 has no column “%2”.").arg(entry.file, entry.column));
        return columns;
    }

    static QString performerOf(const ManifestEntry& entry, const Source& source, const QString& column) {
        if (!entry.performer.isEmpty())
            return entry.performer;
        return column.isEmpty() ? QFileInfo(source.path).completeBaseName() : column;
    }

    /// With no title, the takes of one score are one piece.
    PieceId pieceFor(const ManifestEntry& entry, PieceId former) {
        PieceId& id = pieces_[{formats::nameKey(entry.piece), entry.piece.isEmpty() ? entry.score : QString()}];
        if (!id) {
            const auto titled = entry.piece.isEmpty()
                                    ? collection_.pieces.end()
                                    : std::ranges::find(collection_.pieces, entry.piece, &Piece::title);
            id = titled != collection_.pieces.end()
                     ? titled->id
                     : collection_.pieces.emplace_back(Piece{PieceId::create(), entry.piece}).id;
        }
        Piece& piece = collection_.at(id);
        if (const Source* score = sourceAt(entry.score))
            piece.chosenScore = score->scoreId;
        if (const Piece* before = collection_.find(former); before != nullptr && piece.form.empty())
            piece.form = before->form;
        return id;
    }

    const Source& manifest_;
    Collection& collection_;
    std::map<QString, FileId> files_;
    std::map<std::pair<QString, QString>, PieceId> pieces_;
};

} // namespace

std::vector<SourceRequest> filesListedIn(const Source& manifest) {
    std::vector<SourceRequest> requests;
    std::set<std::pair<QString, SourceRole>> listed;
    for (const ManifestEntry& entry : manifest.manifest()->entries) {
        for (const auto& [name, role] : {std::pair(entry.file, SourceRole::Detect),
                                         {entry.beats, SourceRole::Beats},
                                         {entry.loudness, SourceRole::Loudness},
                                         {entry.score, SourceRole::Score}}) {
            const QString path = listedPath(manifest, name);
            if (!name.isEmpty() && listed.insert({path, role}).second)
                requests.push_back({path, role, manifest.meter});
        }
    }
    return requests;
}

void followManifest(const Source& manifest, Collection& collection) {
    ManifestFollower follower(manifest, collection);
    const std::size_t takesBefore = collection.takes.size();
    for (const ManifestEntry& entry : manifest.manifest()->entries) {
        try {
            follower.follow(entry);
        } catch (const FileError& error) {
            collection.skipped.push_back(skippedFile(manifest, error));
        }
    }
    std::map<FileId, QStringList> columns;
    for (const Take& take : std::span(collection.takes).subspan(takesBefore))
        columns[take.file] << take.column;
    for (Source& source : collection.sources) {
        const QStringList& wanted = manifest.performers.isEmpty() ? columns[source.id] : manifest.performers;
        if (source.isNew && source.table() != nullptr && !columns[source.id].isEmpty() &&
            wanted.size() < std::ssize(source.table()->times) && source.performers.isEmpty())
            source.performers = wanted;
    }
}

bool isManifestFile(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    // A table of onsets is long, and names no files.
    const auto namesFile = [start = formats::startOfFile(path).replace('\0', "").toLower()](const QString& each) {
        return start.contains('.' + each.toLatin1());
    };
    if (!listingSuffixes().contains(suffix) ||
        (suffix != u"xlsx" && std::ranges::none_of(formats::inputSuffixes(), namesFile)))
        return false;
    try {
        return readSource({path}, formats::readWholeFile(path)).manifest() != nullptr;
    } catch (const FileError&) {
        return false;
    }
}

bool isFormTableFile(const QString& path) {
    if (!listingSuffixes().contains(QFileInfo(path).suffix().toLower()) || !formats::isPlainFile(path))
        return false;
    try {
        return readSource({path}, formats::readWholeFile(path)).forms() != nullptr;
    } catch (const FileError&) {
        return false;
    }
}

formats::Manifest manifestOf(const Document& document, std::span<const PieceGroup> pieces, const QString& path) {
    const QDir home = QFileInfo(path).absoluteDir();
    formats::Manifest manifest;
    for (const PieceGroup& piece : pieces) {
        for (const RecordingPtr& recording : piece.recordings) {
            const auto nameOf = [&](FileId file) {
                const Source* const source = document.find(file);
                return source == nullptr ? QString()
                                         : home.relativeFilePath(QFileInfo(source->path).absoluteFilePath());
            };
            const auto ifApart = [&](FileId file) { return file == recording->file ? QString() : nameOf(file); };
            manifest.entries.push_back({0, nameOf(recording->file), recording->columnName, piece.title,
                                        ifApart(recording->scoreFile), ifApart(recording->beatsFile),
                                        ifApart(recording->loudnessFile), recording->credit.pianist,
                                        recording->credit.year, recording->fields});
        }
    }
    return manifest;
}

} // namespace agogic::importing

#include "core/document/project/project.h"

#include "core/base/messages/limits.h"
#include "core/document/project/json_reader.h"
#include "core/document/project/settings_json.h"
#include "core/document/project/source_json.h"
#include "core/formats/files/archives.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/formats/files/native_path.h"
#include "core/formats/midi/midi_reader.h"

#include "core/document/project/take_json.h"
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace agogic {
inline namespace document {
namespace {

constexpr auto indexName = "agogic.json";
constexpr int firstFormatWithIds = 3;

/// Names and titles are made from a file's folder too, so that is kept.
QString entryNameOf(const QString& path, const std::vector<formats::ZipEntry>& entries) {
    const QFileInfo file(path);
    const QString folder = file.absoluteDir().dirName();
    const QString name = (folder.isEmpty() ? "files" : folder) + u'/' + file.fileName();
    return std::ranges::count(entries, name, &formats::ZipEntry::name) == 0
               ? name
               : QString::number(entries.size()) + u'/' + name;
}

/// A project from someone else must not make the program open a device, a pipe or a network share.
std::optional<QString> findLinked(const QString& relativePath, const std::optional<formats::FileDigest>& saved,
                                  const QDir& home, const QString& searchFolder) {
    const QString name = QFileInfo(relativePath).fileName();
    QStringList places{home.filePath(name)};
    if (QDir::isRelativePath(relativePath) && !relativePath.startsWith(u'\\'))
        places.prepend(QDir::cleanPath(home.filePath(relativePath)));
    if (!searchFolder.isEmpty())
        places.prepend(QDir(searchFolder).filePath(name));
    places.removeIf(std::not_fn(formats::isPlainFile));
    // Of several files of that name, the one of the saved length is meant.
    std::ranges::stable_sort(places, {},
                             [&](const QString& place) { return saved && QFileInfo(place).size() != saved->bytes; });
    return places.isEmpty() ? std::nullopt : std::optional(places.front());
}

/// A link may name any file of the user's. Unless that is music, none of it is kept, or a later save would pack it into
/// the project; nor is any of it quoted.
Source readLinked(const SourceRequest& request) {
    if (formats::isSoundFile(request.path))
        return readSource(request, {});
    const QString refusal =
        Text::tr("the project refers to it, but it cannot be read as music. Open it by itself to see why.");
    if (!formats::inputSuffixes().contains(QFileInfo(request.path).suffix().toLower()) &&
        !formats::looksLikeMidi(formats::startOfFile(request.path)))
        throw FileError(request.path, refusal);
    try {
        Source source = readSource(request, formats::readWholeFile(request.path));
        const auto isWhole = [](const formats::TableSeries& series) { return !series.fault; };
        if (source.table() != nullptr && std::ranges::none_of(source.table()->times, isWhole) &&
            std::ranges::none_of(source.table()->loudness, isWhole))
            throw FileError(request.path, refusal);
        return source;
    } catch (const FileError&) {
        throw FileError(request.path, refusal);
    }
}

/// Gives a source its path and its content, or else the cause of their absence.
Source withContent(Source source, const QString& path, const QJsonObject& json, const formats::ZipReader& archive,
                   const QString& searchFolder) {

    const QDir home = QFileInfo(path).absoluteDir();
    const QString link = json[u"link"].toString();
    if (link.isEmpty()) {
        source.path = path + u'/' + json[u"embedded"].toString();
        source.bytes = archive.read(json[u"embedded"].toString()).value_or(QByteArray());
        if (source.bytes.isEmpty())
            throw damagedProject(path);
    }
    try {
        if (!link.isEmpty()) {
            const std::optional<QString> found = findLinked(link, source.savedDigest, home, searchFolder);
            source.path = found.value_or(QDir::cleanPath(home.path() + u'/' + link));
            if (!found)
                throw FileError(
                    source.path,
                    Text::tr("this file of the project is no longer there. Put it beside the project, or locate it."));
        }
        const Source read = link.isEmpty() ? readSource(source, source.bytes) : readLinked(source);
        std::tie(source.content, source.bytes, source.fileDate) = std::tie(read.content, read.bytes, read.fileDate);
    } catch (const FileError& error) {
        source.fault = error.message();
    }
    return source;
}

QJsonObject jsonOfResults(const SavedResults& results) {
    QJsonObject ofTakes;
    for (const auto& [take, numbers] : results.ofTakes) {
        QJsonObject json;
        for (const auto& [name, number] : numbers)
            json.insert(name, number);
        ofTakes.insert(take.text(), json);
    }
    return {{"version", results.version}, {"methods", results.methods}, {"results", ofTakes}};
}

SavedResults resultsOfJson(const JsonReader& reader, const QJsonValue& json) {
    SavedResults results{json[u"version"].toString(), json[u"methods"].toString(), {}};
    const QJsonObject ofTakes = json[u"results"].toObject();
    for (auto take = ofTakes.begin(); take != ofTakes.end(); ++take) {
        const QJsonObject numbers = take.value().toObject();
        KeyResults& own = results.ofTakes[reader.id<TakeId>(take.key())];
        for (auto number = numbers.begin(); number != numbers.end(); ++number)
            own[number.key()] = number.value().toDouble();
    }
    return results;
}

} // namespace

std::optional<formats::FileDigest> digestOf(const Source& source) {
    if (!source.bytes.isEmpty())
        return formats::FileDigest{formats::sha256Of(source.bytes), source.bytes.size(), {}};
    if (source.digest)
        return source.digest;
    return source.content && formats::isPlainFile(source.path) ? formats::digestOfFile(source.path)
                                                               : source.savedDigest;
}

bool isProject(const QString& path, const QByteArray& bytes) {
    return formats::looksLikeZip(bytes) && formats::ZipReader(path, bytes).has(indexName);
}

bool isProjectFile(const QString& path) {
    try {
        return formats::looksLikeZip(formats::startOfFile(path)) && isProject(path, formats::readWholeFile(path));
    } catch (const FileError&) {
        return false;
    }
}

Project readProject(const QString& path, const QByteArray& bytes, const QString& searchFolder, const QUuid& salt) {
    const formats::ZipReader archive(path, bytes);
    const QByteArray text = archive.read(indexName).value_or(QByteArray());
    checkLimit(path, Limit::Cells, text.count(','));
    const QJsonObject index = QJsonDocument::fromJson(text).object();
    const double version = index[u"version"].toDouble();
    if (version > projectFormatVersion)
        throw FileError(path, Text::tr("it was saved by a newer Agogic, in format %1, and this one reads up to format "
                                       "%2. Update Agogic to open it.")
                                  .arg(version)
                                  .arg(projectFormatVersion));
    if (version < 1 || !index[u"files"].isArray())
        throw damagedProject(path);

    const JsonReader reader(path, salt);
    const bool hasIds = version >= firstFormatWithIds;
    const QJsonObject settings = index[u"settings"].toObject();
    Project project{{}, settingsOfJson(path, settings)};
    if (hasIds) {
        project.settings.shown = reader.id<TakeId>(settings[u"shown"]);
        project.settings.partner = reader.id<TakeId>(settings[u"partner"]);
    } else {
        project.linksByName = {{}, settings[u"shown"].toString(), settings[u"partner"].toString()};
    }
    const QJsonArray files = index[u"files"].toArray();
    checkLimit(path, Limit::Files, files.size());
    qint64 stated = 0;
    for (const auto& file : files)
        checkBytes(path, stated += archive.statedSize(file.toObject().value(u"embedded").toString()),
                   Limit::ProjectMegabytes);
    qint64 unpacked = 0;
    for (const auto& file : files) {
        const QJsonObject json = file.toObject();
        const Source& source = project.sources.emplace_back(
            withContent(sourceOfJson(reader, json, hasIds), path, json, archive, searchFolder));
        checkBytes(path, unpacked += source.bytes.size(), Limit::ProjectMegabytes);
        if (project.linksByName)
            migrateTakes(reader, json, source.id, project, *project.linksByName);
    }
    if (hasIds)
        readTakes(reader, index, project);
    project.results = resultsOfJson(reader, index[u"program"]);
    return project;
}

ProjectOrigin saveProject(const QString& path, const Project& project, qint64 embeddedBytes) {
    std::vector<formats::ZipEntry> entries{{indexName, {}}};
    QJsonArray files;
    for (const Source& source : project.sources) {
        QJsonObject json = jsonOfSource(source);
        const QFileInfo file(source.path);
        // A score that was converted as it was opened is not what its file holds.
        const bool isConverted = source.score() != nullptr && file.size() != source.bytes.size();
        if (source.bytes.isEmpty() || (source.bytes.size() > embeddedBytes && file.isFile() && !isConverted)) {
            json.insert(u"link", QFileInfo(path).absoluteDir().relativeFilePath(file.absoluteFilePath()));
            if (const std::optional<formats::FileDigest> digest = digestOf(source))
                writeDigest(*digest, json);
        } else {
            entries.push_back({entryNameOf(source.path, entries), source.bytes});
            json.insert(u"embedded", entries.back().name);
            json.insert(u"embedded_sha256", QString::fromLatin1(formats::sha256Of(source.bytes)));
        }
        files.push_back(json);
    }
    QJsonObject index{
        {"version", projectFormatVersion}, {"files", files}, {"settings", jsonOfSettings(project.settings)}};
    writeTakes(project, index);
    index.insert(u"program", jsonOfResults(project.results));
    entries.front().bytes = QJsonDocument(index).toJson();
    const QByteArray bytes = formats::zipBytes(path, entries);
    formats::writeFile(path, bytes);
    return {path, formats::sha256Of(bytes), project.results};
}

bool ProjectOrigin::conflictsWith(const QString& target) const {
    return !sha256.isEmpty() && formats::isSameFile(path, target) && formats::isPlainFile(target) &&
           formats::digestOfFile(target).sha256 != sha256;
}

} // namespace document
} // namespace agogic

#include "app/cli/batch_input.h"

#include "core/comparison/pieces.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/import/grouping.h"
#include "core/import/manifests.h"

#include <QDir>

#include <set>

namespace agogic::app {
namespace {

using Requests = std::vector<SourceRequest>;

bool isListing(const SourceRequest& file) {
    return importing::isManifestFile(file.path) || importing::isFormTableFile(file.path);
}

/// Each take would be tried against every score. So a subfolder that holds both is opened by itself.
std::vector<Requests> lotsOf(Session& session) {
    std::vector<Skipped> skipped;
    std::map<QString, Requests> bySubfolder;
    for (const SourceRequest& request : session.invocation().input.requests) {
        for (const SourceRequest& file : importing::withFoldersOpened({&request, 1}, skipped)) {
            const QString below = QDir(request.path).relativeFilePath(file.path);
            bySubfolder[file.path != request.path && below.contains(u'/')
                            ? request.path + u'/' + below.section(u'/', 0, 0)
                            : QString()]
                .push_back(file);
        }
    }
    for (const Skipped& each : skipped)
        session.skip(each);
    std::vector<Requests> lots(1);
    Requests all;
    for (const auto& [subfolder, files] : bySubfolder) {
        const auto holds = [&own = files](const QStringList& suffixes) {
            return std::ranges::any_of(own, [&](const SourceRequest& file) {
                return suffixes.contains(QFileInfo(file.path).suffix().toLower());
            });
        };
        // Options that arrange the pieces need to see them all.
        Requests& lot = !subfolder.isEmpty() && session.invocation().pieces.isEmpty() &&
                                holds(formats::takeSuffixes()) && holds(formats::scoreSuffixes())
                            ? lots.emplace_back()
                            : lots.front();
        lot.insert(lot.end(), files.begin(), files.end());
        all.insert(all.end(), files.begin(), files.end());
    }
    // So do a manifest and a table of sections, wherever they lie.
    if (lots.size() > 1 && std::ranges::any_of(all, isListing))
        return {all};
    return lots;
}

std::vector<PieceGroup> chosenPiecesOf(const importing::Collection& all, Session& session) {
    const CollectionOptions& options = session.invocation().collection;
    options.checkSelection(all.recordings);
    const std::vector<RecordingPtr> recordings = comparison::filtered(all.recordings, options.filters);
    std::set<RecordingPtr> usable;
    for (const std::size_t index : session.forEach(
             recordings, [&](std::size_t each, const Monitor&) { options.checkComparable(*recordings[each]); }))
        usable.insert(recordings[index]);
    // The titles are those of the whole collection, whatever is chosen of it.
    std::vector<PieceGroup> pieces = comparison::comparableGroupsOf(all.groups());
    for (PieceGroup& piece : pieces)
        std::erase_if(piece.recordings, [&](const RecordingPtr& each) { return !usable.contains(each); });
    std::erase_if(pieces, [](const PieceGroup& piece) { return piece.included().empty(); });
    if (pieces.empty())
        throw recordings.front()->error(Text::tr("it is excluded, and so are all the others."));
    return pieces;
}

} // namespace

BatchInput openBatch(Session& session) {
    const Invocation& invocation = session.invocation();
    BatchInput input;
    importing::Collection all;
    std::vector<RecordingPtr> asNamed;
    for (const Requests& lot : lotsOf(session)) {
        importing::Collection collection = session.open(lot);
        noteOtherMethods(collection.projects);
        input.settings = collection.settings.value_or(input.settings);
        std::ranges::copy(collection.listings, std::back_inserter(input.sources));
        collection = session.arranged(std::move(collection));
        for (const Skipped& each : collection.skipped)
            session.skip(each);
        std::ranges::copy(collection.sources, std::back_inserter(input.sources));
        std::ranges::copy(collection.recordings, std::back_inserter(asNamed));
        collection = session.labelled(std::move(collection));
        importing::joinPieces(collection.recordings, collection.pieces, all.recordings, all.pieces,
                              importing::InDoubt::KeepApart);
        std::ranges::copy(collection.recordings, std::back_inserter(all.recordings));
    }
    invocation.collection.checkNames(asNamed);
    input.settings = invocation.input.overruling(input.settings);
    if (all.recordings.empty())
        throw NothingUsable();
    invocation.collection.describePieces(all);
    for (const QString& path : invocation.collection.forms.paths())
        input.sources.push_back({{path}, nullptr, formats::readWholeFile(path)});
    input.pieces = chosenPiecesOf(all, session);
    return input;
}

} // namespace agogic::app

#include "core/align/table_timeline.h"
#include "core/formats/text/names.h"
#include "core/import/companions.h"
#include "core/import/file_names.h"

namespace agogic::importing {
namespace {

/// A pianist has the same name in the tables of several pieces. The piece of the take that a manifest gave the loudness
/// to comes first, and then the file that is named most like it.
std::vector<Draft*> likeliestNamesakes(const Source& source, std::vector<Draft*> named, std::vector<Draft>& drafts) {
    if (const auto owner = draftOf(source.owner, drafts); owner != drafts.end() && owner->entry->annotations.isMoved)
        std::erase_if(named, [&](const Draft* draft) {
            return draft->source != owner->source && draft->entry->piece != owner->entry->piece;
        });
    if (named.size() < 2)
        return named;
    const auto similarityOf = [&](const Draft* draft) { return nameSimilarity(source.path, draft->source->path); };
    const int most = similarityOf(std::ranges::max(named, {}, similarityOf));
    std::erase_if(named, [&](const Draft* draft) { return similarityOf(draft) < most; });
    return named;
}

std::vector<Draft*> ownersOf(Source& source, const formats::TableSeries& loudness, std::vector<Draft>& drafts) {
    const bool isSole = source.table()->loudness.size() == 1;
    const bool ownTimes = source.role != SourceRole::Loudness && !source.table()->times.empty();
    const QString performer = formats::nameKey(loudness.performer);
    std::vector<Draft*> named;
    std::vector<Draft*> nearest;
    for (Draft& draft : drafts) {
        if (!draft.recording.timeline || (ownTimes && draft.source != &source))
            continue;
        if (!performer.isEmpty() && (performer == formats::nameKey(draft.performer) ||
                                     performer == formats::nameKey(QFileInfo(draft.recording.name).completeBaseName())))
            named.push_back(&draft);
        if (!nearest.empty() && nearest.back()->source != draft.source && draft.source <= &source)
            nearest.clear();
        if (nearest.empty() || nearest.back()->source == draft.source)
            nearest.push_back(&draft);
    }
    if (!named.empty() || !isSole)
        return likeliestNamesakes(source, std::move(named), drafts);
    if (const auto owner = draftOf(source.owner, drafts); owner != drafts.end() && owner->recording.timeline)
        return {&*owner};
    if (nearest.size() != 1)
        return {};
    source.owner = nearest.front()->recording.id;
    return nearest;
}

void attachLoudnessOf(Source& source, std::vector<Draft>& drafts) {
    std::optional<FileError> fault;
    bool attached = false;
    for (const formats::TableSeries& loudness : source.table()->loudness) {
        for (Draft* draft : ownersOf(source, loudness, drafts)) {
            try {
                draft->recording.loudness = align::joinLoudness(*source.table(), loudness, draft->source->table(),
                                                                draft->layout.get(), *draft->recording.timeline);
                draft->recording.loudnessFile = source.id;
                attached = true;
            } catch (const FileError& error) {
                fault = error;
                draft->recording.warnings.push_back(
                    Message::tr("Its loudness was left out. %1").arg(error.translatable()));
            }
        }
    }
    if (attached || (source.role != SourceRole::Loudness && !source.table()->times.empty()))
        return;
    throw fault.value_or(
        FileError(source.path, Text::tr("it holds no onset times, and as loudness it belongs to none of "
                                        "the open recordings. Open it with times for the same "
                                        "performers.")));
}

} // namespace

void attachLoudness(std::span<Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    for (Source& source : sources) {
        try {
            if (source.table() != nullptr && !source.table()->loudness.empty())
                attachLoudnessOf(source, drafts);
        } catch (const FileError& error) {
            skipped.push_back(skippedSource(source, error));
        }
    }
}

} // namespace agogic::importing

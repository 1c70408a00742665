#include "core/align/table_timeline.h"
#include "core/formats/text/names.h"
#include "core/import/companions.h"

namespace agogic::importing {
namespace {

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
        return named;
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

#include "core/align/table_timeline.h"
#include "core/document/correspondence.h"
#include "core/formats/text/names.h"
#include "core/import/companions.h"
#include "core/import/file_names.h"

#include <map>
#include <set>

namespace agogic::importing {
namespace {

bool hasOwnTimes(const Source& table) {
    return table.role != SourceRole::Loudness && !table.table()->times.empty();
}

/// Finds the recordings that a column of loudness belongs to.
class LoudnessOwners {
public:
    LoudnessOwners(std::span<const Source> sources, std::vector<Draft>& drafts) : drafts_(drafts) {
        for (Draft& draft : drafts) {
            if (!draft.recording.timeline)
                continue;
            for (const QString& key : std::set{formats::nameKey(draft.performer),
                                               formats::nameKey(QFileInfo(draft.recording.name).completeBaseName())})
                draftsOfName_[key].push_back(&draft);
        }
        draftsOfName_.erase(QString());
        for (const Source& source : sources) {
            if (source.table() == nullptr || hasOwnTimes(source))
                continue;
            for (const formats::TableSeries& loudness : source.table()->loudness)
                tablesOfName_[formats::nameKey(loudness.performer)].push_back(&source);
        }
    }

    std::vector<Draft*> of(Source& source, const formats::TableSeries& loudness) {
        const QString name = formats::nameKey(loudness.performer);
        std::vector<Draft*> named = draftsOfName_[name];
        if (hasOwnTimes(source))
            std::erase_if(named, [&](const Draft* draft) { return draft->source != &source; });
        else if (named.size() > 1)
            keepThoseOfItsPiece(source, name, named);
        return named.empty() && source.table()->loudness.size() == 1 ? ownerOfSoleColumn(source) : named;
    }

private:
    int similarity(const Source& table, const Draft& draft) {
        const auto [known, isNew] = similarities_.try_emplace({&table, draft.source});
        if (isNew)
            known->second = nameSimilarity(table.path, draft.recording.path);
        return known->second;
    }

    /// One pianist plays many pieces. The table that a manifest gave decides, and then the names of the files.
    void keepThoseOfItsPiece(const Source& table, const QString& name, std::vector<Draft*>& named) {
        const auto owner = table.owner ? draftOf(table.owner, drafts_) : drafts_.end();
        const bool isGiven = owner != drafts_.end() && std::ranges::count(named, owner->source, &Draft::source) > 0;
        if (isGiven) {
            std::erase_if(named, [&](const Draft* draft) { return draft->source != owner->source; });
            return;
        }
        const auto meritOf = [&](const Draft* draft) { return similarity(table, *draft); };
        const Draft* const best = std::ranges::max(named, {}, meritOf);
        std::erase_if(named, [&](const Draft* draft) {
            const auto suitsBetter = [&](const Source* other) { return similarity(*other, *draft) > meritOf(draft); };
            return meritOf(draft) < meritOf(best) && (!haveSameBars(draft->recording, best->recording) ||
                                                      std::ranges::any_of(tablesOfName_[name], suitsBetter));
        });
    }

    std::vector<Draft*> ownerOfSoleColumn(Source& source) {
        if (const auto owner = draftOf(source.owner, drafts_); owner != drafts_.end() && owner->recording.timeline)
            return {&*owner};
        std::vector<Draft*> nearest;
        for (Draft& draft : drafts_) {
            if (!draft.recording.timeline || (hasOwnTimes(source) && draft.source != &source))
                continue;
            if (!nearest.empty() && nearest.back()->source != draft.source && draft.source <= &source)
                nearest.clear();
            if (nearest.empty() || nearest.back()->source == draft.source)
                nearest.push_back(&draft);
        }
        if (nearest.size() != 1)
            return {};
        source.owner = nearest.front()->recording.id;
        return nearest;
    }

    std::vector<Draft>& drafts_;
    std::map<QString, std::vector<Draft*>> draftsOfName_;
    /// Without those that have times of their own.
    std::map<QString, std::vector<const Source*>> tablesOfName_;
    std::map<std::pair<const Source*, const Source*>, int> similarities_;
};

void attachLoudnessOf(Source& source, LoudnessOwners& owners) {
    std::optional<FileError> fault;
    bool attached = false;
    for (const formats::TableSeries& loudness : source.table()->loudness) {
        for (Draft* draft : owners.of(source, loudness)) {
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
    if (attached || hasOwnTimes(source))
        return;
    throw fault.value_or(
        FileError(source.path, Text::tr("it holds no onset times, and as loudness it belongs to none of "
                                        "the open recordings. Open it with times for the same "
                                        "performers.")));
}

} // namespace

void attachLoudness(std::span<Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    LoudnessOwners owners(sources, drafts);
    for (Source& source : sources) {
        try {
            if (source.table() != nullptr && !source.table()->loudness.empty())
                attachLoudnessOf(source, owners);
        } catch (const FileError& error) {
            skipped.push_back(skippedSource(source, error));
        }
    }
}

} // namespace agogic::importing

#include "core/align/pairing.h"
#include "core/align/route_choice.h"
#include "core/align/table_timeline.h"
#include "core/import/companions.h"

namespace agogic {
namespace {

/// Gives whether any recording took the notes.
bool lendScore(const Source& source, std::vector<Draft>& drafts) {
    const MidiFile* const midi = source.midi();
    if (std::ranges::none_of(drafts, lacksNotes) || (midi != nullptr && judgeTiming(*midi) == MidiTiming::Live))
        return false;
    std::optional<RouteChoice> routes;
    if (const auto* score = source.score())
        routes.emplace(score->notation);
    else if (const auto* match = source.match())
        routes.emplace(match->notation);
    else if (midi == nullptr)
        return false;
    bool lent = false;
    for (Draft& draft : drafts) {
        Recording& recording = draft.recording;
        if (!lacksNotes(draft))
            continue;
        if (!routes) {
            recording.performance = playInTiming(midi->score, *recording.timeline);
        } else if (auto played = routes->play(*recording.timeline, recording.meterOrigin != MeterOrigin::Assumed)) {
            recording.performance = std::move(played->performance);
            if (played->isAmbiguous)
                recording.warnings.push_back(Message::tr(
                    "The onsets do not show which repeats were taken, so some notes may be those of another passage."));
        }
        if (recording.performance) {
            recording.scorePath = source.path;
            lent = true;
        }
    }
    return lent;
}

bool isAlignedTo(const Source& source, const std::vector<Draft>& drafts) {
    return std::ranges::any_of(drafts, [&](const Draft& draft) {
        return draft.recording.referencePath == source.path && draft.take != &source;
    });
}

/// Empty if there is nothing to say, as when the takes that it does not fit say so themselves.
QString whyUnused(const Source& score, const std::vector<Draft>& drafts) {
    if (std::ranges::any_of(drafts, lacksNotes))
        return Text::tr("this score does not have the same beats as the onsets. Check the piece and its repeats.");
    if (drafts.empty())
        return Text::tr("it is a score, which needs a take or a table of onsets to go with it.");
    const auto isSettled = [&](const Draft& draft) {
        return draft.take == &score || !draft.recording.refusal.isEmpty() ||
               (draft.take != nullptr && draft.take->corrections.ignoresScores);
    };
    return std::ranges::any_of(drafts, isSettled) ? QString()
                                                  : Text::tr("this score goes with none of the recordings.");
}

} // namespace

void lendScores(std::span<const Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    // The take that it was opened with has its own message.
    const bool hasLostItsTakes = drafts.empty() && !skipped.empty();
    for (const Source& source : sources) {
        if (!source.isScore() || hasLostItsTakes)
            continue;
        const bool isLent = lendScore(source, drafts);
        const bool isAligned = isAlignedTo(source, drafts);
        // A take that only gives tables their notes is no recording beside them.
        if (isLent && !isAligned)
            std::erase_if(drafts, [&](const Draft& draft) { return draft.source == &source; });
        if (isLent || isAligned)
            continue;
        if (const QString cause = whyUnused(source, drafts); !cause.isEmpty())
            skipped.push_back(skippedFile(source, FileError(source.path, cause)));
    }
    for (const Source& source : sources) {
        const MidiFile* file = source.role == SourceRole::Detect ? source.midi() : nullptr;
        const bool isAligned = isAlignedTo(source, drafts);
        const bool mayServe = isAligned || std::ranges::any_of(drafts, lacksNotes);
        if (file == nullptr || !mayServe || judgeTiming(*file) != MidiTiming::OnGrid)
            continue;
        // In strict time, or with only a few written changes of tempo, it is the score and no performance of its own.
        constexpr double quartersBetweenWrittenTempi = 24;
        const bool isWritten =
            static_cast<double>(file->tempoChangeCount()) * quartersBetweenWrittenTempi < file->score.end();
        if ((lendScore(source, drafts) && file->tempoChangeCount() == 0) || (isAligned && isWritten))
            std::erase_if(drafts, [&](const Draft& draft) { return draft.source == &source; });
    }
}

} // namespace agogic

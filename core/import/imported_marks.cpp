#include "core/import/imported_marks.h"

namespace agogic {
namespace {

void attach(const MarksFile& marks, Intentions& intentions) {
    const std::vector<StateOverride> own = std::exchange(intentions.overrides, {});
    // A stress is the model's to find, and cannot be ruled.
    for (const auto& [seconds, state] : marks.states)
        intentions.overrule(seconds, state == TempoState::Stress ? std::nullopt : std::optional(state));
    for (const StateOverride& stateOverride : own)
        intentions.overrule(stateOverride.seconds, stateOverride.state);
    if (intentions.phraseStarts.empty())
        std::ranges::unique_copy(marks.phraseStarts, std::back_inserter(intentions.phraseStarts));
}

} // namespace

void attachMarks(std::span<const Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    const auto draftOf = [&](const Source& source) {
        return std::ranges::find_if(drafts, [&](const Draft& draft) {
            return draft.recording.path == source.path && !draft.recording.isModel;
        });
    };
    auto owner = drafts.begin();
    for (const Source& source : sources) {
        owner = draftOf(source) != drafts.end() ? draftOf(source) : owner;
        if (source.marks() == nullptr)
            continue;
        if (owner != drafts.end() && owner->recording.timeline) {
            attach(*source.marks(), owner->recording.intentions);
            owner->recording.marksPaths << source.path;
        } else {
            skipped.push_back(skippedFile(
                source,
                FileError(
                    source.path,
                    Text::tr(
                        "it marks states or phrases, and not beats. Open the recording that they belong to first."))));
        }
    }
}

} // namespace agogic

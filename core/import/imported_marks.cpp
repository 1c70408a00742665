#include "core/import/imported_marks.h"

namespace agogic::importing {
namespace {

void attach(const formats::MarksFile& marks, Intentions& intentions) {
    const std::vector<StateOverride> own = std::exchange(intentions.overrides, {});
    // A stress is the model's to find, and cannot be ruled.
    for (const auto& [seconds, state] : marks.states)
        intentions.overrule(seconds, state == models::TempoState::Stress ? std::nullopt : std::optional(state));
    for (const StateOverride& each : own)
        intentions.overrule(each.seconds, each.state);
    if (intentions.phraseStarts.empty())
        std::ranges::unique_copy(marks.phraseStarts, std::back_inserter(intentions.phraseStarts));
}

} // namespace

void attachMarks(std::span<Source> sources, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    auto latest = drafts.begin();
    for (Source& source : sources) {
        const auto own = std::ranges::find_if(
            drafts, [&](const Draft& draft) { return draft.recording.file == source.id && !draft.recording.isModel; });
        latest = own != drafts.end() ? own : latest;
        if (source.marks() == nullptr)
            continue;
        const auto owner = source.owner ? draftOf(source.owner, drafts) : latest;
        if (owner != drafts.end() && owner->recording.timeline) {
            attach(*source.marks(), owner->recording.intentions);
            owner->recording.marksFiles.push_back(source.id);
            source.owner = owner->recording.id;
        } else {
            skipped.push_back(skippedSource(
                source,
                FileError(
                    source.path,
                    Text::tr(
                        "it marks states or phrases, and not beats. Open the recording that they belong to first."))));
        }
    }
}

} // namespace agogic::importing

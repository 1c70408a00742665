#include "core/import/sound_drafts.h"

#include "core/base/parallel.h"
#include "core/import/beat_loudness.h"

#include "core/import/cache/cached.h"
#include <cmath>

namespace agogic::importing {
namespace {

hearing::Sound heardIn(const Source& source, const ResultCache& disk, const Monitor& monitor) {
    auto [heard, isDamaged] = cached(disk, diskKeyOf(source, "hearing"), [&] {
        hearing::Sound sound = hearing::listenTo(source.path, monitor);
        return std::pair<HeardSound, bool>(std::move(static_cast<HeardSound&>(sound)), sound.isDamaged);
    });
    return {std::move(heard), *source.sound(), isDamaged};
}

} // namespace

void listenToDrafts(std::vector<Draft>& drafts, ImportCache& cache, std::vector<Skipped>& skipped, unsigned threads,
                    const Monitor& monitor) {
    std::vector<std::pair<const Source*, TakeCache*>> unheard;
    for (const Draft& draft : drafts) {
        if (draft.source->sound() != nullptr && !cache[draft.source->content].sound)
            unheard.emplace_back(draft.source, &cache[draft.source->content]);
    }
    std::vector<std::optional<Skipped>> faults(unheard.size());
    forEachInParallel(unheard.size(), threads, monitor, [&](std::size_t index, const Monitor& own) {
        const auto [source, known] = unheard[index];
        try {
            known->sound = std::make_shared<const hearing::Sound>(heardIn(*source, known->disk, own));
        } catch (const FileError& error) {
            faults[index] = skippedSource(*source, error);
        }
    });
    for (const std::optional<Skipped>& fault : faults) {
        if (fault)
            skipped.push_back(*fault);
    }
    for (Draft& draft : drafts) {
        Recording& recording = draft.recording;
        if (draft.source->sound() == nullptr || !(recording.sound = cache[draft.source->content].sound))
            continue;
        recording.performance = recording.sound->notes;
        recording.tuningHertz = 440 * std::exp2(recording.sound->tuningCents / 1200);
        recording.warnings = warningsOf(*recording.sound);
    }
    std::erase_if(drafts,
                  [](const Draft& draft) { return draft.source->sound() != nullptr && !draft.recording.sound; });
}

void skipSilence(std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    // About two steps of a 16-bit sample.
    constexpr float silentPeak = 1e-4F;
    std::erase_if(drafts, [&](const Draft& draft) {
        const hearing::Sound* sound = draft.recording.sound.get();
        if (sound == nullptr || draft.recording.timeline ||
            std::ranges::any_of(sound->peaks.values, [](float peak) { return peak >= silentPeak; }))
            return false;
        const QString cause = Text::tr("it is silent. Check the microphone, or the export that made it.");
        skipped.push_back(skippedSource(
            *draft.source, {draft.source->path, (QStringList{cause} + shownTexts(warningsOf(*sound))).join(u' ')}));
        return true;
    });
}

void explainWhatHasNoMusic(std::vector<Draft>& drafts) {
    for (Draft& draft : drafts) {
        if (Recording& recording = draft.recording;
            recording.sound && !recording.timeline && recording.sound->notes.notes.empty())
            recording.refusal = (QStringList{Text::tr("no music, or too little, can be heard in it.")} +
                                 shownTexts(warningsOf(*recording.sound)))
                                    .join(u' ');
    }
}

void measureLoudness(std::vector<Draft>& drafts) {
    for (Draft& draft : drafts) {
        if (Recording& recording = draft.recording; recording.sound && recording.timeline)
            recording.loudness = loudnessAtBeats(recording.sound->loudness, *recording.timeline);
    }
}

} // namespace agogic::importing

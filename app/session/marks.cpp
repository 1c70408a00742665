#include "app/session/marks.h"

#include "core/document/correspondence.h"
#include "core/music/score_map.h"

#include <set>

namespace agogic::app {
namespace {

void changeIntentions(DocumentStore& document, const widgets::Scene& scene, const QString& undoText,
                      const std::function<void(Intentions&)>& edit) {
    document.edit(undoText, [&](Document& edited) { edit(edited.at(scene.recording->id).annotations.intentions); });
}

/// Makes the range one part, between two neighbours in the list.
void cutOut(std::vector<double>& starts, TimeRange seconds) {
    constexpr double sameSeconds = 0.05;
    std::erase_if(starts,
                  [&](double start) { return start > seconds.from - sameSeconds && start < seconds.to + sameSeconds; });
    starts.insert(std::ranges::lower_bound(starts, seconds.from), {seconds.from, seconds.to});
}

/// The times in `to` of the phrases that are marked in `from`, as far as it played those places.
std::vector<double> carriedPhraseStarts(const Recording& from, const Recording& to) {
    const Timeline& own = from.knownTimeline();
    const Timeline& other = to.knownTimeline();
    std::set<double> starts;
    for (const double beat : analysis::markedPhraseBeats(from)) {
        if (const auto there =
                shareScore(own, other) ? sameWrittenBeat(own, other, beat) : correspondingBeat(own, other, beat))
            starts.insert(other.secondsAt(*there));
    }
    return {starts.begin(), starts.end()};
}

void setPhraseStarts(DocumentStore& document, std::span<const RecordingPtr> recordings, const QString& undoText,
                     const std::function<std::vector<double>(const Recording&)>& startsOf) {
    document.edit(undoText, [&](Document& edited) {
        for (const RecordingPtr& recording : recordings)
            edited.at(recording->id).annotations.intentions.phraseStarts = startsOf(*recording);
    });
}

} // namespace

void changeLesson(DocumentStore& document, const Recording& recording, const QString& undoText,
                  const std::function<void(Lesson&)>& edit) {
    document.edit(undoText, [&](Document& edited) { edit(edited.at(recording.id).annotations.lesson); });
}

void overrule(DocumentStore& document, const widgets::Scene& scene, BeatRange beats,
              std::optional<models::TempoState> state) {
    changeIntentions(document, scene, Text::tr("Change of State"),
                     [&](Intentions& intentions) { intentions.overrule(secondsOf(scene.timeline, beats), state); });
}

void markSection(DocumentStore& document, const widgets::Scene& scene, BeatRange beats) {
    const std::vector<analysis::TempoSection>& shown = scene.analysis->tempo.sections;
    changeIntentions(document, scene, Text::tr("New Section"), [&](Intentions& intentions) {
        if (!intentions.sectionStarts)
            std::transform(
                shown.begin() + 1, shown.end(), std::back_inserter(intentions.sectionStarts.emplace()),
                [&](const analysis::TempoSection& section) { return scene.timeline.secondsAt(section.beats.from); });
        cutOut(*intentions.sectionStarts, secondsOf(scene.timeline, beats));
        std::erase_if(*intentions.sectionStarts, [&](double start) {
            return start <= scene.timeline.seconds().front() || start >= scene.timeline.seconds().back();
        });
    });
}

void forgetSections(DocumentStore& document, const widgets::Scene& scene) {
    changeIntentions(document, scene, Text::tr("Clearing of Sections"),
                     [](Intentions& intentions) { intentions.sectionStarts.reset(); });
}

void markPhrase(DocumentStore& document, const widgets::Scene& scene, BeatRange beats) {
    changeIntentions(document, scene, Text::tr("Marked Phrase"), [&](Intentions& intentions) {
        cutOut(intentions.phraseStarts, secondsOf(scene.timeline, beats));
    });
}

void forgetPhrases(DocumentStore& document, const widgets::Scene& scene) {
    changeIntentions(document, scene, Text::tr("Clearing of Phrases"),
                     [](Intentions& intentions) { intentions.phraseStarts.clear(); });
}

std::vector<RecordingPtr> othersOfPiece(const DocumentStore& document, const widgets::Scene& scene) {
    std::vector<RecordingPtr> others;
    for (const Entry& entry : document.entries()) {
        const Recording& other = *entry.recording;
        if (other.isAnalysable() && !other.isSameTake(*scene.recording) && areComparable(other, *scene.recording))
            others.push_back(entry.recording);
    }
    return others;
}

void sharePhrases(DocumentStore& document, const widgets::Scene& scene) {
    setPhraseStarts(document, othersOfPiece(document, scene), Text::tr("Sharing of Phrases"),
                    [&](const Recording& other) { return carriedPhraseStarts(*scene.recording, other); });
}

void forgetAllPhrases(DocumentStore& document, const widgets::Scene& scene) {
    std::vector<RecordingPtr> all = othersOfPiece(document, scene);
    all.push_back(scene.recording);
    setPhraseStarts(document, all, Text::tr("Clearing of Phrases"),
                    [](const Recording&) { return std::vector<double>(); });
}

} // namespace agogic::app

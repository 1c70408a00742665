#include "app/document/marks.h"

namespace agogic {
namespace {

void changeIntentions(Document& document, const Scene& scene, const QString& undoText,
                      const std::function<void(Intentions&)>& edit) {
    const Recording& recording = *scene.recording;
    document.change(recording.path, undoText, [&](SourceRequest& source) {
        Intentions intentions = source.corrections.intentionsOf(recording.columnName);
        edit(intentions);
        source.corrections.setIntentions(recording.columnName, intentions);
    });
}

/// Makes the range one part, between two neighbours in the list.
void cutOut(std::vector<double>& starts, TimeRange seconds) {
    constexpr double sameSeconds = 0.05;
    std::erase_if(starts,
                  [&](double start) { return start > seconds.from - sameSeconds && start < seconds.to + sameSeconds; });
    starts.insert(std::ranges::lower_bound(starts, seconds.from), {seconds.from, seconds.to});
}

} // namespace

void changeLesson(Document& document, const Recording& recording, const QString& undoText,
                  const std::function<void(Lesson&)>& edit) {
    document.change(recording.path, undoText, [&](SourceRequest& source) {
        Lesson lesson = source.corrections.lessonOf(recording.columnName);
        edit(lesson);
        source.corrections.setLesson(recording.columnName, lesson);
    });
}

void overrule(Document& document, const Scene& scene, BeatRange beats, std::optional<TempoState> state) {
    changeIntentions(document, scene, Text::tr("Change of State"),
                     [&](Intentions& intentions) { intentions.overrule(secondsOf(scene.timeline, beats), state); });
}

void markSection(Document& document, const Scene& scene, BeatRange beats) {
    const std::vector<TempoSection>& shown = scene.analysis->tempo.sections;
    changeIntentions(document, scene, Text::tr("New Section"), [&](Intentions& intentions) {
        if (!intentions.sectionStarts)
            std::transform(shown.begin() + 1, shown.end(), std::back_inserter(intentions.sectionStarts.emplace()),
                           [&](const TempoSection& section) { return scene.timeline.secondsAt(section.beats.from); });
        cutOut(*intentions.sectionStarts, secondsOf(scene.timeline, beats));
        std::erase_if(*intentions.sectionStarts, [&](double start) {
            return start <= scene.timeline.seconds().front() || start >= scene.timeline.seconds().back();
        });
    });
}

void forgetSections(Document& document, const Scene& scene) {
    changeIntentions(document, scene, Text::tr("Clearing of Sections"),
                     [](Intentions& intentions) { intentions.sectionStarts.reset(); });
}

void markPhrase(Document& document, const Scene& scene, BeatRange beats) {
    changeIntentions(document, scene, Text::tr("Marked Phrase"), [&](Intentions& intentions) {
        cutOut(intentions.phraseStarts, secondsOf(scene.timeline, beats));
    });
}

void forgetPhrases(Document& document, const Scene& scene) {
    changeIntentions(document, scene, Text::tr("Clearing of Phrases"),
                     [](Intentions& intentions) { intentions.phraseStarts.clear(); });
}

} // namespace agogic

#include "core/reports/labels.h"

#include "core/base/tolerances.h"
#include "core/formats/text/cell_values.h"

#include <QFileInfo>

namespace agogic::reports {

std::vector<formats::Label> beatLabels(const Timeline& timeline) {
    std::vector<formats::Label> labels;
    auto gap = timeline.breaks().begin();
    for (const double beat : timeline.beatGrid(1)) {
        // No beat was played within a jump, and the first after it says what happened.
        if (const Break* own = timeline.breakAt(beat + beatTolerance);
            own != nullptr && own->kind != Break::Kind::Stop && beat > own->beats.from + beatTolerance)
            continue;
        QString jump;
        for (; gap != timeline.breaks().end() && gap->beats.to < beat + beatTolerance; ++gap)
            jump = gap->kind == Break::Kind::Stop ? jump : u' ' + formats::breakName(gap->kind);
        const BarBeat place = timeline.bars().placeOf(beat);
        // After a bar that is not of whole beats, a count from the start no longer falls on them.
        const QString form = place.beat == std::floor(place.beat) ? "%1.%2" : "%1:%2";
        labels.push_back(
            {{timeline.secondsAt(beat), timeline.secondsAt(beat)}, form.arg(place.bar).arg(place.beat) + jump});
    }
    return labels;
}

std::vector<formats::Label> stateLabels(const Timeline& timeline, const analysis::TempoAnalysis& tempo) {
    std::vector<formats::Label> labels;
    for (const analysis::TempoEvent& event : tempo.events) {
        const formats::Label label{{timeline.secondsAt(event.beats.from), timeline.secondsAt(event.beats.to)},
                                   formats::stateNames()[static_cast<int>(event.state)]};
        if (!labels.empty() && labels.back().text == label.text)
            labels.back().seconds.to = label.seconds.to;
        else
            labels.push_back(label);
    }
    return labels;
}

std::vector<formats::Label> phraseLabels(const Timeline& timeline, const analysis::PhraseAnalysis& phrases) {
    std::vector<formats::Label> labels;
    for (const analysis::Phrase& phrase : phrases.phrasesAt(models::PhraseLevel::Phrase)) {
        const double seconds = timeline.secondsAt(phrases.series.edges[phrase.first]);
        labels.push_back({{seconds, seconds}, formats::phraseLabel(labels.size() + 1)});
    }
    return labels;
}

void saveLabels(const QString& path, const Recording& recording, std::span<const formats::Label> labels) {
    constexpr int usualRate = 44100;
    formats::writeLabels(path, QFileInfo(path).completeBaseName(), labels,
                         recording.sound ? recording.sound->file.sampleRate : usualRate);
}

} // namespace agogic::reports

#include "app/session/corrections.h"

namespace agogic::app {
namespace {

void changeSource(DocumentStore& document, FileId file, const QString& undoText,
                  const std::function<void(Source&)>& change) {
    if (file)
        document.edit(undoText, [&](Document& edited) { change(edited.at(file)); });
}

} // namespace

void editBeats(DocumentStore& document, const Recording& shown, const BeatEdit& edit) {
    const std::array<QString, std::variant_size_v<BeatEdit>> texts{
        Text::tr("Change of Beat"), Text::tr("Move of the Downbeat"),    Text::tr("Move of a Point"),
        Text::tr("New Point"),      Text::tr("Deletion of a Point"),     Text::tr("Taps"),
        Text::tr("Pinned Bar"),     Text::tr("Clearing of Corrections"), Text::tr("Confirmation of the Bars")};
    changeSource(document, shown.beatsFile, texts[edit.index()],
                 [&](Source& source) { applyEdit(edit, shown, source); });
}

void chooseMeter(DocumentStore& document, const Recording& recording, const MeterChoice& change) {
    changeSource(document, recording.meterFile, Text::tr("Change of Metre"),
                 [&](Source& source) { applyMeter(change, recording, source); });
}

void setIgnoresScores(DocumentStore& document, const Recording& take, bool ignores) {
    changeSource(document, take.file, Text::tr("Choice of Score"),
                 [&](Source& source) { source.corrections.ignoresScores = ignores; });
}

void setCredit(DocumentStore& document, const Recording& recording, const formats::Credit& credit) {
    document.edit(Text::tr("Change of Name or Year"), [&](Document& edited) { edited.credit(recording.id, credit); });
}

void setExcluded(DocumentStore& document, const Recording& recording, bool isExcluded) {
    document.edit(Text::tr("Choice of Recordings"),
                  [&](Document& edited) { edited.at(recording.id).annotations.isExcluded = isExcluded; });
}

bool canStandIn(const DocumentStore& document, const Recording& recording) {
    const Source* source = document.state().find(recording.file);
    return source != nullptr && source->isPerformance();
}

void setStandsIn(DocumentStore& document, const Recording& take, bool standsIn) {
    changeSource(document, take.file, Text::tr("Choice of Score"), [&](Source& source) {
        source.role = standsIn ? SourceRole::Score : SourceRole::Detect;
        source.isNew = true;
    });
}

std::vector<double> pinnedSecondsOf(const DocumentStore& document, const Recording& recording) {
    std::vector<double> seconds;
    const Source* source = document.state().find(recording.beatsFile);
    if (source != nullptr && recording.beatOrigin == BeatOrigin::Estimated)
        std::ranges::transform(source->corrections.beats.pins, std::back_inserter(seconds),
                               &align::PinnedBeat::seconds);
    else if (source != nullptr)
        std::ranges::transform(source->corrections.pinsOf(recording.pinKey).pinned, std::back_inserter(seconds),
                               &TimingPoint::seconds);
    return seconds;
}

bool isChosenAsScore(const DocumentStore& document, const Recording& recording) {
    const Source* source = document.state().find(recording.file);
    return source != nullptr && source->isScore();
}

} // namespace agogic::app

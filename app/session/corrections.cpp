#include "app/session/corrections.h"

namespace agogic {

void editBeats(Document& document, const Recording& shown, const BeatEdit& edit) {
    const std::array<QString, std::variant_size_v<BeatEdit>> texts{
        Text::tr("Change of Beat"), Text::tr("Move of the Downbeat"),    Text::tr("Move of a Point"),
        Text::tr("New Point"),      Text::tr("Deletion of a Point"),     Text::tr("Taps"),
        Text::tr("Pinned Bar"),     Text::tr("Clearing of Corrections"), Text::tr("Confirmation of the Bars")};
    document.change(shown.beatsPath, texts[edit.index()],
                    [&](SourceRequest& source) { applyEdit(edit, shown, source); });
}

void chooseMeter(Document& document, const Recording& recording, const MeterChoice& change) {
    document.change(recording.meterPath, Text::tr("Change of Metre"),
                    [&](SourceRequest& source) { applyMeter(change, recording, source); });
}

void setIgnoresScores(Document& document, const Recording& take, bool ignores) {
    document.change(take.path, Text::tr("Choice of Score"),
                    [&](SourceRequest& source) { source.corrections.ignoresScores = ignores; });
}

void setCredit(Document& document, const Recording& recording, const Credit& credit) {
    document.change(recording.path, Text::tr("Change of Name or Year"),
                    [&](SourceRequest& source) { source.corrections.credits[recording.columnName] = credit; });
}

void setExcluded(Document& document, const Recording& recording, bool isExcluded) {
    document.change(recording.path, Text::tr("Choice of Recordings"), [&](SourceRequest& source) {
        if (isExcluded)
            source.corrections.excluded.insert(recording.columnName);
        else
            source.corrections.excluded.erase(recording.columnName);
    });
}

bool canStandIn(const Document& document, const Recording& recording) {
    const Source* source = document.sourceAt(recording.path);
    return source != nullptr && source->isPerformance();
}

void setStandsIn(Document& document, const Recording& take, bool standsIn) {
    document.change(take.path, Text::tr("Choice of Score"),
                    [&](SourceRequest& source) { source.role = standsIn ? SourceRole::Score : SourceRole::Detect; });
}

std::vector<double> pinnedSecondsOf(const Document& document, const Recording& recording) {
    std::vector<double> seconds;
    const Source* source = document.sourceAt(recording.beatsPath);
    if (source != nullptr && recording.beatOrigin == BeatOrigin::Estimated)
        std::ranges::transform(source->corrections.beats.pins, std::back_inserter(seconds), &PinnedBeat::seconds);
    else if (source != nullptr)
        std::ranges::transform(source->corrections.pinsOf(recording.pinKey).pinned, std::back_inserter(seconds),
                               &TimingPoint::seconds);
    return seconds;
}

} // namespace agogic

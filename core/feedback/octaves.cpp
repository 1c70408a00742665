#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/feedback/finders.h"
#include "core/feedback/places.h"

#include <algorithm>
#include <map>

namespace agogic::feedback {

analysis::Findings findOctaveErrors(const Recording& recording) {
    // A teacher names it before any slip, and the longer it goes on, the sooner.
    constexpr double leastWeight = 1.5;
    constexpr double mostWeight = 2.8;
    constexpr double weightOfNote = 0.05;
    if (!recording.alignment || !recording.isOfKeyboard())
        return {};
    std::map<std::pair<Hand, int>, std::vector<OctaveError>> causes;
    for (const OctaveError& error : recording.alignment->octaveErrors)
        causes[{error.hand, error.octaves}].push_back(error);
    analysis::Findings findings;
    for (const auto& [cause, errors] : causes) {
        static const std::array hands{"either", "right", "left"};
        std::vector<BeatRange> places;
        double count = 0;
        for (const OctaveError& error : errors) {
            places.push_back(barsOfNotes(recording.knownTimeline(), error.seconds));
            count += static_cast<double>(error.noteCount);
        }
        findings.push_back(placedAt(
            {.kind = FindingKind::Octave,
             .text = octaveErrorText(errors.front()),
             .weight = std::min(leastWeight + weightOfNote * count, mostWeight),
             .size = count,
             .cause = QStringLiteral("%1:%2").arg(hands[static_cast<std::size_t>(cause.first)]).arg(cause.second),
             .advice = Message::tr("Check the clef and any 8va sign, and find the first note from middle C.")},
            places));
    }
    return findings;
}

} // namespace agogic::feedback

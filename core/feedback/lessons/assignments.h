#pragma once

#include "core/feedback/review.h"

namespace agogic::feedback {

/// What the teacher asked for at one lesson, and what became of it in a later take.
struct Assignment {
    /// `Partly` is for a comment on bars that had several faults, of which some have lessened and some have not.
    enum class Outcome { Done, Better, NotYet, Unjudged, Partly };

    /// The take that it was said of, and the place there.
    analysis::AnalysisPtr origin;
    BeatRange originBeats;
    /// The same bars in the later take; none if that did not play them.
    std::optional<BeatRange> beats;
    /// "Bars 9 to 12"
    Message place;
    Message text;
    Outcome outcome = Outcome::Unjudged;
    /// What was found there then and now, or why it cannot be judged.
    Message evidence;
};

/// From the last lesson at which the teacher said anything: its comments, and the findings that the teacher reworded,
/// advised on or ticked, and its target tempo. `earlier` has the oldest take first, and `open` holds any reference.
[[nodiscard]] std::vector<Assignment> assignmentsFor(const analysis::Analysis& take,
                                                     std::span<const analysis::AnalysisPtr> earlier,
                                                     std::span<const RecordingPtr> open = {});

/// "Not yet"
[[nodiscard]] Message outcomeText(Assignment::Outcome outcome);
/// "From the lesson of 1 March 2026". There must be an assignment.
[[nodiscard]] QString assignmentsHeading(std::span<const Assignment> assignments);
/// How they are judged, for those who read the outcomes.
[[nodiscard]] QString assignmentsCaveat();

} // namespace agogic::feedback

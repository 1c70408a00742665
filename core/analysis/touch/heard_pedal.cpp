#include "core/analysis/touch/heard_pedal.h"

#include "core/music/pedal.h"

#include <algorithm>
#include <set>

namespace agogic::analysis {
namespace {

/// A finger's legato and a room's reverberation both carry a note so far past its written end.
constexpr double overlapSeconds = 0.15;

/// When a note begins or ceases to ring beyond that.
struct RingingEdge {
    double seconds = 0;
    double writtenEnd = 0;
    bool begins = false;
};

std::vector<RingingEdge> ringingEdgesOf(const Recording& recording) {
    constexpr int firstUndamped = 89;
    const Timeline& timeline = *recording.timeline;
    std::vector<RingingEdge> edges;
    for (const AlignedNote& note : recording.alignment->notes) {
        if (note.label != NoteLabel::Matched || !note.hasHeardEnd || note.written->isGrace ||
            note.written->pitch >= firstUndamped)
            continue;
        const Note& key = recording.performance->notes[*note.played];
        const double due =
            timeline.secondsAt(timeline.beatAt(key.start) + note.written->length / note.written->bar.quartersPerBeat);
        if (key.end > due + overlapSeconds)
            edges.insert(edges.end(), {{due + overlapSeconds, due, true}, {key.end, due, false}});
    }
    std::ranges::sort(edges, {}, &RingingEdge::seconds);
    return edges;
}

} // namespace

std::vector<TimeRange> heardPedalOf(const Recording& recording) {
    constexpr std::size_t fewestNotes = 2;
    constexpr double leastSeconds = 0.2;
    // The pedal must be down before the key that it holds comes up.
    constexpr double catchSeconds = 0.1;
    if (!recording.hasEstimatedVelocities() || !recording.hasAlignedNotes())
        return {};
    std::vector<TimeRange> spans;
    std::multiset<double> writtenEnds;
    double since = 0;
    double pressed = 0;
    for (const RingingEdge& edge : ringingEdgesOf(recording)) {
        if (edge.begins) {
            writtenEnds.insert(edge.writtenEnd);
            if (writtenEnds.size() == fewestNotes) {
                since = edge.seconds;
                pressed = *writtenEnds.begin() - catchSeconds;
            }
            continue;
        }
        if (writtenEnds.size() == fewestNotes && edge.seconds - since >= leastSeconds) {
            // A note that has rung on since the last span shows that the pedal never came up.
            if (spans.empty() || pressed > spans.back().to)
                spans.push_back({pressed, edge.seconds});
            spans.back().to = edge.seconds;
        }
        writtenEnds.erase(writtenEnds.find(edge.writtenEnd));
    }
    return spans;
}

std::vector<TimeRange> knownPedalOf(const Recording& recording) {
    return recording.hasVelocities() ? pedalSpansOf(*recording.performance) : heardPedalOf(recording);
}

} // namespace agogic::analysis

#include "core/align/live/live_trace.h"

#include "core/base/tolerances.h"
#include "core/music/route_layout.h"
#include "core/music/unfolding.h"

#include <algorithm>
#include <utility>

namespace agogic::align {

MeasureTempi measureTempiOf(const Notation& notation, const Timeline& timeline) {
    const RouteLayout page(notation, writtenOrder(notation));
    MeasureTempi tempi;
    for (const PlayedMeasure& played : timeline.scoreMap().measures) {
        const std::size_t measure = page.stepAt(played.writtenPlace);
        const double beatQuarters = notation[measure].meter.quartersPerBeat();
        const double start = timeline.bars().quartersAt(played.startBeat);
        std::vector<TempoPoint> points;
        for (int beat = 0; beat * beatQuarters < played.quarters - positionTolerance; ++beat) {
            const double quarters = start + beat * beatQuarters;
            const BeatRange beats{timeline.bars().beatAtQuarters(quarters - tempoBeats * beatQuarters),
                                  timeline.bars().beatAtQuarters(quarters)};
            const bool isBroken = std::ranges::any_of(timeline.breaks(), [&](const Break& gap) {
                return gap.beats.from < beats.to && beats.from < gap.beats.to;
            });
            if (!isBroken && beats.from > timeline.span().from - beatInset && beats.to < timeline.span().to + beatInset)
                points.push_back({beat * beatQuarters,
                                  60 * tempoBeats / (timeline.secondsAt(beats.to) - timeline.secondsAt(beats.from))});
        }
        if (!points.empty())
            tempi[measure] = std::move(points);
    }
    return tempi;
}

double afterLongestGap(const std::deque<double>& seconds) {
    double longest = 0;
    double after = seconds.back();
    for (std::size_t index = 1; index < seconds.size(); ++index) {
        if (const double gap = seconds[index] - seconds[index - 1]; gap > longest) {
            longest = gap;
            after = seconds[index];
        }
    }
    return after;
}

void LiveTrace::push(const FollowedNote& note) {
    recent_.push_back(note.seconds);
    if (recent_.size() > notesToNoticeJump)
        recent_.pop_front();
    const bool isElsewhere = note.place ? note.move == FollowedNote::Move::Jumped : measure_.has_value();
    if (isElsewhere) {
        // The first notes at the new place were wrong only for the old one.
        std::erase_if(wrongNotes_,
                      [since = afterLongestGap(recent_)](const FollowedNote& each) { return each.seconds >= since; });
        tempo_.reset();
        measure_.reset();
    }
    if (!note.place)
        return;
    const ScorePlace& place = *note.place;
    if (note.move != FollowedNote::Move::Stayed) {
        std::erase_if(tempi_[place.measure], [&](const TempoPoint& point) {
            return measure_ != place.measure || point.offset > place.offset - positionTolerance;
        });
        if (std::exchange(measure_, place.measure) != place.measure)
            std::erase_if(wrongNotes_, [&](const FollowedNote& each) {
                return each.place->measure == place.measure && each.place->offset > place.offset - positionTolerance;
            });
    }
    if (note.tempo) {
        tempi_[place.measure].push_back({place.offset, *note.tempo});
        tempo_ = note.tempo;
    }
    if (note.isWrong)
        wrongNotes_.push_back(note);
}

} // namespace agogic::align

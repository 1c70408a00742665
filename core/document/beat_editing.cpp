#include "core/document/beat_editing.h"

#include "core/align/beats/beat_edits.h"
#include "core/align/beats/beat_times.h"

#include "core/base/tolerances.h"
#include <cmath>

namespace agogic {
inline namespace document {
namespace {

using namespace edits;

class Editor {
public:
    Editor(const Recording& shown, SourceRequest& source)
        : shown_(shown), source_(source), beats_(source.corrections.beats),
          // Only an aligned take's pins are places in a score.
          timeline_(shown.beatOrigin == BeatOrigin::Score ? shown.knownTimeline()
                                                          : shown.knownTimeline().withScoreMap({})),
          found_{{timeline_.seconds().begin(), timeline_.seconds().end()},
                 timeline_.openingBar().meter,
                 static_cast<std::size_t>(std::lround(timeline_.pickupBeats()))} {}

    void operator()(ScaleBeat edit) {
        takeOverPickup();
        beats_ = align::withRate(beats_, found_, edit.factor);
    }

    void operator()(MoveDownbeat edit) {
        takeOverPickup();
        beats_ = align::withDownbeatMoved(beats_, found_, edit.beats);
    }

    void operator()(MovePoint edit) {
        checkTimes({edit.fromSeconds, edit.toSeconds});
        const std::size_t onset = onsetNearest(timeline_, edit.fromSeconds);
        if (isEstimated())
            beats_ = align::withBeatMoved(beats_, found_, onset, edit.toSeconds);
        else
            pins() = withBeatPinned(pins(), timeline_, timeline_.beats()[onset], edit.toSeconds);
    }

    void operator()(AddPoint edit) {
        checkTimes({edit.seconds});
        if (isEstimated())
            beats_ = align::withBeatAdded(beats_, found_, edit.seconds);
        else
            pins() = withBeatPinned(pins(), timeline_, freeBeatAt(edit.seconds), edit.seconds);
    }

    void operator()(RemovePoint edit) {
        checkTimes({edit.seconds});
        const std::size_t onset = onsetNearest(timeline_, edit.seconds);
        if (isEstimated())
            beats_ = align::withBeatRemoved(beats_, found_, onset);
        else
            pins() = withOnsetRemoved(pins(), timeline_, onset);
    }

    void operator()(const Taps& edit) {
        constexpr double reachSeconds = 0.11;
        constexpr double bounceSeconds = 0.08;
        checkTimes(edit.seconds);
        std::vector<double> taps;
        for (const double tap : edit.seconds) {
            const double snapped = snappedToPlaying(shown_, tap, reachSeconds);
            if (taps.empty() || snapped > taps.back() + bounceSeconds)
                taps.push_back(snapped);
        }
        if (isEstimated())
            beats_ = align::withTaps(beats_, found_, taps);
        else
            pins() = withTapsPinned(pins(), timeline_, taps);
    }

    void operator()(PinBar edit) {
        if (shown_.beatOrigin != BeatOrigin::Score || shown_.referencePath.isEmpty())
            throw shown_.error(Text::tr("only a take that is aligned to a score can be pinned to a bar."));
        checkTimes({edit.seconds});
        const auto& places = shown_.alignment->barPlaces;
        const auto isMeant = [&](const auto& each) {
            return each.first.second == edit.bar && (edit.movement == 0 || each.first.first == edit.movement);
        };
        const auto place = std::ranges::find_if(places, isMeant);
        if (place == places.end())
            throw shown_.error(Text::tr("its score has no bar %1.")
                                   .arg(edit.movement == 0 ? QString::number(edit.bar)
                                                           : QStringLiteral("%1/%2").arg(edit.movement).arg(edit.bar)));
        std::vector<TimingPoint>& pinned = pins().pinned;
        std::erase_if(pinned, [&](const TimingPoint& pin) { return std::abs(pin.seconds - edit.seconds) < 0.1; });
        pinned.insert(std::ranges::upper_bound(pinned, edit.seconds, {}, &TimingPoint::seconds),
                      {place->second, edit.seconds});
    }

    void operator()(ClearCorrections /*edit*/) {
        if (isEstimated())
            beats_ = {};
        else
            source_.corrections.pins.erase(shown_.pinKey);
    }

    void operator()(ConfirmBars /*edit*/) {
        if (!isEstimated() || !shown_.estimate)
            throw shown_.error(
                Text::tr("its beats come from a file or a score, so there are no estimated bars to confirm."));
        if (shown_.estimate->hasRestart())
            throw shown_.error(Text::tr(
                "its bars are counted on through a restart, so they cannot be the printed ones. Give it its score."));
        takeOverPickup();
        source_.meter.meter = found_.meter;
        beats_.beatsAMinute = shown_.estimate->beatsAMinute;
        beats_ = align::withDownbeatMoved(beats_, found_, 0);
    }

private:
    [[nodiscard]] bool isEstimated() const { return shown_.beatOrigin == BeatOrigin::Estimated; }
    TimingPins& pins() { return source_.corrections.pins[shown_.pinKey]; }

    /// A point may lie a beat or two outside the playing.
    void checkTimes(const std::vector<double>& times) const {
        constexpr double spareBeats = 2;
        const TimeRange played = shown_.performance ? shown_.playedRange() : TimeRange{0, -1};
        const double first = std::min(timeline_.secondsAt(timeline_.span().from - spareBeats), played.from);
        const double last = std::max<double>({timeline_.secondsAt(timeline_.span().to + spareBeats), played.to + 1,
                                              shown_.sound ? shown_.sound->seconds : 0});
        for (const double seconds : times) {
            if (seconds < std::min(first, 0.0) || seconds > last)
                throw shown_.error(Text::tr("%1 s is outside the recording.").arg(seconds));
        }
    }

    /// A pickup is a count of beats, which would overrule the edit; the downbeat's time is kept instead.
    void takeOverPickup() {
        if (!isEstimated())
            throw shown_.error(Text::tr("its beats come from a file or a score, so their size and the downbeat are set "
                                        "by the metre and the pickup."));
        if (std::exchange(source_.meter.pickupBeats, std::nullopt))
            beats_ = align::withDownbeatMoved(beats_, found_, 0);
    }

    /// The plainest place in the bar, between the onsets on either side.
    [[nodiscard]] double freeBeatAt(double seconds) const {
        const double beat = timeline_.beatAt(seconds);
        const double barStart = timeline_.bars().startOf(timeline_.bars().indexAt(beat));
        const bool inThirds = timeline_.bars().barAt(beat).meter.isCompound();
        for (const double parts : {1, inThirds ? 3 : 2, inThirds ? 6 : 4, 12, 48}) {
            const double place = barStart + std::round((beat - barStart) * parts) / parts;
            const auto next = std::ranges::lower_bound(timeline_.beats(), std::min(place, beat) - placeTolerance);
            if (next == timeline_.beats().end() || *next > std::max(place, beat) + placeTolerance)
                return place;
        }
        return beat;
    }

    const Recording& shown_;
    SourceRequest& source_;
    align::BeatCorrections& beats_;
    Timeline timeline_;
    align::FoundBeats found_;
};

} // namespace

void applyEdit(const BeatEdit& edit, const Recording& shown, SourceRequest& source) {
    align::BeatCorrections& beats = source.corrections.beats;
    const bool isLevelOfMeter = shown.estimate && source.meter.meter && !beats.needsItsLevel();
    std::visit(Editor(shown, source), edit);
    // The metre chose the size of the beats that were edited, and has no say once there are such corrections.
    if (isLevelOfMeter && beats.needsItsLevel() && !beats.beatsAMinute)
        beats.beatsAMinute = shown.estimate->beatsAMinute;
}

void applyMeter(const MeterChoice& change, const Recording& shown, SourceRequest& source) {
    if (change.meter && shown.estimate && change.meter != source.meter.meter) {
        align::BeatCorrections& beats = source.corrections.beats;
        const Meter old = shown.knownTimeline().openingBar().meter;
        beats = align::withMeter(beats, old, *change.meter);
        // Otherwise the corrections would apply to beats that the new metre may change.
        if (beats.needsItsLevel())
            beats.beatsAMinute = shown.estimate->beatsAMinute * std::exchange(beats.rate, 1);
        // It is a count of the old metre's beats.
        source.meter.pickupBeats = old == change.meter ? source.meter.pickupBeats : std::nullopt;
    }
    source.meter = {change.meter ? change.meter : source.meter.meter,
                    change.pickupBeats ? change.pickupBeats : source.meter.pickupBeats};
}

double snappedToPlaying(const Recording& recording, double seconds, double reachSeconds) {
    // Notes that a score has lent would only pull it back to where the beats were.
    if (!recording.hasOwnNotes())
        return seconds;
    return align::snappedToNote(recording.sound ? recording.sound->notes : *recording.performance, seconds,
                                reachSeconds);
}

std::size_t onsetNearest(const Timeline& timeline, double seconds) {
    return align::beats::nearestBeat(timeline.seconds(), seconds);
}

} // namespace document
} // namespace agogic

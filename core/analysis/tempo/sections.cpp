#include "core/analysis/tempo/sections.h"

#include "core/align/beats/beat_times.h"
#include "core/models/tempo/tempo_sections.h"

#include "core/base/tolerances.h"
#include <QRegularExpression>

namespace agogic::analysis {
namespace {

using Events = std::vector<std::size_t>;

/// "Allegro" and "Tempo I" name a tempo. A ritardando, and the "a tempo" that ends it, only bend one.
bool isHeading(const Marking& marking) {
    static const QRegularExpression passing(
        QStringLiteral(R"(\b(rit\b|ritard|riten|rall|allarg|accel|string|strett|rubato|calando|smorz|slent|retenu|)"
                       R"((a|in) tempo(?! *(i\b|1|primo))))"),
        QRegularExpression::CaseInsensitiveOption);
    return marking.kind == Marking::Kind::Tempo && !QString::fromStdString(marking.text).contains(passing);
}

std::vector<double> headingSecondsOf(const Recording& recording) {
    std::vector<double> seconds;
    for (const TimedMarking& timed :
         recording.alignment ? recording.alignment->markings : std::vector<TimedMarking>()) {
        if (isHeading(timed.marking))
            seconds.push_back(timed.seconds.from);
    }
    return seconds;
}

/// When each movement but the first begins.
std::vector<double> movementSecondsOf(const Timeline& timeline) {
    std::vector<double> seconds;
    for (const Break& gap : timeline.breaks()) {
        if (timeline.partsMovements(gap))
            seconds.push_back(timeline.secondsAt(gap.beats.to));
    }
    return seconds;
}

Events eventsAt(const std::vector<double>& seconds, const Timeline& timeline, std::span<const double> beats) {
    Events events(seconds.size());
    std::ranges::transform(seconds, events.begin(),
                           [&](double time) { return align::beats::nearestBeat(beats, timeline.beatAt(time)); });
    return events;
}

/// A change of tempo is seldom placed more finely than that.
Events onBarLines(Events events, const BarGrid& bars, std::span<const double> beats) {
    for (std::size_t& event : events) {
        const double halfBar = bars.barAt(beats[event]).beats / 2;
        event = align::beats::nearestBeat(beats, bars.startOf(bars.indexAt(beats[event] + halfBar)));
    }
    return events;
}

/// Of the events that lie about one change, only the clearest stays.
Events oneForEachChange(const Events& steps, const Events& taken, const models::TempoSeries& series) {
    constexpr double leastBarsApart = 6;
    std::vector<double> places{0};
    for (const double length : series.lengths)
        places.push_back(places.back() + length);
    Events kept;
    for (const std::size_t step : steps) {
        const auto isNear = [&](std::size_t other) {
            return std::abs(places[other] - places[step]) < leastBarsApart - beatTolerance;
        };
        if (std::ranges::none_of(kept, isNear) && std::ranges::none_of(taken, isNear))
            kept.push_back(step);
    }
    return kept;
}

} // namespace

std::vector<SectionStart> chooseSections(const Recording& recording, const models::TempoSeries& series,
                                         std::span<const double> beats, const ModelSettings& settings,
                                         Messages& warnings) {
    using enum SectionChoice;
    const Timeline& timeline = recording.knownTimeline();
    Events starts;
    std::map<std::size_t, SectionOrigin> origins{{0, SectionOrigin::Start}};
    const auto add = [&](const Events& candidates, SectionOrigin origin, std::size_t fewestEvents) {
        models::addSectionStarts(starts, candidates, beats.size(), fewestEvents);
        for (const std::size_t start : starts)
            origins.try_emplace(start, origin);
    };
    SectionChoice choice = settings.tempo.sections;
    if (recording.intentions.sectionStarts || (choice == Automatic && settings.priors == Priors::Paper))
        choice = None;
    if (recording.intentions.sectionStarts) {
        Events drawn = eventsAt(*recording.intentions.sectionStarts, timeline, beats);
        std::erase(drawn, 0);
        add(drawn, SectionOrigin::Drawn, models::fewestNamedEvents);
        if (starts.size() < drawn.size())
            warnings.push_back(Message::tr("A section needs %1 onsets, so a shorter one was joined to its neighbour.")
                                   .arg(models::fewestNamedEvents));
    }
    if (choice == Automatic || choice == Marks) {
        add(eventsAt(movementSecondsOf(timeline), timeline, beats), SectionOrigin::Mark, models::fewestNamedEvents);
        Events marked = eventsAt(headingSecondsOf(recording), timeline, beats);
        if (choice == Marks && marked.empty() && starts.empty())
            warnings.push_back(
                Message::tr("Sections by tempo marks need a take that is aligned to a MusicXML, MEI or kern score with "
                            "such marks, so it was fitted as one."));
        std::ranges::sort(marked);
        add(choice == Marks ? marked : models::heededMarks(series, marked), SectionOrigin::Mark,
            models::fewestNamedEvents);
    }
    if (choice == Automatic || choice == Found)
        add(oneForEachChange(onBarLines(models::findTempoSteps(series), timeline.bars(), beats), starts, series),
            SectionOrigin::Found, models::fewestSectionEvents);

    std::vector<SectionStart> sections;
    sections.reserve(origins.size());
    for (const auto& [event, origin] : origins)
        sections.push_back({event, origin});
    return sections;
}

} // namespace agogic::analysis

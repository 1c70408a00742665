#include "core/analysis/findings.h"

#include "core/analysis/wording.h"
#include "core/support/statistics.h"

#include <cmath>

namespace agogic {
namespace {

/// Events in a row that are all slowing, all speeding, or all at one steady tempo.
struct Passage {
    TempoState state;
    BeatRange beats;
    /// Without stresses and pauses.
    std::vector<double> tempi;
};

std::vector<Passage> passagesOf(const TempoAnalysis& tempo) {
    std::vector<Passage> passages;
    for (std::size_t section = 0; const TempoEvent& event : tempo.events) {
        if (event.isBreak)
            continue;
        const TempoState state = isRamp(event.state) ? event.state : TempoState::Steady;
        if (std::exchange(section, event.section) != event.section || passages.empty() ||
            passages.back().state != state)
            passages.push_back({state, event.beats, {}});
        passages.back().beats.to = event.beats.to;
        if (event.state != TempoState::Stress && !event.isPause)
            passages.back().tempi.push_back(event.smoothed);
    }
    std::erase_if(passages, [](const Passage& passage) { return passage.tempi.empty(); });
    return passages;
}

bool differAudibly(double a, double b, double share) {
    return std::max(a, b) > (1 + share) * std::min(a, b);
}

/// A ramp of two events is mostly the route to the next tempo, unless it goes well past that too.
bool isGesture(const Passage& ramp, double from, const Passage* next) {
    constexpr std::size_t fewestEvents = 3;
    constexpr double audibleRamp = 0.1;
    constexpr double strikingRamp = 0.25;
    const double to = ramp.tempi.back();
    if (ramp.tempi.size() >= fewestEvents)
        return differAudibly(from, to, audibleRamp);
    const double after = next != nullptr ? next->tempi.back() : from;
    return differAudibly(from, to, strikingRamp) && differAudibly(after, to, strikingRamp) &&
           (to < from) == (to < after);
}

QString between(const QString& text, double from, double to) {
    return text.arg(std::lround(from)).arg(std::lround(to));
}

} // namespace

std::vector<Finding> findTempoChanges(const TempoAnalysis& tempo) {
    constexpr double audibleStep = 0.12;
    constexpr std::size_t fewestSettledEvents = 8;

    std::vector<Finding> findings;
    double reached = 0;
    double settled = 0;
    double announced = 0;
    const std::vector<Passage> passages = passagesOf(tempo);
    for (const Passage& passage : passages) {
        const double from = reached > 0 ? reached : passage.tempi.front();
        reached = passage.tempi.back();
        if (isRamp(passage.state) && isGesture(passage, from, &passage == &passages.back() ? nullptr : &passage + 1)) {
            const bool slows = reached < from;
            findings.push_back({slows ? Finding::Kind::Slowing : Finding::Kind::Speeding, passage.beats,
                                between(slows ? Text::tr("Slows from %1 to %2") : Text::tr("Presses on from %1 to %2"),
                                        from, reached)});
            announced = reached;
        } else if (!isRamp(passage.state) && passage.tempi.size() >= fewestSettledEvents) {
            if (settled > 0 && differAudibly(settled, reached, audibleStep) &&
                differAudibly(announced, reached, audibleStep)) {
                const double bar = tempo.smoothedTimeline.bars().barAt(passage.beats.from).beats;
                findings.push_back({Finding::Kind::NewTempo,
                                    {passage.beats.from, std::min(passage.beats.to, passage.beats.from + bar)},
                                    between(Text::tr("New tempo: %2 (was %1)"), settled, reached)});
            }
            settled = announced = reached;
        }
    }
    for (const TempoEvent& event : tempo.events) {
        // One long sixteenth in a fast run is not worth a word.
        constexpr double leastSeconds = 0.5;
        if (const double seconds = 60 * event.beats.length() / event.tempo; event.isPause && seconds >= leastSeconds)
            findings.push_back(
                {Finding::Kind::Pause, event.beats, Text::tr("Holds for %1 seconds").arg(seconds, 0, 'f', 1)});
    }
    for (const Break& each : tempo.smoothedTimeline.breaks())
        findings.push_back(
            {Finding::Kind::Break, {each.beats.from, each.beats.from + 0.01}, breakText(tempo.smoothedTimeline, each)});
    std::ranges::stable_sort(findings, {}, [](const Finding& finding) { return finding.beats.from; });
    return findings;
}

} // namespace agogic

#include "core/analysis/timing/timing.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"

namespace agogic::analysis {
namespace {

using enum FindingKind;

/// The smoothed tempo goes one way, at once or over some bars.
struct Move {
    BeatRange beats;
    double from = 0;
    double to = 0;
    /// For how many beats it then stays.
    double heldBeats = 0;

    [[nodiscard]] double change() const { return std::log(to / from); }
};

/// A ramp is often only the model's route to a new tempo, and a gradual change may come as steps. So moves that go the
/// same way in close succession are one.
std::vector<Move> movesOf(const Pulse& pulse) {
    constexpr double leastChange = 0.004;
    constexpr double mostBarsApart = 1.5;
    constexpr double rounding = 1e-9;
    std::vector<Move> moves;
    const TempoEvent* before = nullptr;
    for (const TempoEvent& event : pulse.tempo().steps) {
        if (!event.isInTempo() || event.state == models::TempoState::Stress || event.smoothed <= 0)
            continue;
        const double from = before != nullptr ? before->smoothed : event.smoothed;
        before = &event;
        const Move move{event.beats, from, event.smoothed};
        if (std::abs(move.change()) < leastChange && !models::isRamp(event.state)) {
            if (!moves.empty())
                moves.back().heldBeats += event.beats.length();
        } else if (!moves.empty() && moves.back().change() * move.change() > -rounding &&
                   moves.back().heldBeats <= mostBarsApart * pulse.barBeatsAt(event.beats.from)) {
            moves.back() = {{moves.back().beats.from, event.beats.to}, moves.back().from, event.smoothed};
        } else {
            moves.push_back(move);
        }
    }
    return moves;
}

/// A move that nobody would hear does not end the stay of the one before.
std::vector<Move> withoutWobbles(const std::vector<Move>& moves) {
    constexpr double wobble = 0.035;
    std::vector<Move> kept;
    for (const Move& move : moves) {
        if (!kept.empty() && std::abs(move.change()) < wobble && std::abs(std::log(move.to / kept.back().to)) < wobble)
            kept.back().heldBeats += move.beats.length() + move.heldBeats;
        else
            kept.push_back(move);
    }
    return kept;
}

/// The model may take a ramp to a tempo that the player went to at once. Gives the beat of a step that fits the played
/// tempi better than a ramp does, or else an empty range.
BeatRange stepWithin(const Pulse& pulse, const Move& move) {
    const TempoEvent* first = &pulse.tempo().stepAt(move.beats.from + beatInset);
    const std::span<const TempoEvent> events(first, &pulse.tempo().stepAt(move.beats.to - beatInset) + 1);
    const auto misfit = [&](const auto& shareAt) {
        double sum = 0;
        for (const TempoEvent& event : events)
            sum += std::abs(std::log(event.tempo / move.from) - move.change() * shareAt(event));
        return sum;
    };
    double least =
        misfit([&](const TempoEvent& event) { return (event.beats.to - move.beats.from) / move.beats.length(); });
    BeatRange best;
    for (const TempoEvent& step : events) {
        if (const double own = misfit([&](const TempoEvent& event) { return &event >= &step ? 1.0 : 0.0; });
            own < least) {
            least = own;
            best = step.beats;
        }
    }
    return best;
}

/// The model may explain a single wait by a ramp, or carry a ramp further than the player did.
bool showsInPlaying(const Pulse& pulse, const Move& move, bool isStep) {
    const double bar = pulse.barBeatsAt(move.beats.from);
    const double end = move.beats.to;
    const std::optional<double> before = pulse.tempoOver({move.beats.from - (isStep ? 2 : 1) * bar, move.beats.from});
    const std::optional<double> after =
        pulse.tempoOver(isStep ? BeatRange{end, end + 2 * bar} : BeatRange{end - move.beats.length() / 3, end});
    return after && std::log(*after / before.value_or(move.from)) / move.change() > 0.5;
}

const TempoMark* markFor(const Timing& timing, const Finding& finding, bool slows) {
    using Sense = TempoMark::Sense;
    constexpr double barsInForce = 4;
    const double bar = timing.pulse.barBeatsAt(finding.beats.from);
    const TempoMark* found = nullptr;
    for (const TempoMark& mark : timing.marks) {
        const bool bends = mark.sense == (slows ? Sense::Slower : Sense::Faster) || mark.sense == Sense::Free;
        const double early = (finding.beats.from - mark.beats.from) / bar;
        if (mark.beats.from > finding.beats.to + (finding.kind == TempoChange ? bar : 0.01))
            break;
        // A new tempo may be reached by a ramp, but "a tempo" asks for no slowing after it.
        const bool isNewTempo =
            mark.sense == Sense::Other && early <= 1 && (finding.kind == TempoChange || !mark.isReturn());
        const bool fits = isNewTempo || (mark.sense == Sense::Fermata && slows && early <= 0);
        if ((bends && early <= barsInForce) || (fits && found == nullptr))
            found = &mark;
        else if (mark.sense == Sense::Other && early > 1)
            found = nullptr;
    }
    return found;
}

void sayWhetherMarked(const Timing& timing, Finding& finding, bool slows) {
    constexpr double expectedShare = 0.35;
    const double close = timing.recording.knownTimeline().closeAfter(finding.beats.from);
    const double end = std::min<double>(timing.pulse.span().to, close);
    const TempoMark* mark = markFor(timing, finding, slows);
    const bool closes = slows && finding.beats.to >= end - 2 * timing.pulse.barBeatsAt(end);
    if (mark != nullptr && mark->sense == TempoMark::Sense::Fermata)
        finding.text = Message::tr("%1, into the fermata").arg(finding.text);
    else if (mark != nullptr)
        finding.text = Message::tr("%1, where the score has “%2”").arg(finding.text).arg(mark->text);
    else if (closes && close < timing.recording.knownTimeline().span().to)
        finding.text = Message::tr("%1, as the movement ends").arg(finding.text);
    else if (closes)
        finding.text = Message::tr("%1, as the take ends").arg(finding.text);
    else if (timing.hasMarkedScore())
        finding.text = Message::tr("%1; not marked").arg(finding.text);
    finding.isExpected = mark != nullptr || closes;
    finding.weight *= finding.isExpected ? expectedShare : 1;
}

/// In words that hold whatever the size of the beat.
Message changeInPercent(Finding::Kind kind, double ratio) {
    const bool slows = ratio < 1;
    Message text = slows ? Message::tr("Slows by about %1%") : Message::tr("Speeds up by about %1%");
    if (kind == TempoChange)
        text = slows ? Message::tr("The tempo drops by about %1%") : Message::tr("The tempo jumps by about %1%");
    else if (kind == Drift)
        text = slows ? Message::tr("Gets slower little by little, by about %1% in all")
                     : Message::tr("Gets faster little by little, by about %1% in all");
    return text.arg(std::lround(100 * std::abs(ratio - 1)));
}

Message changeInBeats(Finding::Kind kind, double from, double to) {
    const bool slows = to < from;
    Message text = slows ? Message::tr("Slows from %1 to %2") : Message::tr("Speeds up from %1 to %2");
    if (kind == TempoChange)
        text = slows ? Message::tr("The tempo drops from %1 to %2") : Message::tr("The tempo jumps from %1 to %2");
    else if (kind == Drift)
        text = slows ? Message::tr("Gets slower little by little, from %1 to %2")
                     : Message::tr("Gets faster little by little, from %1 to %2");
    return text.arg(std::lround(from)).arg(std::lround(to));
}

Finding findingOf(const Timing& timing, Finding::Kind kind, BeatRange beats, double from, double to) {
    // Teachers let a change of less than a sixth pass, unless it goes on through the piece.
    const double passed = kind == Drift ? 0.06 : 0.15;
    const double weight = std::min(0.5 + 5 * (std::abs(std::log(to / from)) - passed), kind == Slowing ? 1.3 : 1.7);
    return {kind,
            beats,
            timing.recording.areBarsUnsure ? changeInPercent(kind, to / from) : changeInBeats(kind, from, to),
            weight,
            std::abs(to / from - 1),
            false,
            to / from};
}

/// `settled` is the last tempo that was held: to come back to it after a slowing is no news.
std::optional<Finding> findingOf(const Timing& timing, const Move& move, double settled) {
    constexpr double audibleRamp = 0.1;
    constexpr double audibleStep = 0.11;
    constexpr double strikingRamp = 0.25;
    const Pulse& pulse = timing.pulse;
    const double bar = pulse.barBeatsAt(move.beats.from);
    const bool isShort = move.beats.length() <= std::max(bar, 2.0) && move.beats.length() < 3.5;
    const bool lasts = move.heldBeats >= std::max(2 * bar, 6.0);
    const BeatRange step = lasts && move.beats.length() <= 3 * bar ? stepWithin(pulse, move) : BeatRange();
    const bool isStep = step.length() > 0 || (isShort && lasts);
    const double news = std::log(move.to / settled) * std::copysign(1, move.change());
    const double least = isStep ? audibleStep : (move.beats.length() <= 2 ? strikingRamp : audibleRamp);
    if (news < least || !showsInPlaying(pulse, move, isStep) || std::abs(move.change()) < (isStep ? least / 2 : least))
        return std::nullopt;
    const bool slows = move.change() < 0;
    if (isShort && !isStep && !slows)
        return std::nullopt;
    const bool isFromSettled = isStep || std::log(settled / move.from) * move.change() > 0;
    Finding finding = findingOf(timing, isStep ? TempoChange : (slows ? Slowing : Speeding),
                                step.length() > 0 ? step : move.beats, isFromSettled ? settled : move.from, move.to);
    sayWhetherMarked(timing, finding, slows);
    return finding;
}

/// A passage that runs ahead of the settled tempo and soon falls back most of the way.
std::optional<Finding> rushOver(const Timing& timing, const Move& rise, const Move& fall, double settled) {
    constexpr double audible = 0.1;
    constexpr double mostBars = 8;
    const Pulse& pulse = timing.pulse;
    const double bar = pulse.barBeatsAt(rise.beats.from);
    const double base = std::max(settled, rise.from);
    const double height = std::log(rise.to / base);
    if (height < audible || -fall.change() < height / 2 || std::log(base / fall.to) > audible ||
        rise.heldBeats > mostBars * bar || rise.beats.length() > mostBars * bar)
        return std::nullopt;
    const BeatRange beats{rise.beats.from, std::max<double>(fall.beats.from, rise.beats.to)};
    const double top = std::min<double>(rise.beats.to - rise.beats.length() / 3, beats.to - bar);
    const std::optional<double> played = pulse.tempoOver({top, beats.to});
    if (beats.length() < bar || !played || std::log(*played / base) < 0.8 * audible)
        return std::nullopt;
    Finding finding = findingOf(timing, Speeding, beats, base, rise.to);
    if (markFor(timing, finding, false) != nullptr)
        return std::nullopt;
    finding.cause = rushCause;
    finding.text =
        timing.recording.areBarsUnsure
            ? Message::tr("Rushes by about %1%, and then falls back").arg(std::lround(100 * finding.size))
            : Message::tr("Rushes from %1 to %2, and then falls back").arg(std::lround(base)).arg(std::lround(rise.to));
    return finding;
}

/// A slowing that catches its breath and goes on within the bar is one slowing, and so is a ritardando that goes on in
/// the next.
void addOrJoin(const Timing& timing, const Finding& finding, const Move& move, Move& last, Findings& findings) {
    const BarGrid& bars = timing.pulse.bars();
    const bool goesOn = !findings.empty() && findings.back().kind == Slowing && finding.kind == Slowing &&
                        move.to < last.to &&
                        bars.indexAt(move.beats.from) - bars.indexAt(last.beats.to - beatInset) <=
                            (findings.back().isExpected && finding.isExpected ? 1 : 0);
    last = goesOn ? Move{{last.beats.from, move.beats.to}, last.from, move.to} : move;
    if (!goesOn) {
        findings.push_back(finding);
        return;
    }
    findings.back() = findingOf(timing, Slowing, last.beats, last.from, last.to);
    sayWhetherMarked(timing, findings.back(), true);
}

/// Each quarter of a long stretch is faster than the one before, or each slower, and the stretch holds no other
/// finding that would account for it.
std::optional<Finding> driftOver(const Timing& timing, BeatRange beats) {
    constexpr int fewestBars = 16;
    constexpr double leastChange = 0.07;
    const Pulse& pulse = timing.pulse;
    std::vector<double> tempi;
    for (int bar = pulse.bars().indexAt(beats.from) + 1; pulse.bars().startOf(bar + 1) <= beats.to; ++bar) {
        if (const auto tempo = pulse.tempoOver({pulse.bars().startOf(bar), pulse.bars().startOf(bar + 1)}))
            tempi.push_back(*tempo);
    }
    if (std::ssize(tempi) < fewestBars)
        return std::nullopt;
    std::vector<double> quarters;
    for (std::size_t part = 0; part < 4; ++part)
        quarters.push_back(median(std::span(tempi).subspan(part * tempi.size() / 4, tempi.size() / 4)));
    const double whole = quarters.back() - quarters.front();
    const auto isPartOfIt = [&](double step) { return step / whole > 0.05 && step / whole < 0.7; };
    if (std::abs(std::log(quarters.back() / quarters.front())) < leastChange ||
        !std::ranges::all_of(differences(quarters), isPartOfIt))
        return std::nullopt;
    return findingOf(timing, Drift, beats, quarters.front(), quarters.back());
}

void addDrifts(const Timing& timing, std::vector<double> cuts, Findings& findings) {
    for (const TempoMark& mark : timing.marks) {
        if (mark.sense == TempoMark::Sense::Other && !mark.isReturn())
            cuts.push_back(mark.beats.from);
    }
    cuts.insert(cuts.end(), {timing.pulse.span().from, timing.pulse.span().to});
    std::ranges::sort(cuts);
    for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
        if (const std::optional<Finding> drift = driftOver(timing, {cuts[cut - 1], cuts[cut]}))
            findings.push_back(*drift);
    }
}

} // namespace

Findings findTempoChanges(const Timing& timing) {
    constexpr double mostBars = 16;
    const std::vector<Move> moves = withoutWobbles(movesOf(timing.pulse));
    Findings findings;
    Move lastFound;
    std::vector<double> lastingChanges;
    double settled = moves.empty() ? 0 : moves.front().from;
    for (std::size_t index = 0; index < moves.size(); ++index) {
        const Move& move = moves[index];
        if (const auto rush =
                index + 1 < moves.size() ? rushOver(timing, move, moves[index + 1], settled) : std::nullopt) {
            findings.push_back(*rush);
            ++index;
            continue;
        }
        const double bar = timing.pulse.barBeatsAt(move.beats.from);
        const bool lasts = move.heldBeats >= std::max(2 * bar, 6.0);
        if (const std::optional<Finding> finding = findingOf(timing, move, settled);
            finding && move.beats.length() < mostBars * bar) {
            addOrJoin(timing, *finding, move, lastFound, findings);
            if (lasts)
                lastingChanges.insert(lastingChanges.end(), {move.beats.from, move.beats.to});
        }
        settled = lasts ? move.to : settled;
    }
    addDrifts(timing, lastingChanges, findings);
    return findings;
}

} // namespace agogic::analysis

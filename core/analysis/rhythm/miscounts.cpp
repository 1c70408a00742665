#include "core/analysis/rhythm/miscounts.h"

#include "core/analysis/rhythm/due_notes.h"
#include "core/analysis/rhythm/tempo_marks.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

namespace agogic::analysis {
namespace {

using Form = Miscount::Form;

/// A player who keeps time misses the pulse by less than this on most notes.
constexpr double steadyMiss = 0.07;
// The most unrest around a slight error, around any in free or in steady playing, and around one that has recurred.
constexpr double strictUnrest = 0.06;
constexpr double freeUnrest = 0.09;
constexpr double steadyUnrest = 0.15;
constexpr double looseUnrest = 0.25;

bool isManner(Form form) {
    return form == Form::Swung || form == Form::Overdotted;
}

bool isNeverMeant(Form form) {
    return form == Form::Flattened || form == Form::Cut;
}

/// Both add beats, and so are evidence of one habit.
Form familyOf(Form form) {
    return form == Form::Doubled ? Form::Held : form;
}

struct Suspect : Miscount {
    /// By what share the gaps on either side miss the pulse.
    double unrest = 0;
    /// They keep it well enough for the wrong rhythm to be heard against it.
    bool standsOut = false;
    /// It has the values of another rhythm, in notes slow enough to be counted, as time that is taken seldom has.
    bool isExact = false;
};

/// Reads each gap between onsets against the pulse around it.
class RhythmReader {
public:
    explicit RhythmReader(const Recording& recording)
        : timeline_(recording.knownTimeline()), seconds_(differences(timeline_.seconds())),
          beats_(differences(timeline_.beats())), usualBeats_(movingMedian(beats_, reach)), isFree_(size()) {
        for (std::size_t gap = 0; gap < size(); ++gap)
            isBreak_.push_back(timeline_.breakAfter(gap) != nullptr);
        for (std::size_t gap = 0; gap < size(); ++gap)
            pulse_.push_back(pulseAt(gap));
        markFreeGaps(recording);
    }

    [[nodiscard]] std::size_t size() const { return beats_.size(); }

    [[nodiscard]] std::vector<Suspect> suspects() const {
        std::vector<Suspect> found;
        std::vector<bool> isOdd = isBreak_;
        for (std::size_t gap = 0; gap < size(); ++gap) {
            const std::optional<Suspect> suspect = suspectAt(gap);
            if (!suspect)
                continue;
            found.push_back(*suspect);
            for (std::size_t each = gap; each < suspect->endOnset; ++each)
                isOdd[each] = true;
            gap = suspect->endOnset - 1;
        }
        for (Suspect& suspect : found)
            suspect.unrest = unrestAround(suspect, isOdd);
        // One plain misreading shows that a loose pulse is no rubato.
        const bool isFree = usualMiss(isOdd) >= steadyMiss && std::ranges::none_of(found, [](const Suspect& each) {
                                return isNeverMeant(each.form) && each.unrest < freeUnrest;
                            });
        for (Suspect& suspect : found)
            suspect.standsOut = suspect.unrest < (isFree && !isManner(suspect.form) ? freeUnrest : steadyUnrest);
        return found;
    }

    /// How often the figure is written from there up to this onset.
    [[nodiscard]] std::size_t chancesFor(const Miscount& first, std::size_t end) const {
        const auto isAlike = [&](std::size_t gap) {
            return isWrittenAs(gap, 3) && beats_[gap] < 1.01 * beats_[first.firstOnset];
        };
        std::size_t count = 0;
        for (std::size_t gap = first.firstOnset; gap + 1 < end; ++gap)
            count += isPair(gap) && (first.form == Form::Swung ? canSwing(gap) : isAlike(gap)) ? 1 : 0;
        return count;
    }

private:
    static constexpr std::size_t reach = 14;
    /// Quicker notes are not counted one by one.
    static constexpr double leastSeconds = 0.14;

    /// Pairs of gaps count too, since swung notes keep the pulse only two by two.
    [[nodiscard]] double pulseAt(std::size_t gap) const {
        std::vector<double> paces;
        const std::size_t end = std::min(size(), gap + reach + 1);
        for (std::size_t each = gap - std::min(gap, reach); each < end; ++each) {
            if (isBreak_[each])
                continue;
            paces.push_back(seconds_[each] / beats_[each]);
            if (each + 1 < end && !isBreak_[each + 1])
                paces.push_back((seconds_[each] + seconds_[each + 1]) / (beats_[each] + beats_[each + 1]));
        }
        return paces.empty() ? seconds_[gap] / beats_[gap] : median(paces);
    }

    void setFree(BeatRange free) {
        const std::span<const double> beats = timeline_.beats();
        const auto next = static_cast<std::size_t>(std::ranges::upper_bound(beats, free.from.value()) - beats.begin());
        for (std::size_t gap = next - std::min<std::size_t>(next, 1); gap < size() && beats[gap] < free.to; ++gap)
            isFree_[gap] = true;
    }

    /// Where the score or the user leaves the time to the player, or the notes are in doubt.
    void markFreeGaps(const Recording& recording) {
        constexpr double slack = 0.06;
        const auto barAt = [&](double beat) { return timeline_.bars().barAt(beat).beats; };
        for (const TempoMark& mark : tempoMarksOf(recording)) {
            const double start = mark.beats.from;
            if (mark.sense == TempoMark::Sense::Fermata)
                setFree({start - slack, mark.beats.to + slack});
            else if (mark.sense == TempoMark::Sense::Other)
                setFree({start - barAt(start), start - slack});
            else
                setFree({start, start + 2 * barAt(start)});
        }
        for (const DueNote& note : dueNotesOf(recording)) {
            if (note.isDecorated())
                setFree({note.beats.from - slack, note.beats.from + slack});
        }
        for (const TimeRange& unsure : recording.alignment->unsure)
            setFree(beatsOf(timeline_, unsure));
        for (const StateOverride& meant : recording.intentions.overrides) {
            if (meant.state != models::TempoState::Steady)
                setFree(beatsOf(timeline_, meant.seconds));
        }
        // There is no pulse yet at the first note, and everyone takes time over the last bar.
        const double end = timeline_.span().to;
        setFree({timeline_.span().from, timeline_.span().from + timeline_.pickupBeats() + slack});
        setFree({end - barAt(end) + slack, end});
    }

    [[nodiscard]] bool isCounted(std::size_t gap) const {
        return gap < size() && !isBreak_[gap] && !isFree_[gap] && beats_[gap] * pulse_[gap] > leastSeconds;
    }
    [[nodiscard]] bool isPair(std::size_t gap) const { return isCounted(gap) && isCounted(gap + 1); }
    [[nodiscard]] bool isWrittenAs(std::size_t gap, double ratio) const {
        return std::abs(beats_[gap] / beats_[gap + 1] / ratio - 1) < 0.05;
    }
    /// Two equal notes that share a beat, or an even part of one. Whole beats that are unequal are a lilt.
    [[nodiscard]] bool canSwing(std::size_t gap) const {
        const double pairs = (timeline_.bars().placeOf(timeline_.beats()[gap]).beat - 1) / (2 * beats_[gap]);
        return isWrittenAs(gap, 1) && beats_[gap] < 0.51 && std::abs(pairs - std::round(pairs)) < 0.02 &&
               !timeline_.bars().barAt(timeline_.beats()[gap]).meter.isCompound();
    }
    /// Played over written length.
    [[nodiscard]] double stretchOf(std::size_t first, std::size_t end) const {
        return (timeline_.seconds()[end] - timeline_.seconds()[first]) /
               (timeline_.beats()[end] - timeline_.beats()[first]) / pulse_[first];
    }
    [[nodiscard]] Suspect suspect(Form form, std::size_t first, std::size_t end) const {
        Suspect found{{form, {timeline_.beats()[first], timeline_.beats()[end]}, first, end, pulse_[first]}};
        found.isExact = beats_[first] * pulse_[first] > 1.5 * leastSeconds &&
                        (form != Form::Doubled || std::abs(stretchOf(first, end) - 2) < 0.15);
        return found;
    }

    /// Each limit lies between the written ratio and the next that notes can spell.
    [[nodiscard]] std::optional<Form> figureAt(std::size_t gap) const {
        constexpr double mostStretch = 0.18;
        if (!isPair(gap) || std::abs(std::log(stretchOf(gap, gap + 2))) > mostStretch)
            return std::nullopt;
        const double written = beats_[gap] / beats_[gap + 1];
        const double played = seconds_[gap] / seconds_[gap + 1];
        if (written > 1.9 && std::abs(std::log(played)) < 0.3 && written / played > 1.9)
            return Form::Flattened;
        if (isWrittenAs(gap, 1) && played > 2.4)
            return Form::Dotted;
        if (played > 1.4 && canSwing(gap))
            return Form::Swung;
        const bool comesLate = stretchOf(gap, gap + 1) > 1.04;
        return isWrittenAs(gap, 3) && played > 5.5 && comesLate ? std::optional(Form::Overdotted) : std::nullopt;
    }

    /// The end of a run of gaps that are all stretched by about this factor. A long run is a change of tempo.
    [[nodiscard]] std::optional<std::size_t> endOfRun(std::size_t first, double factor) const {
        constexpr std::size_t mostGaps = 10;
        const auto misses = [&](std::size_t from, std::size_t to) {
            return std::abs(std::log(stretchOf(from, to) / factor));
        };
        std::size_t end = first;
        while (end <= first + mostGaps && isCounted(end) && misses(end, end + 1) < 0.36)
            ++end;
        return end >= first + 2 && end <= first + mostGaps && misses(first, end) < 0.22 ? std::optional(end)
                                                                                        : std::nullopt;
    }

    /// The gaps that lead to it are each longer than the pulse, but not counted twice over.
    [[nodiscard]] bool endsRitardando(std::size_t gap) const {
        constexpr std::size_t leadingGaps = 3;
        for (std::size_t back = 1; back <= leadingGaps; ++back) {
            const double stretch = back > gap ? 1 : stretchOf(gap - back, gap - back + 1);
            if (stretch < 1.08 || stretch > 1.6)
                return false;
        }
        return true;
    }

    [[nodiscard]] std::optional<Suspect> suspectAt(std::size_t gap) const {
        if (!isCounted(gap))
            return std::nullopt;
        if (const std::optional<Form> figure = figureAt(gap))
            return suspect(*figure, gap, gap + 2);
        for (const auto& [form, factor] : {std::pair(Form::Halved, 0.5), std::pair(Form::Doubled, 2.0)}) {
            if (const std::optional<std::size_t> end = endOfRun(gap, factor))
                return suspect(form, gap, *end);
        }
        const double counts = beats_[gap] / countOf(timeline_.bars().barAt(timeline_.beats()[gap]));
        const double stretch = stretchOf(gap, gap + 1);
        const double gained = counts * (stretch - 1);
        if (gained < -0.45 && stretch < 0.78 && (stretch < 0.6 || gained < -0.8))
            return suspect(Form::Cut, gap, gap + 1);
        // A wait on a short note is a hesitation.
        if (gained < 0.7 || stretch < 1.22 || counts < 1.9 || beats_[gap] < 1.4 * usualBeats_[gap])
            return std::nullopt;
        if (endsRitardando(gap))
            return std::nullopt;
        Suspect held = suspect(Form::Held, gap, gap + 1);
        held.isExact = std::abs(gained - std::round(gained)) < 0.12;
        return held;
    }

    [[nodiscard]] double usualMiss(const std::vector<bool>& isOdd) const {
        std::vector<double> misses;
        for (std::size_t gap = 0; gap < size(); ++gap) {
            if (!isOdd[gap])
                misses.push_back(std::abs(std::log(stretchOf(gap, gap + 1))));
        }
        return median(misses);
    }

    [[nodiscard]] double unrestAround(const Suspect& suspect, const std::vector<bool>& isOdd) const {
        constexpr std::size_t gapsEachSide = 6;
        std::vector<double> misses;
        for (const bool isAfter : {false, true}) {
            const std::size_t most = misses.size() + gapsEachSide;
            const std::size_t room = std::min(2 * reach, isAfter ? size() - suspect.endOnset : suspect.firstOnset);
            for (std::size_t away = 0; away < room && misses.size() < most; ++away) {
                const std::size_t gap = isAfter ? suspect.endOnset + away : suspect.firstOnset - 1 - away;
                if (!isOdd[gap])
                    misses.push_back(std::abs(std::log(seconds_[gap] / beats_[gap] / suspect.secondsPerBeat)));
            }
        }
        return misses.size() < gapsEachSide ? HUGE_VAL : mean(misses);
    }

    const Timeline& timeline_;
    std::vector<double> seconds_;
    std::vector<double> beats_;
    std::vector<double> usualBeats_;
    std::vector<bool> isFree_;
    std::vector<bool> isBreak_;
    /// In seconds for a beat.
    std::vector<double> pulse_;
};

/// A player with a steady pulse may lean on a note now and then, but not on every other such figure.
bool isHabitual(const RhythmReader& reader, std::span<const Suspect> same) {
    const std::size_t fewest = same.front().form == Form::Swung ? 6 : 3;
    for (std::size_t first = 0; first + fewest <= same.size(); ++first) {
        const std::span<const Suspect> some = same.subspan(first, fewest);
        if (3 * fewest >= 2 * reader.chancesFor(some.front(), some.back().endOnset) &&
            std::ranges::all_of(some, &Suspect::standsOut))
            return true;
    }
    return false;
}

/// Taking time may be expression, so it is an error only if it comes often. One gap in 70 is about once a page.
bool isFrequent(const RhythmReader& reader, std::span<const Suspect> same) {
    constexpr std::size_t gapsForEach = 70;
    const auto count = static_cast<std::size_t>(std::ranges::count_if(same, &Suspect::standsOut));
    return count >= 2 && count * gapsForEach >= reader.size();
}

/// Whether it is an error even if it comes only once.
bool isPlainError(const Suspect& suspect) {
    if (isNeverMeant(suspect.form))
        return suspect.standsOut;
    return suspect.unrest < strictUnrest && !isManner(suspect.form) && suspect.isExact;
}

} // namespace

double countOf(const Bar& bar) {
    return std::min(1.0, 4.0 / bar.meter.denominator) / bar.quartersPerBeat;
}

std::vector<Miscount> findMiscounts(const Recording& recording) {
    // Another take is no authority on note values.
    if (!recording.hasAlignedNotes() || recording.estimate || recording.areBarsUnsure || !recording.isAnalysable())
        return {};
    const RhythmReader reader(recording);
    const std::vector<Suspect> suspects = reader.suspects();
    std::map<Form, std::vector<Suspect>> byForm;
    for (const Suspect& suspect : suspects)
        byForm[familyOf(suspect.form)].push_back(suspect);
    std::map<Form, bool> recurs;
    bool miscountsOften = false;
    for (const auto& [form, same] : byForm) {
        recurs[form] = isManner(form) ? isHabitual(reader, same) : isFrequent(reader, same);
        miscountsOften = miscountsOften || recurs[form];
    }
    std::vector<Miscount> found;
    for (const Suspect& suspect : suspects) {
        const bool isLikely = miscountsOften && !isManner(suspect.form) && suspect.standsOut;
        if (isPlainError(suspect) || isLikely || (recurs[familyOf(suspect.form)] && suspect.unrest < looseUnrest))
            found.push_back(suspect);
    }
    return found;
}

Timeline withWrittenRhythm(const Timeline& timeline, std::span<const Miscount> miscounts) {
    if (miscounts.empty())
        return timeline;
    std::vector<double> gaps = differences(timeline.seconds());
    for (const Miscount& miscount : miscounts) {
        const double played = timeline.seconds()[miscount.endOnset] - timeline.seconds()[miscount.firstOnset];
        const double pace = miscount.isFigure() ? played / miscount.beats.length() : miscount.secondsPerBeat;
        for (std::size_t gap = miscount.firstOnset; gap < miscount.endOnset; ++gap)
            gaps[gap] = pace * (timeline.beats()[gap + 1] - timeline.beats()[gap]);
    }
    std::vector<double> seconds{timeline.seconds().front()};
    for (const double gap : gaps)
        seconds.push_back(seconds.back() + gap);
    return timeline.withSeconds(std::move(seconds));
}

} // namespace agogic::analysis

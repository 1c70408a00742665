#include "core/align/beats/bar_tracker.h"

#include "core/align/beats/bar_weights.h"
#include "core/align/beats/harmony.h"
#include "core/base/quick_log.h"

#include <cmath>

namespace agogic::align::beats {
namespace {

/// The best count of beats that ends on some chord with some tempo and place in the bar.
struct Count {
    static constexpr std::uint32_t none = UINT32_MAX;

    double score = -HUGE_VAL;
    /// Logs of the beat's length over the expected one: smoothed, and of the last step alone.
    float logTempoLength = 0;
    float logLastLength = 0;
    std::uint32_t chord = 0;
    std::uint32_t previous = none;
    /// The last chord that began a bar.
    std::uint32_t downbeat = 0;
    int beats = 0;
    std::uint16_t barPlace = 0;
    /// In the last step.
    std::uint16_t chordCount = 0;
};

double heavyTailed(double change, double deviation) {
    return quickLog(1 + change * change / (deviation * deviation));
}

/// What the notes say for each beat, bar line and step, whatever came before.
class Evidence {
public:
    Evidence(std::span<const Chord> chords, std::span<const ChordCues> cues, const AdaptiveCues& adaptiveCues)
        : chords_(chords), cues_(cues), adaptiveCues_(adaptiveCues) {
        for (std::size_t i = 0; i < chords.size(); ++i) {
            const AdaptiveCues::Votes& votes = adaptiveCues.votesFor(i);
            double beat = weights::logCrowding * cues[i].logCrowding + weights::contourVote * votes.contour +
                          weights::rhythmVote * votes.rhythm + weights::cueVote * votes.cues;
            double bar = weights::downbeatVote * votes.downbeat;
            for (const weights::OfCue& weight : weights::cues) {
                beat += weight.beat * cues[i].ofBeat[weight.cue];
                bar += weight.bar * cues[i].ofBar[weight.cue];
            }
            constexpr double rivalrySharpness = 0.3;
            accents_.push_back({beat + weights::soundingBeat, bar, std::exp(rivalrySharpness * beat)});
        }
    }

    [[nodiscard]] const AdaptiveCues& adaptiveCues() const { return adaptiveCues_; }
    [[nodiscard]] double forBeat(std::size_t chord) const { return accents_[chord].beat; }
    [[nodiscard]] double forDownbeat(std::size_t chord) const { return accents_[chord].bar; }

    [[nodiscard]] double forBar(std::size_t from, std::size_t to) const {
        return from < to ? weights::parallelBars * parallelism(cues_, from, to) : 0;
    }

    /// From -1 to 1, how much longer than its neighbours the chord is held.
    [[nodiscard]] double lengthOf(std::size_t chord) const {
        return std::clamp(2.0 * cues_[chord].ofBeat[ShareHeld], -1.0, 1.0);
    }

    [[nodiscard]] double forStep(const Step& step, std::size_t to, double logLength) const {
        const std::size_t count = to - step.from;
        const ChordCues& middle = cues_[(step.from + to) / 2];
        PitchClassProfile profile{};
        std::ranges::transform(cues_[to].profileBefore, cues_[step.from].profileBefore, profile.begin(), std::minus());
        double strength = 0;
        for (std::size_t i = step.from; i < to; ++i)
            strength += accents_[i].strength;
        const double silentBeat = (count == 1 ? weights::heldBeat : weights::syncopatedBeat) +
                                  weights::usualSilence * adaptiveCues_.silentBeats();
        const double rhythm = step.beats > 1
                                  ? silentBeat * (step.beats - 1)
                                  : weights::usualChordCount * adaptiveCues_.chordsInBeat(count) +
                                        weights::usualFigure * adaptiveCues_.figure(figureOf(chords_, step.from, to));
        const double texture = weights::slowWhereSparse * middle.sparseness + weights::slowWhereLoud * middle.loudness;
        return forBeat(to) + rhythm + weights::subdivision * step.subdivision.fit +
               weights::parallelBeats * parallelism(cues_, step.from, to) +
               weights::foreignNotes * foreignShare(profile) +
               weights::rivalAccents * quickLog(strength / accents_[step.from].strength) +
               weights::usualLength * adaptiveCues_.beatLength(logLength) + texture * logLength * step.beats;
    }

private:
    struct Accent {
        double beat = 0;
        double bar = 0;
        /// Positive, and rising with `beat`.
        double strength = 0;
    };

    std::span<const Chord> chords_;
    std::span<const ChordCues> cues_;
    const AdaptiveCues& adaptiveCues_;
    std::vector<Accent> accents_;
};

class BarSearch {
public:
    BarSearch(std::span<const Onset> onsets, const Evidence& evidence, const Pulse& pulse, int beatsPerBar)
        : onsets_(onsets), evidence_(evidence), pulse_(pulse), beatsPerBar_(beatsPerBar), steps_(onsets, pulse),
          mostBeatsInSilence_(steps_.mostBeatsInSilence()),
          hesitation_(weights::hesitation +
                      weights::hesitationIfSteady * std::log(usualRubato / evidence.adaptiveCues().rubato())),
          slots_(binCount * static_cast<std::size_t>(beatsPerBar)) {}

    [[nodiscard]] CountedBeats run(const Monitor& monitor) {
        const double looseEnd = looseEndBeats * pulse_.seconds;
        std::size_t firstEnd = 0;
        for (std::uint32_t chord = 0; chord < onsets_.size(); ++chord) {
            monitor.throwIfCancelled();
            if (onsets_[chord].seconds - onsets_.front().seconds < looseEnd)
                start(chord);
            for (const Step& step : steps_.stepsTo(chord))
                take(step, chord);
            keepBest();
            if (onsets_.back().seconds - onsets_[chord].seconds > looseEnd)
                firstEnd = chord + 1;
        }
        return beatsOf(
            *std::ranges::max_element(std::span(counts_).subspan(firstCounts_[firstEnd]), {}, &Count::score));
    }

private:
    static constexpr double looseEndBeats = 0.9;
    static constexpr double usualRubato = 0.05;
    static constexpr double usualChange = 0.18;
    static constexpr double binWidth = 0.07;
    static constexpr std::size_t binCount = 36;
    static constexpr double beam = 12;
    static constexpr std::size_t countsPerBarPlace = 6;

    void start(std::uint32_t chord) {
        // Most pieces begin on a downbeat.
        constexpr double openingFavour = 8;
        for (int place = 0; place < beatsPerBar_; ++place)
            offer({.score = evidence_.forBeat(chord) + (place == 0 && chord == 0 ? openingFavour : 0),
                   .chord = chord,
                   .downbeat = chord,
                   .barPlace = static_cast<std::uint16_t>(place)});
    }

    void take(const Step& step, std::uint32_t chord) {
        // About the most that following well on the step before can add.
        constexpr double hope = 3;
        constexpr double leastHesitation = 0.25;
        constexpr double greatestRush = 0.7;
        const double logLength = step.logBeatSeconds - std::log(pulse_.seconds);
        const double score = step.beats == 0 ? evidence_.forBeat(chord) : evidence_.forStep(step, chord, logLength);
        const double bound = score + hope + std::max(evidence_.forDownbeat(chord), 0.0);
        // There is always a way to go on to the next chord.
        const bool isLastResort = step.from + 1 == chord && step.beats == 1;
        for (std::uint32_t from = firstCounts_[step.from]; from < firstCounts_[step.from + 1]; ++from) {
            const Count& old = counts_[from];
            if (old.score + bound < best_ - beam)
                break;
            const Count next{old.score + score,
                             old.logTempoLength,
                             old.logTempoLength,
                             chord,
                             from,
                             old.downbeat,
                             step.beats,
                             old.barPlace,
                             static_cast<std::uint16_t>(step.beats == 0 ? 0 : chord - step.from)};
            if (step.beats == 0) {
                crossSilence(next, step.from);
                continue;
            }
            const double change = logLength - old.logTempoLength;
            if (change > -greatestRush || isLastResort)
                goOn(changed(next, old, logLength), old);
            if (step.mayHesitate && change > leastHesitation) {
                Count late = next;
                late.score += hesitation_ + weights::hesitationSize * change;
                goOn(late, old);
            }
        }
    }

    /// With the tempo drawn towards that of the step.
    [[nodiscard]] Count changed(Count next, const Count& old, double logLength) const {
        constexpr double usualJerk = 0.12;
        constexpr double gentleRush = 0.15;
        constexpr double gain = 0.3;
        constexpr double greatestPull = 0.3;
        const double change = logLength - old.logTempoLength;
        const double slowing = change > 0 ? weights::slowingIntoLongNote * evidence_.lengthOf(next.chord) : 0;
        next.score += (weights::changeFromTempo + slowing) * heavyTailed(change, usualChange) +
                      weights::changeFromLastBeat * heavyTailed(logLength - old.logLastLength, usualJerk) +
                      weights::changeForThisPlayer * heavyTailed(change, 2 * evidence_.adaptiveCues().rubato()) +
                      weights::rush * std::max(0.0, -change - gentleRush);
        next.logTempoLength += static_cast<float>(gain * std::clamp(change, -greatestPull, greatestPull));
        next.logLastLength = static_cast<float>(logLength);
        return next;
    }

    void goOn(Count next, const Count& old) {
        const int place = old.barPlace + next.beats;
        const int silentDownbeats = (place - 1) / beatsPerBar_;
        const bool isAlike = next.beats == 1 && next.chordCount > 1 && next.chordCount == old.chordCount;
        next.barPlace = static_cast<std::uint16_t>(place % beatsPerBar_);
        next.score += (next.logTempoLength > 0 ? weights::slowerTempo : -weights::fasterTempo) * next.logTempoLength *
                          next.beats +
                      weights::silentDownbeat * silentDownbeats + (isAlike ? weights::sameChordCount : 0) +
                      (next.barPlace == 0 ? evidence_.forBar(old.downbeat, next.chord) : 0);
        offer(next);
    }

    /// The tempo holds through a silence, give or take the few beats that keep the bars in step.
    void crossSilence(const Count& across, std::size_t from) {
        // Any fewer would look like a ritardando.
        constexpr double leastShare = 0.92;
        const double seconds = onsets_[across.chord].seconds - onsets_[from].seconds;
        const double steady =
            std::min(seconds / (pulse_.seconds * std::exp(across.logTempoLength)), mostBeatsInSilence_);
        const int fewest =
            std::max(1, static_cast<int>(std::ceil(std::max(steady - beatsPerBar_ / 2.0, leastShare * steady))));
        for (int beats = fewest; beats < fewest + beatsPerBar_; ++beats) {
            Count next = across;
            next.beats = beats;
            next.barPlace = static_cast<std::uint16_t>((across.barPlace + beats) % beatsPerBar_);
            next.score += weights::changeFromTempo * heavyTailed(std::log(steady / beats), usualChange);
            offer(next);
        }
    }

    void offer(Count count) {
        constexpr double halfBarShare = 0.4;
        constexpr double expectedBin = 16;
        if (count.barPlace == 0) {
            count.score += evidence_.forDownbeat(count.chord);
            count.downbeat = count.chord;
        } else if (beatsPerBar_ > 2 && 2 * count.barPlace == beatsPerBar_) {
            count.score += halfBarShare * evidence_.forDownbeat(count.chord);
        }
        const double bin = std::clamp(count.logTempoLength / binWidth + expectedBin, 0.0, binCount - 1.0);
        Count& slot = slots_[count.barPlace * binCount + static_cast<std::size_t>(bin)];
        if (count.score > slot.score)
            slot = count;
        best_ = std::max(best_, count.score);
    }

    void keepBest() {
        const std::size_t first = counts_.size();
        for (Count& slot : slots_) {
            if (slot.score >= best_ - beam)
                counts_.push_back(slot);
            slot.score = -HUGE_VAL;
        }
        std::ranges::sort(std::span(counts_).subspan(first), std::greater(), &Count::score);
        counts_.resize(std::min(counts_.size(), first + countsPerBarPlace * static_cast<std::size_t>(beatsPerBar_)));
        firstCounts_.push_back(static_cast<std::uint32_t>(counts_.size()));
        best_ = -HUGE_VAL;
    }

    [[nodiscard]] CountedBeats beatsOf(const Count& last) const {
        const Count* count = &last;
        CountedBeats found{{onsets_[count->chord].seconds}, {}};
        for (; count->previous != Count::none; count = &counts_[count->previous])
            addBeatsBackwards(found.seconds, onsets_[counts_[count->previous].chord].seconds,
                              onsets_[count->chord].seconds, count->beats);
        std::ranges::reverse(found.seconds);
        const auto bar = static_cast<std::size_t>(beatsPerBar_);
        for (std::size_t beat = (bar - count->barPlace) % bar; beat < found.seconds.size(); beat += bar)
            found.downbeats.push_back(found.seconds[beat]);
        return found;
    }

    std::span<const Onset> onsets_;
    const Evidence& evidence_;
    Pulse pulse_;
    int beatsPerBar_;
    StepFinder steps_;
    double mostBeatsInSilence_;
    double hesitation_;
    /// The counts that reach the chord in hand, by place in the bar and tempo, and the best of their scores.
    std::vector<Count> slots_;
    double best_ = -HUGE_VAL;
    /// The counts kept, the best of each chord first, and where those of each chord begin.
    std::vector<Count> counts_;
    std::vector<std::uint32_t> firstCounts_{0};
};

} // namespace

CountedBeats trackBars(std::span<const Chord> chords, const Pulse& pulse, int beatsPerBar,
                       std::span<const double> earlierBeats, const Monitor& monitor) {
    // The second search learns from better beats, and from their bars. A third gains nothing.
    constexpr int searches = 2;
    const std::vector<ChordCues> cues = cuesOf(chords, pulse.seconds, beatsPerBar);
    std::vector<Onset> onsets;
    for (const Chord& chord : chords)
        onsets.push_back({.seconds = chord.seconds, .followsBreak = chord.followsBreak});
    CountedBeats found{{earlierBeats.begin(), earlierBeats.end()}, {}};
    for (int search = 0; search < searches && found.seconds.size() >= 2; ++search) {
        const AdaptiveCues adaptiveCues(chords, cues, found, pulse.seconds);
        const Evidence evidence(chords, cues, adaptiveCues);
        found = BarSearch(onsets, evidence, pulse, beatsPerBar).run(monitor);
    }
    return found;
}

} // namespace agogic::align::beats

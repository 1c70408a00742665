#include "core/align/audio/chord_timing.h"

#include "core/align/audio/chord_evidence.h"
#include "core/align/audio/guide.h"
#include "core/base/quick_log.h"

#include <cmath>
#include <numeric>

namespace agogic::align {
namespace {

/// Two chords are never closer.
constexpr double leastGapSeconds = 0.012;
constexpr std::size_t mostPassed = 8;

/// On the scale of a sighting's support.
namespace cost {
constexpr double chord = 0.5;
constexpr double passedChord = 0.5;
/// For each factor of e in the length of a step.
constexpr double mistiming = 3;
/// A player may wait for any length of time, but cannot hurry without limit.
constexpr double waiting = 3;
constexpr double waitingLonger = 0.5;
} // namespace cost

struct WrittenChord {
    double position = 0;
    std::vector<std::uint8_t> pitches;
    std::optional<double> pinnedSeconds;
};

std::vector<WrittenChord> chordsOf(std::span<const WrittenNote> written, std::span<const Anchor> pinned) {
    constexpr double samePosition = 1e-5;
    constexpr double pinReach = 1e-4;
    std::vector<WrittenChord> chords;
    for (const WrittenNote& note : written) {
        if (note.isGrace)
            continue;
        if (chords.empty() || note.position > chords.back().position + samePosition)
            chords.push_back({note.position});
        if (std::ranges::count(chords.back().pitches, note.pitch) == 0)
            chords.back().pitches.push_back(note.pitch);
    }
    for (const Anchor& pin : pinned) {
        const auto chord = std::ranges::lower_bound(chords, pin.position - pinReach, {}, &WrittenChord::position);
        if (chord != chords.end() && chord->position < pin.position + pinReach)
            chord->pinnedSeconds = pin.seconds;
    }
    return chords;
}

/// A time for a chord, and the best chain that ends there.
struct Candidate {
    std::size_t chord = 0;
    double seconds = 0;
    double total = 0;
    std::optional<std::size_t> before;
};

class ChainSearch {
public:
    ChainSearch(std::span<const WrittenChord> chords, const ChordEvidence& evidence, const Guide& guide)
        : chords_(chords), evidence_(evidence), guide_(guide) {
        for (std::size_t chord = 0; chord < chords.size(); ++chord) {
            const double from = chords[chord - std::min<std::size_t>(chord, 1)].position;
            const double to = chords[chord].position;
            dueSeconds_.push_back((chord > 0 ? dueSeconds_.back() : 0) +
                                  (to - from) * guide.paceAt(std::midpoint(from, to)));
            firsts_.push_back(candidates_.size());
            addCandidates(chord);
            for (std::size_t index = firsts_.back(); index < candidates_.size(); ++index) {
                if (leaders_.empty() || candidates_[index].total > candidates_[leaders_.back()].total)
                    leaders_.push_back(index);
            }
        }
    }

    [[nodiscard]] std::vector<TimedChord> bestChain() const {
        std::vector<TimedChord> chain;
        std::size_t laterChord = 0;
        for (auto at = leaders_.empty() ? std::nullopt : std::optional(leaders_.back()); at;
             at = candidates_[*at].before) {
            const std::size_t chord = candidates_[*at].chord;
            const TimedChord found = timed(candidates_[*at]);
            if (!chain.empty() && found.seconds > chain.back().seconds - leastGapSeconds / 2)
                continue;
            const TimedChord later = chain.empty() ? found : chain.back();
            for (std::size_t passed = laterChord; passed > chord + 1; --passed) {
                const double position = chords_[passed - 1].position;
                const double share = (position - found.position) / (later.position - found.position);
                chain.push_back({{position, std::lerp(found.seconds, later.seconds, share)}, 0});
            }
            chain.push_back(found);
            laterChord = chord;
        }
        std::ranges::reverse(chain);
        return chain;
    }

private:
    /// The notes of a chord lie further apart in slow music.
    [[nodiscard]] double spreadOf(std::size_t chord) const {
        constexpr double shareOfGap = 0.8;
        const double position = chords_[chord].position;
        const double before = chord > 0 ? position - chords_[chord - 1].position : HUGE_VAL;
        const double after = chord + 1 < chords_.size() ? chords_[chord + 1].position - position : HUGE_VAL;
        return std::clamp(shareOfGap * std::min(before, after) * guide_.paceAt(position), 0.07, 0.4);
    }

    void addCandidates(std::size_t index) {
        constexpr double pinSupport = 100;
        constexpr double outerSupport = 3;
        const WrittenChord& chord = chords_[index];
        if (chord.pinnedSeconds) {
            add({index, *chord.pinnedSeconds}, pinSupport);
            return;
        }
        // A chain may stop anywhere, and would rather drop its first or last chord than pay for a long wait.
        const bool isOuter = index == 0 || index + 1 == chords_.size() || guide_.endsAt(chord.position);
        for (const OnsetCandidate& onset :
             evidence_.candidates(chord.pitches, guide_.bandAt(chord.position), spreadOf(index)))
            add({index, onset.seconds}, onset.support - cost::chord + (isOuter ? outerSupport * onset.confidence : 0));
    }

    [[nodiscard]] double costOfStep(const Candidate& from, const Candidate& to) const {
        constexpr double slackSeconds = 0.04;
        const double due = dueSeconds_[to.chord] - dueSeconds_[from.chord];
        const double stretch = quickLog((to.seconds - from.seconds + slackSeconds) / (due + slackSeconds));
        const double mistiming = std::min(cost::mistiming * std::abs(stretch),
                                          stretch > 0 ? cost::waiting + cost::waitingLonger * stretch : HUGE_VAL);
        const auto passed = static_cast<double>(std::min(to.chord - from.chord - 1, mostPassed));
        // Chords that cannot be heard still take their time.
        return mistiming * (1 + 0.3 * std::min(passed, 4.0)) + cost::passedChord * passed;
    }

    void add(Candidate candidate, double support) {
        const auto isEarlier = [&](std::size_t index) {
            return candidates_[index].seconds < candidate.seconds - leastGapSeconds;
        };
        const auto offer = [&](std::size_t index) {
            if (candidates_[index].total <= candidate.total || !isEarlier(index))
                return;
            if (const double total = candidates_[index].total - costOfStep(candidates_[index], candidate);
                total > candidate.total) {
                candidate.total = total;
                candidate.before = index;
            }
        };
        for (std::size_t index = firsts_.back();
             index-- > firsts_[candidate.chord - std::min(candidate.chord, mostPassed + 1)];)
            offer(index);
        // A long stretch may hold nothing that can be heard.
        if (const auto leader = std::find_if(leaders_.rbegin(), leaders_.rend(), isEarlier); leader != leaders_.rend())
            offer(*leader);
        candidate.total += support;
        candidates_.push_back(candidate);
    }

    [[nodiscard]] TimedChord timed(const Candidate& candidate) const {
        const WrittenChord& chord = chords_[candidate.chord];
        if (chord.pinnedSeconds)
            return {{chord.position, candidate.seconds}, 1};
        const ChordEvidence::Heard heard =
            evidence_.heardAt(chord.pitches, candidate.seconds, spreadOf(candidate.chord));
        return {{chord.position, heard.seconds}, heard.meanConfidence};
    }

    std::span<const WrittenChord> chords_;
    const ChordEvidence& evidence_;
    const Guide& guide_;
    std::vector<Candidate> candidates_;
    /// For each chord, its first candidate, and its time at the pace around it.
    std::vector<std::size_t> firsts_;
    std::vector<double> dueSeconds_;
    /// Each candidate that was better than all before it.
    std::vector<std::size_t> leaders_;
};

} // namespace

std::vector<TimedChord> timeChords(std::span<const WrittenNote> written, std::span<const NoteOnset> onsets,
                                   std::vector<Anchor> rough, std::span<const Anchor> pinned) {
    constexpr int rounds = 2;
    const std::vector<WrittenChord> chords = chordsOf(written, pinned);
    const ChordEvidence evidence(onsets);
    std::vector<TimedChord> chain;
    for (int round = 0; round < rounds && !rough.empty(); ++round) {
        const Guide guide(rough);
        chain = ChainSearch(chords, evidence, guide).bestChain();
        rough = anchorsOf(chain);
    }
    return chain;
}

std::vector<Anchor> anchorsOf(std::span<const TimedChord> chords) {
    std::vector<Anchor> onsets;
    for (const TimedChord& chord : chords) {
        if (chord.evidence > 0)
            onsets.push_back({chord.position, chord.seconds});
    }
    return onsets;
}

} // namespace agogic::align

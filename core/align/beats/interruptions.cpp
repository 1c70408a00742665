#include "core/align/beats/interruptions.h"

#include "core/align/beats/recurrence.h"
#include "core/base/statistics.h"

#include <cmath>

namespace agogic::align::beats {
namespace {

/// Enough to know a place by.
constexpr std::size_t fewChords = 4;

class Gaps {
public:
    explicit Gaps(std::span<const Chord> chords) : chords_(chords), isRestart_(chords.size()) {
        double sounding = 0;
        for (std::size_t i = 0; i + 1 < chords.size(); ++i) {
            sounding = std::max(i == 0 ? chords[i].seconds : sounding, chords[i].seconds + chords[i].longestSeconds);
            lengths_.push_back(chords[i + 1].seconds - chords[i].seconds);
            silences_.push_back(chords[i + 1].seconds - sounding);
        }
    }

    /// Gaps must be judged from the last to the first, since a second try may itself break off.
    [[nodiscard]] std::optional<Interruption> after(std::size_t last) {
        constexpr double leastSeconds = 0.9;
        constexpr double leastTimesUsual = 2;
        if (lengths_[last] < leastSeconds || lengths_[last] < leastTimesUsual * median(around(last)))
            return std::nullopt;
        // Notes that follow each other so often are a figure of the music, in which every place is a replay.
        constexpr std::size_t timesOfFigure = 12;
        const bool isFigure = sameGapsElsewhere(chords_, last, fewChords).size() >= timesOfFigure;
        Interruption found{chords_[last].seconds, chords_[last + 1].seconds, {}};
        if (const std::optional<Replay> replay = isFigure ? std::nullopt : replayAfter(chords_, last);
            replay && isRestart(last, *replay)) {
            isRestart_[last] = true;
            found.backToSeconds = chords_[replay->from].seconds;
            return found;
        }
        return isStop(last) ? std::optional(found) : std::nullopt;
    }

private:
    [[nodiscard]] std::vector<double> around(std::size_t last) const {
        constexpr std::size_t reach = 12;
        std::vector<double> others;
        for (std::size_t i = last - std::min(last, reach); i <= last + reach && i < lengths_.size(); ++i) {
            if (i != last)
                others.push_back(lengths_[i]);
        }
        return others;
    }

    /// A written repeat takes as long over its last note both times. After a restart, the player comes to the place
    /// where they broke off and goes straight on.
    [[nodiscard]] bool isRestart(std::size_t last, const Replay& replay) const {
        constexpr double fewBarsSeconds = 6;
        const double replaySeconds = chords_[last].seconds - chords_[replay.from].seconds;
        // The longer the passage, the likelier that it is a section, after which players take a breath.
        const double leastExtraSeconds = std::min(0.7 + 0.04 * replaySeconds, 1.6);
        constexpr double plainSilentSeconds = 1.2;
        constexpr double leastRatio = 1.6;
        constexpr double leastSilentSeconds = 0.25;
        // A phrase and its answer also differ only at their ends.
        const bool isPlain = silences_[last] >= plainSilentSeconds;
        if (!replay.endsAlike && !isPlain)
            return false;
        // The end of a replay is sure only to within a chord.
        double secondTime = 0;
        bool breaksOffAgain = false;
        for (std::size_t i = replay.end - 1; i <= replay.end + 1; ++i) {
            if (i >= lengths_.size())
                return false;
            breaksOffAgain = breaksOffAgain || isRestart_[i];
            secondTime = std::max(secondTime, i == replay.end || silences_[i] > leastSilentSeconds ? lengths_[i] : 0);
        }
        const auto isFarShorter = [&](double other) {
            return lengths_[last] > std::max(other + leastExtraSeconds, leastRatio * other);
        };
        // Where the same notes follow each other in time elsewhere, the music says them twice. A few bars
        // after a plain silence are still a restart, unless both tries are found there.
        const std::size_t side =
            fewChords + (isPlain && replaySeconds < fewBarsSeconds ? std::min(replay.end - last, 4 * fewChords) : 0);
        const bool isWritten = std::ranges::any_of(sameGapsElsewhere(chords_, last, side), isFarShorter);
        // With the keys down it may be a fermata, so the wait must be plainer.
        const double margin = silences_[last] > leastSilentSeconds ? 0 : leastExtraSeconds;
        return !isWritten && (breaksOffAgain || isFarShorter(secondTime + margin));
    }

    [[nodiscard]] bool isStop(std::size_t last) const {
        constexpr double leastExtraSeconds = 2.5;
        constexpr double leastRatio = 3;
        // No written note or rest is as long.
        constexpr double certainSeconds = 12;
        constexpr double longShare = 0.85;
        const double length = lengths_[last];
        const std::vector<double> elsewhere = sameGapsElsewhere(chords_, last, fewChords);
        const double written = elsewhere.empty() ? quantile(around(last), longShare) : std::ranges::min(elsewhere);
        // With the keys down it may be a long note, unless the same place shows elsewhere that it is not.
        const bool isUnwritten = !elsewhere.empty() || silences_[last] > length / 2;
        return length > certainSeconds ||
               (isUnwritten && length > std::max(written + leastExtraSeconds, leastRatio * written));
    }

    std::span<const Chord> chords_;
    std::vector<double> lengths_;
    /// For how long before the next chord no key is down.
    std::vector<double> silences_;
    std::vector<bool> isRestart_;
};

} // namespace

std::vector<Interruption> findInterruptions(std::span<const Chord> chords, const Monitor& monitor) {
    std::vector<Interruption> found;
    Gaps gaps(chords);
    for (std::size_t next = chords.size(); next-- > 1;) {
        monitor.throwIfCancelled();
        if (const std::optional<Interruption> interruption = gaps.after(next - 1))
            found.push_back(*interruption);
    }
    std::ranges::reverse(found);
    return found;
}

} // namespace agogic::align::beats

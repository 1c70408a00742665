#include "core/hearing/sound_kind.h"

#include "core/base/statistics.h"
#include "core/hearing/voicing.h"

#include <cmath>

namespace agogic::hearing {
namespace {

std::size_t pitchStepAt(double seconds) {
    return static_cast<std::size_t>(std::max(0.0, seconds / Tones::pitchStepSeconds));
}

double meanPowerIn(const Tones& tones, double from, double to) {
    double sum = 0;
    std::size_t step = pitchStepAt(from);
    for (; step <= pitchStepAt(to) && step < tones.decibels.size(); ++step)
        sum += std::pow(10, tones.decibels[step] / 10);
    return sum / static_cast<double>(pitchStepAt(to) - pitchStepAt(from) + 1);
}

/// The network knows a piano, and is in doubt about other sounds.
double shareThatAreSure(const HeardSound& sound) {
    const auto countAbove = [&](double confidence) {
        return static_cast<double>(std::ranges::count_if(
            sound.onsets, [&](const HeardOnset& onset) { return onset.confidence > confidence; }));
    };
    return countAbove(0.8) / std::max(countAbove(0.3), 1.0);
}

/// Cuts one voice into notes: where it breaks off, where it swells anew, and where it moves to another pitch.
class NoteCutter {
public:
    explicit NoteCutter(const HeardSound& sound)
        : sound_(sound), voicing_(voicingOf(sound.tones)), rises_(risesOf(sound.tones, voicing_)) {}

    /// Empty if they are not those of music: speech glides, and holds no pitch for long.
    [[nodiscard]] std::vector<Note> notes() const {
        constexpr std::size_t shortestSteps = 8;
        constexpr double heldSeconds = 0.25;
        constexpr double leastHeldShare = 0.45;
        std::vector<Note> found;
        double held = 0;
        double all = 0;
        for (std::size_t first = 0, end = 0; first < voicing_.size(); first = std::max(end, first + 1)) {
            if (voicing_[first] < 0.5F)
                continue;
            end = endOfNoteFrom(first);
            const Note note{secondsOf(first), secondsOf(end), nearestKeyOf(pitchIn(first, end)),
                            velocityIn(first, end)};
            all += note.end - note.start;
            held += note.end - note.start >= heldSeconds ? note.end - note.start : 0;
            if (end - first >= shortestSteps)
                found.push_back(note);
        }
        return held >= leastHeldShare * all && found.size() >= shortestSteps ? found : std::vector<Note>();
    }

private:
    static double secondsOf(std::size_t step) { return static_cast<double>(step) * Tones::pitchStepSeconds; }

    [[nodiscard]] std::uint8_t nearestKeyOf(double pitch) const {
        return static_cast<std::uint8_t>(std::lround(std::clamp(pitch - sound_.tuningCents / 100, 0.0, 127.0)));
    }

    [[nodiscard]] double pitchIn(std::size_t first, std::size_t end) const {
        const std::span<const float> pitches =
            std::span(sound_.tones.pitches).subspan(first, std::min(end, voicing_.size()) - first);
        return median(std::vector<double>(pitches.begin(), pitches.end()));
    }

    [[nodiscard]] std::uint8_t velocityIn(std::size_t first, std::size_t end) const {
        return nearestVelocity(110 +
                               1.5 * std::ranges::max(std::span(sound_.tones.decibels).subspan(first, end - first)));
    }

    [[nodiscard]] std::size_t endOfNoteFrom(std::size_t first) const {
        // More than a cycle of vibrato is compared with more than half of one.
        constexpr std::size_t stepsBehind = 30;
        constexpr std::size_t stepsAhead = 14;
        constexpr std::size_t settlingSteps = 6;
        constexpr double leastMove = 0.7;
        std::size_t end = first + 1;
        for (; end < voicing_.size() && voicing_[end] >= 0.5F; ++end) {
            if (end < first + settlingSteps)
                continue;
            const double before = pitchIn(std::max(first, end - std::min(end, stepsBehind)), end);
            const bool moves = std::abs(sound_.tones.pitches[end] - before) > leastMove &&
                               std::abs(pitchIn(end, end + stepsAhead) - before) > leastMove;
            if (moves || (end > first + 2 * settlingSteps && rises_[end] > 0.55F && rises_[end] <= rises_[end - 1]))
                break;
        }
        return end;
    }

    const HeardSound& sound_;
    std::vector<float> voicing_;
    std::vector<float> rises_;
};

} // namespace

double shareThatFade(std::span<const HeardOnset> onsets, const Tones& tones) {
    constexpr double chordSeconds = 0.05;
    constexpr double shortestSeconds = 0.1;
    std::vector<double> starts;
    for (const HeardOnset& onset : onsets) {
        if (onset.confidence > 0.5 && (starts.empty() || onset.seconds > starts.back() + chordSeconds))
            starts.push_back(onset.seconds);
    }
    std::vector<double> fades;
    for (std::size_t index = 0; index + 1 < starts.size(); ++index) {
        const double start = starts[index];
        if (const double gap = starts[index + 1] - start; gap >= shortestSeconds)
            fades.push_back(meanPowerIn(tones, start + 0.01, start + 0.05) >
                                    meanPowerIn(tones, start + 0.06, start + std::min(0.2, gap - 0.02))
                                ? 1
                                : 0);
    }
    return mean(fades);
}

bool isOneWaveringVoice(const Tones& tones) {
    constexpr double leastWaverCents = 5;
    return pitchedShareOf(tones) >= leastPitchedOfOneVoice && waverCentsOf(tones) >= leastWaverCents;
}

void settleKind(HeardSound& sound) {
    constexpr double leastSureOfPiano = 0.4;
    constexpr double mostOfHeld = 0.92;
    constexpr double leastOfStruck = 1.15;
    constexpr float voiceConfidence = 0.85F;
    const double sure = shareThatAreSure(sound);
    const double likeness = sure + shareThatFade(sound.onsets, sound.tones);
    if (sure >= leastSureOfPiano && likeness >= mostOfHeld && !isOneWaveringVoice(sound.tones)) {
        sound.kind = likeness >= leastOfStruck ? SoundKind::Struck : SoundKind::Doubtful;
        return;
    }
    sound.kind = SoundKind::Held;
    std::vector<Note> notes =
        pitchedShareOf(sound.tones) >= leastPitchedOfOneVoice ? NoteCutter(sound).notes() : std::vector<Note>();
    if (notes.empty())
        return;
    sound.kind = SoundKind::OneVoice;
    sound.onsets.clear();
    for (const Note& note : notes)
        sound.onsets.push_back({note.start, note.pitch, voiceConfidence});
    sound.notes.notes = std::move(notes);
}

} // namespace agogic::hearing

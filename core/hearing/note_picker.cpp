#include "core/hearing/note_picker.h"

#include "core/base/statistics.h"

#include <cmath>
#include <numeric>

namespace agogic::hearing {
namespace {

/// It keeps the level of silence finite.
constexpr double silentPower = 1e-20;

} // namespace

NotePicker::NotePicker()
    : judgedFrame_(-std::lround(blindSeconds / frameSeconds) - Network::delayFrames() - std::ptrdiff_t{reach}) {}

void NotePicker::add(const SpectrumFrame& frame) {
    constexpr float hopelessOdds = -8;
    constexpr double shortestNote = 0.08;
    network_.add(frame.rows);
    recent_.push_back(frame);
    if (recent_.size() > reach + 1 + static_cast<std::size_t>(Network::delayFrames()))
        recent_.pop_front();
    const double seconds = frameSeconds * static_cast<double>(judgedFrame_++);
    const std::span<const float> struck = network_.latest(Struck);
    const std::span<const float> sounding = network_.latest(Sounding);
    for (std::size_t index = 0; index < keyCount; ++index) {
        Key& key = keys_[index];
        std::shift_left(key.chances.begin(), key.chances.end(), 1);
        key.chances.back() = struck[index] > hopelessOdds ? 1 / (1 + std::exp(-struck[index])) : 0;
        if (key.heldNote) {
            Note& note = notes_[*key.heldNote];
            note.end = std::max(seconds - frameSeconds, note.start + frameSeconds);
            if (sounding[index] < 0 && note.end > note.start + shortestNote)
                key.heldNote.reset();
        }
        if (key.chances[reach] > 0 && seconds > -2 * frameSeconds &&
            std::ranges::max_element(key.chances) == key.chances.begin() + reach)
            pick(index, seconds);
    }
}

void NotePicker::pick(std::size_t keyIndex, double seconds) {
    constexpr float leastConfidence = 0.02F;
    constexpr float likely = 0.4F;
    Key& key = keys_[keyIndex];
    const float confidence = std::accumulate(key.chances.begin(), key.chances.end(), 0.0F);
    if (confidence < leastConfidence)
        return;
    const double lateness =
        std::inner_product(key.chances.begin(), key.chances.end(), std::array{-2, -1, 0, 1, 2}.begin(), 0.0);
    const HeardOnset onset{std::max(0.0, seconds + frameSeconds * lateness / confidence),
                           static_cast<std::uint8_t>(lowestPitch + keyIndex), std::min(confidence, 1.0F)};
    onsets_.push_back(onset);
    if (confidence < likely)
        return;
    const SpectrumFrame& fullest = recent_[reach];
    double power = silentPower;
    for (const std::size_t partial : std::array<std::size_t, 3>{0, 12, 19})
        power += keyIndex + partial < semitoneCount ? fullest.powerAt(keyIndex + partial) : 0;
    key.heldNote = notes_.size();
    notes_.push_back({onset.seconds, onset.seconds + frameSeconds, onset.pitch});
    decibels_.push_back(10 * std::log10(power));
}

void NotePicker::finish(int semitones, HeardSound& sound) {
    constexpr double velocityADecibel = 2;
    const double usual = median(decibels_);
    for (std::size_t index = 0; index < notes_.size(); ++index) {
        Note& note = notes_[index];
        note.pitch = static_cast<std::uint8_t>(note.pitch + semitones);
        note.velocity =
            static_cast<std::uint8_t>(std::clamp(64 + velocityADecibel * (decibels_[index] - usual), 1.0, 127.0));
    }
    for (HeardOnset& onset : onsets_)
        onset.pitch = static_cast<std::uint8_t>(onset.pitch + semitones);
    std::ranges::stable_sort(onsets_, {}, &HeardOnset::seconds);
    std::ranges::stable_sort(notes_, {}, [](const Note& note) { return std::pair(note.start, note.pitch); });
    sound.onsets = std::move(onsets_);
    sound.notes.notes = std::move(notes_);
}

} // namespace agogic::hearing

#include "core/hearing/note_picker.h"

#include "core/base/statistics.h"

#include <cmath>
#include <numeric>

namespace agogic::hearing {

NotePicker::NotePicker()
    : judgedFrame_(-std::lround(blindSeconds / frameSeconds) - Network::delayFrames() - std::ptrdiff_t{reach}) {}

void NotePicker::add(const SpectrumFrame& frame) {
    constexpr float hopelessOdds = -8;
    constexpr double shortestNote = 0.08;
    network_.add(frame.rows);
    meanPowers_.push_back(frame.meanPower);
    if (meanPowers_.size() > reach + 1 + static_cast<std::size_t>(Network::delayFrames()))
        meanPowers_.pop_front();
    const double seconds = frameSeconds * static_cast<double>(judgedFrame_++);
    const std::span<const float> struck = network_.latest(Struck);
    const std::span<const float> sounding = network_.latest(Sounding);
    const std::span<const float> strengths = network_.latest(Strength);
    for (std::size_t index = 0; index < keyCount; ++index) {
        Key& key = keys_[index];
        std::shift_left(key.chances.begin(), key.chances.end(), 1);
        key.chances.back() = struck[index] > hopelessOdds ? 1 / (1 + std::exp(-struck[index])) : 0;
        std::shift_left(key.strengths.begin(), key.strengths.end(), 1);
        key.strengths.back() = strengths[index];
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
    constexpr float likely = 0.5F;
    // A string that is still ringing is easily heard again in the next chord.
    constexpr float likelyAgain = 0.7F;
    constexpr double ringingSeconds = 1.5;
    // On real pianos, one velocity makes a low note louder than on those that the network learned from.
    constexpr double decibelsASemitone = 1.0 / 12;
    Key& key = keys_[keyIndex];
    const float confidence = std::accumulate(key.chances.begin(), key.chances.end(), 0.0F);
    if (confidence < leastConfidence)
        return;
    const double lateness =
        std::inner_product(key.chances.begin(), key.chances.end(), std::array{-2, -1, 0, 1, 2}.begin(), 0.0);
    const HeardOnset onset{std::max(0.0, seconds + frameSeconds * lateness / confidence),
                           static_cast<std::uint8_t>(lowestPitch + keyIndex), std::min(confidence, 1.0F)};
    onsets_.push_back(onset);
    const double strength =
        std::inner_product(key.chances.begin(), key.chances.end(), key.strengths.begin(), 0.0) / confidence;
    decibels_.push_back(strengthDecibels * strength + 10 * std::log10(meanPowers_.front()) +
                        decibelsASemitone * onset.pitch);
    if (confidence < (onset.seconds < key.struckSeconds + ringingSeconds ? likelyAgain : likely))
        return;
    key.struckSeconds = onset.seconds;
    key.heldNote = notes_.size();
    notes_.push_back({onset.seconds, onset.seconds + frameSeconds, onset.pitch});
    noteOnsets_.push_back(onsets_.size() - 1);
}

void NotePicker::finish(int semitones, HeardSound& sound) {
    constexpr double usualVelocity = 64;
    constexpr double decibelsForTenfoldVelocity = 40;
    std::vector<double> ofNotes(noteOnsets_.size());
    std::ranges::transform(noteOnsets_, ofNotes.begin(), [&](std::size_t onset) { return decibels_[onset]; });
    const double usual = median(ofNotes);
    for (std::size_t index = 0; HeardOnset & onset : onsets_) {
        onset.pitch = static_cast<std::uint8_t>(onset.pitch + semitones);
        onset.velocity =
            nearestVelocity(usualVelocity * std::pow(10, (decibels_[index++] - usual) / decibelsForTenfoldVelocity));
    }
    for (std::size_t index = 0; Note & note : notes_) {
        const HeardOnset& onset = onsets_[noteOnsets_[index++]];
        note.pitch = onset.pitch;
        note.velocity = onset.velocity;
    }
    std::ranges::stable_sort(onsets_, {}, &HeardOnset::seconds);
    std::ranges::stable_sort(notes_, {}, [](const Note& note) { return std::pair(note.start, note.pitch); });
    sound.onsets = std::move(onsets_);
    sound.notes.notes = std::move(notes_);
}

} // namespace agogic::hearing

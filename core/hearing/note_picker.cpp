#include "core/hearing/note_picker.h"

#include "core/base/statistics.h"
#include "core/music/velocity.h"

#include <cmath>
#include <numeric>

namespace agogic::hearing {

NotePicker::NotePicker()
    : judgedFrame_(-std::lround(blindSeconds / frameSeconds) - Network::delayFrames() - std::ptrdiff_t{reach}) {}

void NotePicker::add(const SpectrumFrame& frame) {
    constexpr float hopelessOdds = -8;
    network_.add(frame.rows);
    meanPowers_.push_back(frame.meanPower);
    if (meanPowers_.size() > reach + 1 + static_cast<std::size_t>(Network::delayFrames()))
        meanPowers_.pop_front();
    const double seconds = frameSeconds * static_cast<double>(judgedFrame_++);
    const std::span<const float> struck = network_.latest(Struck);
    const std::span<const float> strengths = network_.latest(Strength);
    for (std::size_t index = 0; index < keyCount; ++index) {
        Key& key = keys_[index];
        std::shift_left(key.chances.begin(), key.chances.end(), 1);
        key.chances.back() = struck[index] > hopelessOdds ? 1 / (1 + std::exp(-struck[index])) : 0;
        std::shift_left(key.strengths.begin(), key.strengths.end(), 1);
        key.strengths.back() = strengths[index];
        if (!key.ringing.empty())
            followEnds(index, seconds + reach * frameSeconds);
        if (key.chances[reach] > 0 && seconds > -2 * frameSeconds &&
            std::ranges::max_element(key.chances) == key.chances.begin() + reach)
            pick(index, seconds);
    }
}

// A string that is still ringing is easily heard again in the next chord, but faintly.
double NotePicker::Key::leastConfidenceOf(double seconds, double decibels) const {
    constexpr double likely = 0.5;
    constexpr double sure = 0.9;
    constexpr double doubtOfADecibel = 0.04;
    constexpr double ringingSeconds = 1.5;
    const double softer = seconds < struckSeconds + ringingSeconds ? struckDecibels - decibels : 0;
    return std::clamp(likely + doubtOfADecibel * softer, likely, sure);
}

void NotePicker::setEnd(std::size_t onset, const NoteEnd& end) {
    HeardOnset& heard = onsets_[onset];
    heard.soundingSeconds = static_cast<float>(std::max(end.seconds() - heard.seconds, frameSeconds));
}

void NotePicker::followEnds(std::size_t keyIndex, double seconds) {
    auto& ringing = keys_[keyIndex].ringing;
    for (auto& [onset, end] : ringing) {
        end.add(seconds, network_.latest(Sounding)[keyIndex], network_.latest(Damped)[keyIndex]);
        setEnd(onset, end);
    }
    std::erase_if(ringing, [](const auto& note) { return note.second.isSettled(); });
}

void NotePicker::pick(std::size_t keyIndex, double seconds) {
    constexpr float leastConfidence = 0.02F;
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
    if (confidence >= key.leastConfidenceOf(onset.seconds, decibels_.back())) {
        key.struckSeconds = onset.seconds;
        key.struckDecibels = decibels_.back();
        noteOnsets_.push_back(onsets_.size() - 1);
        for (auto& [earlier, end] : key.ringing) {
            end.strikeAgain(onset.seconds);
            setEnd(earlier, end);
        }
        key.ringing.clear();
    }
    key.ringing.emplace_back(onsets_.size() - 1, onset.seconds);
}

void NotePicker::finish(int semitones, HeardSound& sound) {
    constexpr double usualVelocity = 64;
    std::vector<double> ofNotes(noteOnsets_.size());
    std::ranges::transform(noteOnsets_, ofNotes.begin(), [&](std::size_t onset) { return decibels_[onset]; });
    const double usual = median(ofNotes);
    for (std::size_t index = 0; HeardOnset & onset : onsets_) {
        onset.pitch = static_cast<std::uint8_t>(onset.pitch + semitones);
        onset.velocity = nearestVelocity(louderVelocity(usualVelocity, decibels_[index++] - usual));
    }
    std::vector<Note> notes;
    notes.reserve(noteOnsets_.size());
    for (const std::size_t index : noteOnsets_) {
        const HeardOnset& onset = onsets_[index];
        notes.push_back({onset.seconds, onset.seconds + onset.soundingSeconds, onset.pitch, onset.velocity});
    }
    std::ranges::stable_sort(onsets_, {}, &HeardOnset::seconds);
    std::ranges::stable_sort(notes, {}, [](const Note& note) { return std::pair(note.start, note.pitch); });
    sound.onsets = std::move(onsets_);
    sound.notes.notes = std::move(notes);
}

} // namespace agogic::hearing

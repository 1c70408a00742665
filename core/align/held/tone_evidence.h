#pragma once

#include "core/music/tones.h"

#include <array>

namespace agogic::align {

/// A transposition, in half semitones up, within the octave.
using HalfSemitones = std::size_t;

/// What the sound says for and against the notes of a score, step by step. Costs are like negative log likelihoods,
/// and are 0 for a silence and for sound that is taken for no part of the score.
class ToneEvidence {
public:
    /// `Melody` goes by the pitch of one voice, and `Harmony` by the chroma of any number.
    enum class Texture : std::uint8_t { Melody, Harmony };

    /// The tones must outlive it.
    ToneEvidence(const Tones& tones, Texture texture);

    [[nodiscard]] Texture texture() const { return texture_; }
    [[nodiscard]] std::size_t stepCount() const { return presence_.size(); }
    /// How much its sound counts, from 0 in a silence to 1. A sound that stays the same says less and less that is new.
    [[nodiscard]] float weightAt(std::size_t step) const { return weights_[step]; }

    /// The evidence of one step.
    class Moment {
    public:
        [[nodiscard]] bool isSilent() const { return presence_ <= 0.5F; }
        /// Whether the sound sets in again here, as it does where a player takes up another place.
        [[nodiscard]] bool setsIn() const { return setsIn_; }
        /// That these pitch classes sound, in that key.
        [[nodiscard]] float soundingCost(std::uint16_t classes, HalfSemitones key) const;
        /// That they begin here.
        [[nodiscard]] float startingCost(std::uint16_t classes, HalfSemitones key) const;

    private:
        friend class ToneEvidence;
        using ByBin = std::array<float, 2 * Tones::chromaBins>;

        Texture texture_ = Texture::Melody;
        bool setsIn_ = false;
        float presence_ = 0;
        float weight_ = 0;
        float anyStart_ = 0;
        /// Each has the octave twice, so that a key may be added to a class.
        ByBin fits_{};
        ByBin attacks_{};
    };
    [[nodiscard]] Moment momentAt(std::size_t step) const;

private:
    const Tones& tones_;
    Texture texture_;
    std::vector<float> presence_;
    std::vector<float> weights_;
    /// How much like the start of some note each step is, from 0 to 1.
    std::vector<float> starts_;
    std::vector<bool> setsIn_;
};

} // namespace agogic::align

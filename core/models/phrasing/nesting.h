#pragma once

// Phrases nest: the arcs of the playing lie within sub-phrases, and those within phrases.

#include "core/models/phrasing/playing.h"
#include "core/models/phrasing/segmentation.h"

namespace agogic::models {

/// From the highest down. An end of one level also ends all below it.
enum class PhraseLevel { Phrase, Subphrase, Arc };

struct PhraseEnd {
    /// The last value before it.
    std::size_t last = 0;
    PhraseLevel level = PhraseLevel::Phrase;
    /// How much the player gives way there, from 0 to 1 for a typical phrase end of this take or more.
    double strength = 0;
    /// That an arc ends within half a bar.
    double credence = 0;

    bool operator==(const PhraseEnd&) const = default;
};

struct Nesting {
    /// Its likeliest arcs keep within the phrases, and are not yet fitted.
    Segmentation arcs;
    /// In order, without the end of the series. There are none if the playing is too even to show any.
    std::vector<PhraseEnd> ends;
    /// For each cut: whether an arc that ended there would end a phrase or a sub-phrase.
    std::vector<bool> isMarked;
};

/// No arc is longer, unless a length is asked for.
constexpr double longestArcBars = 12.5;

/// The log-normal prior on the length of an arc.
struct ArcLength {
    static constexpr double logDeviation = 0.6;

    double medianBars = 0;
};

/// Slow bars make for fewer in an arc.
[[nodiscard]] ArcLength usualArcLength(const Playing& playing);

/// `logLikelihoods` are those of the arcs, with no prior on their length.
[[nodiscard]] Nesting nestPhrases(const Playing& playing, ArcTable logLikelihoods, const Monitor& monitor = {});

/// The credence of each stretch from one marked cut to the next, over any faint ends between them.
[[nodiscard]] ArcTable joinFaintArcs(const Segmentation& arcs, const std::vector<bool>& isMarked,
                                     std::size_t longestSpan);

/// For a segmentation of one level: each of its likeliest arcs is a phrase.
[[nodiscard]] std::vector<PhraseEnd> endsOfArcs(const Playing& playing, const Segmentation& arcs);

} // namespace agogic::models

#pragma once

#include "core/analysis/phrase_series.h"
#include "core/phrasing/segmentation.h"

namespace agogic {

enum class Feature { Tempo, Loudness };

struct PhraseAnalysis {
    Feature feature = Feature::Tempo;
    Priors priors = Priors::Adaptive;
    PhraseSeries series;
    Segmentation segmentation;

    [[nodiscard]] std::size_t size() const { return series.values.size(); }
    /// Where an arc ends if each value is its last.
    [[nodiscard]] std::span<const double> endBeats() const { return std::span(series.edges).subspan(1); }
    [[nodiscard]] BeatRange beatsOf(std::size_t firstValue, std::size_t lastValue) const {
        return {series.edges[firstValue], series.edges[lastValue + 1]};
    }
};

[[nodiscard]] PhraseAnalysis analysePhrases(PhraseSeries series, Feature feature, Priors priors,
                                            const Monitor& monitor = {});

/// Throws `FileError` if the recording cannot be analysed, or lacks the feature.
[[nodiscard]] PhraseAnalysis analysePhrases(const Recording& recording, Feature feature, Priors priors,
                                            std::optional<double> stepBeats = {}, const Monitor& monitor = {});

} // namespace agogic

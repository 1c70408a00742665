#pragma once

#include "core/analysis/model_settings.h"
#include "core/analysis/phrase_series.h"
#include "core/io/remark.h"
#include "core/phrasing/segmentation.h"

namespace agogic {

enum class Feature { Tempo, Loudness };

struct PhraseAnalysis {
    Feature feature = Feature::Tempo;
    ModelSettings settings;
    PhraseSeries series;
    ArcPriors arcPriors{};
    Segmentation segmentation;
    /// How many phrases between the user's marks the priors were learnt from.
    std::size_t markedArcs = 0;
    Remarks warnings;

    [[nodiscard]] std::size_t size() const { return series.values.size(); }
    /// Where an arc ends if each value is its last.
    [[nodiscard]] std::span<const double> endBeats() const { return std::span(series.edges).subspan(1); }
    [[nodiscard]] BeatRange beatsOf(std::size_t firstValue, std::size_t lastValue) const {
        return {series.edges[firstValue], series.edges[lastValue + 1]};
    }
};

/// Where the user has marked that a phrase begins, in running beats.
[[nodiscard]] std::vector<double> markedPhraseBeats(const Recording& recording);

/// In beats.
[[nodiscard]] double usualPhraseStep(const Recording& recording, const ModelSettings& settings);

/// The series is the recording's own, or that of a version of it.
[[nodiscard]] PhraseAnalysis analysePhrases(PhraseSeries series, const Recording& recording, Feature feature,
                                            const ModelSettings& settings, const Monitor& monitor = {});

/// Throws `FileError` if the recording cannot be analysed, or lacks the feature.
[[nodiscard]] PhraseAnalysis analysePhrases(const Recording& recording, Feature feature, const ModelSettings& settings,
                                            std::optional<double> stepBeats = {}, const Monitor& monitor = {});

} // namespace agogic

#pragma once

#include "core/analysis/phrasing/phrase_series.h"
#include "core/base/messages/message.h"
#include "core/document/model_settings.h"
#include "core/models/phrasing/nesting.h"

namespace agogic::analysis {

/// From one value to another, both included.
struct Phrase {
    std::size_t first = 0;
    std::size_t last = 0;
    /// If phrases nest, that both its ends are right to half a bar; otherwise that it is right to the value.
    double credence = 0;
};

struct PhraseAnalysis {
    /// What it was found in, which is tempo if both were asked for and could not be had.
    Feature feature = Feature::Tempo;
    ModelSettings settings;
    /// Of the tempo, if both were used.
    PhraseSeries series;
    models::ArcPriors arcPriors{};
    /// Into arcs, which are the lowest level.
    models::Segmentation segmentation;
    std::vector<models::PhraseEnd> ends;
    /// If phrases nest, for each edge: whether an arc that ended there would end a phrase or a sub-phrase.
    std::vector<bool> isMarked;
    /// Otherwise each arc is a phrase: under the published priors, or where a length was chosen or marked.
    bool isNested = false;
    /// How many phrases between the user's marks the priors were learnt from.
    std::size_t markedArcs = 0;
    Messages warnings;

    [[nodiscard]] std::size_t size() const { return series.values.size(); }
    /// Where an arc ends if each value is its last.
    [[nodiscard]] std::span<const double> endBeats() const { return std::span(series.edges).subspan(1); }
    [[nodiscard]] BeatRange beatsOf(std::size_t firstValue, std::size_t lastValue) const {
        return {series.edges[firstValue], series.edges[lastValue + 1]};
    }
    [[nodiscard]] double barsOf(std::size_t firstValue, std::size_t lastValue) const {
        return series.bars[lastValue + 1] - series.bars[firstValue];
    }
    [[nodiscard]] models::PhraseLevel levelOfArcs() const {
        return isNested ? models::PhraseLevel::Arc : models::PhraseLevel::Phrase;
    }
    /// The whole series, cut at each end of this level or a higher one.
    [[nodiscard]] std::vector<Phrase> phrasesAt(models::PhraseLevel level) const;
};

/// Where the user has marked that a phrase begins, in running beats.
[[nodiscard]] std::vector<double> markedPhraseBeats(const Recording& recording);

/// In beats. Marks do not change it, since recordings that are compared share their step.
[[nodiscard]] double usualPhraseStep(const Recording& recording, const ModelSettings& settings);

/// The series is the recording's own, or that of a version of it. The feature is tempo or loudness.
[[nodiscard]] PhraseAnalysis analysePhrases(PhraseSeries series, const Recording& recording, Feature feature,
                                            const ModelSettings& settings, const Monitor& monitor = {});

/// Throws `FileError` if the recording cannot be analysed, or if loudness alone is asked for and it has none.
[[nodiscard]] PhraseAnalysis analysePhrases(const Recording& recording, Feature feature, const ModelSettings& settings,
                                            std::optional<double> stepBeats = {}, const Monitor& monitor = {});

/// The bars of a phrase, as `barsText`. If phrases nest, a bar counts for the one that has its downbeat, so an upbeat
/// adds none.
[[nodiscard]] QString phraseBarsText(const BarGrid& bars, const PhraseAnalysis& phrases, const Phrase& phrase);

} // namespace agogic::analysis

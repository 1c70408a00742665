#pragma once

#include "core/analysis/baselines.h"
#include "core/analysis/dynamics/dynamics_analysis.h"
#include "core/analysis/dynamics/voice_analysis.h"
#include "core/analysis/pitch/intonation.h"
#include "core/analysis/tempo/tempo_analysis.h"
#include "core/analysis/timing/finding.h"
#include "core/analysis/touch/touch_analysis.h"
#include "core/import/cache/result_cache.h"

namespace agogic::analysis {

/// All that is found in one recording. It never changes, so any thread may read it.
struct Analysis {
    RecordingPtr recording;
    ModelSettings settings;
    TempoAnalysis tempo;
    /// Set if the smoothed version comes from another model.
    std::optional<TempoAnalysis> tempoForRendering;
    PhraseAnalysis tempoPhrases;
    PhraseAnalysis smoothedPhrases;
    std::optional<PhraseAnalysis> loudnessPhrases;
    /// Only with loudness, and under adaptive priors.
    std::optional<PhraseAnalysis> bothPhrases;
    Baselines baselines;
    /// Only if there are dynamic markings and loudness to set beside them, or if a basis was chosen.
    Applicable<DynamicsAnalysis> dynamics;
    /// Only for a take whose velocities vary.
    Applicable<VoiceAnalysis> voices;
    /// Only for a MIDI take.
    Applicable<TouchAnalysis> touch;
    /// Only for the sound of one line of melody.
    Applicable<Intonation> intonation;

    [[nodiscard]] const TempoAnalysis& heardTempo() const { return tempoForRendering ? *tempoForRendering : tempo; }
    /// From tempo if that feature cannot be had.
    [[nodiscard]] const PhraseAnalysis& phrases(Feature feature) const {
        if (feature == Feature::Both && bothPhrases)
            return *bothPhrases;
        return feature == Feature::Loudness && loudnessPhrases ? *loudnessPhrases : tempoPhrases;
    }
};

using AnalysisPtr = std::shared_ptr<const Analysis>;

/// The tempo fit is taken from `earlier` if nothing that it depends on has changed. Throws `FileError` if the recording
/// cannot be analysed.
[[nodiscard]] AnalysisPtr analyse(const RecordingPtr& recording, const ModelSettings& settings,
                                  const Monitor& monitor = {}, const Analysis* earlier = nullptr,
                                  const importing::ResultCache& cache = {});

} // namespace agogic::analysis

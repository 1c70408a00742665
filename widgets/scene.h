#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/dynamics/prediction_analysis.h"
#include "core/analysis/phrasing/phrase_comparison.h"
#include "core/comparison/score_contrast.h"
#include "core/comparison/synthesis.h"
#include "core/feedback/lessons/assignments.h"
#include "core/feedback/review.h"
#include "core/models/phrasing/expanded_map.h"
#include "core/models/phrasing/lattice.h"
#include "core/versions/derivation.h"
#include "core/versions/smoothing_amount.h"
#include "core/versions/versions.h"

namespace agogic::widgets {

/// What a recording's phrase ends are matched with.
struct Partner {
    enum class Kind { OwnLoudness, OwnSmoothed, Recording };

    Kind kind = Kind::OwnSmoothed;
    RecordingPtr recording;
    /// Null until the other recording has been analysed.
    analysis::AnalysisPtr analysis;
    int colourNumber = 0;
};

struct Matching {
    struct Side {
        QString label;
        /// These two are as exports name them.
        QString performer;
        QString feature;
    };

    Side above;
    Side below;
    /// Set if both sides come from the same one.
    std::optional<Feature> feature;
    analysis::PhraseComparison comparison;
};

/// What a scene shows. All of it has been worked out before the widgets see it.
struct SceneContent {
    RecordingPtr recording;
    analysis::AnalysisPtr analysis;
    int colourNumber = 0;
    Feature feature = Feature::Tempo;
    Partner partner;
    /// Why there is no analysis, if there is none.
    QString absence;
    /// In order: the times of the points that the user has placed.
    std::vector<double> pinnedSeconds;
    bool clicksOnBeats = false;
    /// Set while it is being recorded: how long that has gone on.
    std::optional<double> liveSeconds;
    std::vector<RecordingPtr> openRecordings;
    /// The same student's takes of the piece before this one, the oldest first.
    std::vector<analysis::AnalysisPtr> earlierTakes;
    /// Whether a prediction of its dynamics was asked for.
    bool predicts = false;

    Applicable<analysis::Prediction> prediction;
    std::optional<Matching> matching;
    feedback::Review review;
    std::vector<feedback::Assignment> assignments;
    versions::DerivedVersion versionB;
    /// Why version B is not what was asked for, or empty.
    QString versionAbsence;
    std::shared_ptr<const versions::PlaybackSequence> sequence;

    /// If set, B is this recording of the piece, at the same place in the music. It has a timeline.
    RecordingPtr takeB;
    std::shared_ptr<const versions::PlaybackSequence> sequenceB;

    /// Null unless it can be shown on an engraved score.
    analysis::PlayedScorePtr playedScore;
    /// Needs an analysis too.
    std::shared_ptr<const analysis::NoteReadings> readings;
    /// Against the partner, for each occurrence. Empty unless that has been analysed and has the same score.
    std::vector<comparison::MeasureContrast> contrasts;
};

struct Slip {
    NoteLabel label = NoteLabel::Wrong;
    double beat = 0;
    /// As played, or as written if it was missed.
    int pitch = 0;
    int writtenPitch = 0;
};

struct SceneMarking {
    Marking::Kind kind = Marking::Kind::Words;
    BeatRange beats;
    QString text;
};

/// All that is seen and heard of one recording, laid out in beats. It is made off the UI thread, and never changes.
struct Scene : SceneContent {
    explicit Scene(SceneContent content);

    [[nodiscard]] bool hasBars() const { return recording->timeline.has_value(); }
    /// Needs an analysis.
    [[nodiscard]] const analysis::PhraseAnalysis& phrases() const { return analysis->phrases(feature); }
    /// For a legend.
    [[nodiscard]] QString pedalLabel() const;

    /// For a take that has no beats, one "beat" is a second.
    Timeline timeline;
    BeatRange extent;
    /// The recording's notes, with their times in running beats.
    std::vector<Note> notes;
    /// The peak of a sound that fills its lane.
    double fullScale = 1;
    std::vector<Slip> slips;
    std::vector<SceneMarking> markings;
    std::vector<PlacedSection> form;
    std::vector<BeatRange> unsure;
    /// What the expanded map is made from: the arcs, which are joined across faint ends if phrases nest.
    models::ArcTable mappedArcs;
    models::ExpandedMap expanded;
    /// The two levels that are drawn. The second has only the parts of phrases that are divided.
    std::vector<analysis::Phrase> wholePhrases;
    std::vector<analysis::Phrase> subphrases;
    models::Lattice lattice;
    std::vector<double> boundarySums;
    /// While the sustain pedal is down; in audio, only where that can be heard.
    std::vector<BeatRange> pedal;
};

using ScenePtr = std::shared_ptr<const Scene>;

/// The same place in another scene: by the clock if it is of the same take, else by the music. None in another piece.
[[nodiscard]] std::optional<double> carriedBeat(const Scene& from, const Scene& to, double beat);

} // namespace agogic::widgets

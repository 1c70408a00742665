#include "core/analysis/dynamics/prediction_analysis.h"

#include "core/document/correspondence.h"
#include <set>

namespace agogic::analysis {

Predictor::Predictor(std::span<const RecordingPtr> recordings, const std::optional<models::BasisChoice>& wanted,
                     const Monitor& monitor)
    : wanted_(wanted) {
    for (const RecordingPtr& recording : recordings) {
        monitor.throwIfCancelled();
        if (const auto loudness =
                recording->isAnalysable() ? markedLoudnessOf(*recording, wanted) : Applicable<MarkedLoudness>())
            examples_.push_back(
                {recording, loudness->isOfNotes, {loudness->samples, loudness->signs, loudness->choice}});
    }
}

Applicable<Prediction> Predictor::predict(const Recording& recording) const {
    const Applicable<MarkedLoudness> loudness = markedLoudnessOf(recording, wanted_);
    if (!loudness)
        return loudness.reason();
    Prediction prediction{*loudness};
    std::vector<const models::Design*> designs;
    std::set<PieceId> pieces;
    for (const Example& example : examples_) {
        if (example.isOfNotes != prediction.isOfNotes || example.recording->piece == recording.piece)
            continue;
        designs.push_back(&example.design);
        prediction.trainedOn.push_back(example.recording->name);
        pieces.insert(example.recording->piece);
    }
    if (designs.empty())
        return recording.error(
            prediction.isOfNotes ? Text::tr("to predict its dynamics, a MIDI take of another piece is needed to learn "
                                            "from, best with its MusicXML, MEI or kern score.")
                                 : Text::tr("to predict its dynamics, audio of another piece is needed to learn from, "
                                            "with its MusicXML, MEI or kern score."));
    const models::Design design(prediction.samples, prediction.signs, prediction.choice);
    prediction.pieceCount = pieces.size();
    prediction.weights = models::trainWeights(designs);
    prediction.predicted = models::predictLoudness(design, prediction.weights);
    prediction.goodness = models::goodnessOf(prediction.predicted, design.values);
    QStringList unknown;
    for (const std::string& kind : design.kinds) {
        if (!prediction.weights.contains(kind))
            unknown.push_back(QString::fromStdString(kind));
    }
    if (!unknown.isEmpty())
        prediction.warnings.push_back(
            Message::tr("These markings are in no other piece, so they have no effect: %1.").arg(unknown.join(u", ")));
    return prediction;
}

std::vector<std::uint8_t> predictedVelocities(const Recording& recording, const Prediction& prediction) {

    const std::vector<Note>& notes = recording.performance->notes;
    std::vector<std::optional<double>> changes(notes.size());
    for (std::size_t i = 0; i < prediction.samples.size(); ++i)
        changes[prediction.samples[i].note] = prediction.predicted[i] - prediction.samples[i].value;
    std::vector<std::uint8_t> velocities;
    double change = 0;
    for (std::size_t i = 0; i < notes.size(); ++i) {
        change = changes[i].value_or(change);
        velocities.push_back(notes[i].isDrum() ? notes[i].velocity : nearestVelocity(notes[i].velocity + change));
    }
    return velocities;
}

} // namespace agogic::analysis

#include "core/reports/dynamics_report.h"

#include "core/document/wording.h"
#include "core/models/dynamics/marking_basis.h"
#include "core/reports/movement_column.h"
#include "core/reports/placed_rows.h"
#include "core/reports/touch_report.h"

#include <cmath>

namespace agogic::reports {
namespace {

/// Programs read these names, so they are not translated.
QJsonObject weightsJson(const analysis::DynamicsAnalysis& dynamics, const BarGrid& bars) {
    QJsonObject weights{{"intercept", dynamics.fit.intercept}};
    for (const models::BasisFit::Weight& weight : dynamics.fit.weights) {
        QString stem = QString::fromStdString(weight.kind);
        if (weight.sign)
            stem += " at bar " + barLabel(bars.barAt(namedBeatsOf(dynamics.signs[*weight.sign]).from));
        QString name = stem;
        for (int count = 2; weights.contains(name); ++count)
            name = QStringLiteral("%1 (%2)").arg(stem).arg(count);
        weights.insert(name, weight.estimate.mean);
    }
    return weights;
}

QJsonArray effectsJson(const analysis::DynamicsAnalysis& dynamics, const BarGrid& bars) {
    formats::ResultTable table{{"kind", "from_bar", "to_bar", "pass", "change", "deviation", "opening", "text"}, {}};
    for (const models::BasisFit::Effect& effect : dynamics.fit.effects) {
        const models::DynamicSign& sign = dynamics.signs[effect.sign];
        const BeatRange beats = namedBeatsOf(sign);
        const Bar first = bars.barAt(beats.from);
        table.rows.push_back({QString::fromStdString(sign.kind), first.number,
                              bars.barAt(std::max<double>(beats.from, beats.to - models::sameDynamicBeat)).number,
                              first.pass, effect.change.mean, effect.change.deviation, effect.isOpening,
                              effectText(dynamics, effect).english()});
        addMovement(table, first.movement.number);
    }
    return table.toJson();
}

QJsonObject velocityParametersJson(const models::VelocityParameters& fitted) {
    return {{"level_mean", fitted.levelMean},           {"level_deviation", fitted.levelDeviation},
            {"slope_deviation", fitted.slopeDeviation}, {"bend_deviation", fitted.bendDeviation},
            {"noise_deviation", fitted.noiseDeviation}, {"run_chance", fitted.runChance},
            {"go_on_chance", fitted.goOnChance}};
}

} // namespace

formats::ResultTable samplesTable(const Recording& recording, const analysis::MarkedLoudness& loudness,
                                  const QString& column, std::span<const double> values) {
    formats::ResultTable table{{"bar", "beat", "pass", "pitch", "value", column}, {}};
    for (std::size_t index = 0; const models::LoudnessSample& sample : loudness.samples) {
        const BarBeat place = recording.knownTimeline().bars().placeOf(sample.beat);
        table.rows.push_back({place.bar, place.beat, place.pass,
                              loudness.isOfNotes ? QJsonValue(sample.pitch) : QJsonValue(), sample.value,
                              values[index++]});
        addMovement(table, place.movement);
    }
    return table;
}

Report dynamicsReport(const Recording& recording, const analysis::DynamicsAnalysis& dynamics) {
    const BarGrid& bars = recording.knownTimeline().bars();
    const models::BasisFit& fit = dynamics.fit;
    Report report = reportOn(recording, samplesTable(recording, dynamics, "fitted", fit.fitted), dynamics.warnings);
    formats::ResultTable curve{{"bar", "beat", "pass", "fitted", "deviation"}, {}};
    for (const auto& [beat, level] : fit.curve) {
        const BarBeat place = bars.placeOf(beat);
        curve.rows.push_back({place.bar, place.beat, place.pass, level.mean, level.deviation});
        addMovement(curve, place.movement);
    }
    const QJsonObject own{
        {"basis", QJsonArray::fromStringList(basisNames(dynamics.choice))},
        {"unit", dynamics.isOfNotes ? "velocity" : "loudness"},
        {"r", fit.bayesian.r},
        {"r_squared", fit.bayesian.rSquared},
        {"least_squares", QJsonObject{{"r", fit.leastSquares.r}, {"r_squared", fit.leastSquares.rSquared}}},
        {"shares", QJsonObject{{"markings", fit.markingsShare}, {"pitch", fit.pitchShare}}},
        {"weight_precision", fit.weightPrecision},
        {"noise_precision", fit.noisePrecision},
        {"weights", weightsJson(dynamics, bars)},
        {"markings", effectsJson(dynamics, bars)},
        {"curve", curve.toJson()},
        {"values", report.table.toJson()}};
    report.add(own);
    const Applicable<analysis::PitchProfile> byPitch = analysis::pitchProfileOf(recording);
    report.add({{"by_pitch", byPitch ? pitchTable(*byPitch).toJson() : QJsonArray()}});
    return report;
}

BeatRange namedBeatsOf(const models::DynamicSign& sign) {
    return {sign.beats.from + models::sameDynamicBeat, sign.beats.to};
}

Message effectText(const analysis::DynamicsAnalysis& dynamics, const models::BasisFit::Effect& effect) {
    constexpr double clearDeviations = 2;
    const models::DynamicSign& sign = dynamics.signs[effect.sign];
    const QString kind = QString::fromStdString(sign.kind);
    const long size = std::lround(std::abs(effect.change.mean));
    if (effect.isOpening)
        return (dynamics.isOfNotes ? Message::tr("The %1 is at velocity %2")
                                   : Message::tr("The %1 is at %2% of the loudest"))
            .arg(kind)
            .arg(size);
    if (size < 2 || std::abs(effect.change.mean) < clearDeviations * effect.change.deviation)
        return Message::tr("The %1 makes no clear change").arg(kind);
    const Message amount =
        (dynamics.isOfNotes ? Message::tr("%1 velocity steps") : Message::tr("%1% of the loudest")).arg(size);
    const bool isUp = effect.change.mean > 0;
    if (sign.shape == models::DynamicSign::Shape::Swell)
        return (isUp ? Message::tr("The %1 rises by %2") : Message::tr("The %1 falls by %2")).arg(kind).arg(amount);
    if (sign.shape == models::DynamicSign::Shape::Level)
        return (isUp ? Message::tr("The whole %1 passage is louder than what came before, by %2")
                     : Message::tr("The whole %1 passage is softer than what came before, by %2"))
            .arg(kind)
            .arg(amount);
    return (isUp ? Message::tr("The %1 is louder by %2") : Message::tr("The %1 is softer by %2")).arg(kind).arg(amount);
}

QString sharesText(const analysis::DynamicsAnalysis& dynamics) {
    const QString markings = percentText(std::max(dynamics.fit.markingsShare, 0.0));
    const QString pitch = percentText(std::max(dynamics.fit.pitchShare, 0.0));
    if (dynamics.choice.markings == models::BasisChoice::Markings::None)
        return Text::tr("pitch explains %1").arg(pitch);
    return dynamics.choice.pitch ? Text::tr("markings explain %1, and pitch %2").arg(markings, pitch)
                                 : Text::tr("markings explain %1").arg(markings);
}

Report predictionReport(const Recording& recording, const analysis::Prediction& prediction) {
    Report report = reportOn(recording, samplesTable(recording, prediction, "predicted", prediction.predicted),
                             prediction.warnings);
    QJsonObject weights;
    for (const auto& [kind, weight] : prediction.weights)
        weights.insert(QString::fromStdString(kind), weight);
    report.add({{"basis", QJsonArray::fromStringList(basisNames(prediction.choice))},
                {"unit", prediction.isOfNotes ? "velocity" : "loudness"},
                {"r", prediction.goodness.r},
                {"r_squared", prediction.goodness.rSquared},
                {"trained_on", QJsonArray::fromStringList(prediction.trainedOn)},
                {"weights", weights},
                {"values", report.table.toJson()}});
    return report;
}

Report voicesReport(const Recording& recording, const analysis::VoiceAnalysis& analysis) {
    const Timeline& timeline = recording.knownTimeline();
    Report report = reportOn(
        recording, {{"voice", "bar", "beat", "pass", "time", "pitch", "velocity", "smoothed", "state", "run"}, {}},
        recording.sound
            ? Messages{Message::tr("Its velocities are estimated from the sound, with 64 for its usual note.")}
            : Messages());
    formats::ResultTable voices{{"voice", "staff", "score_voice", "rank", "note_count", "mean_pitch", "parameters"},
                                {}};
    const auto ifWritten = [&](int number) { return analysis.isFromScore ? QJsonValue(number) : QJsonValue(); };
    for (int number = 1; const analysis::Voice& voice : analysis.voices) {
        voices.rows.push_back({number, ifWritten(voice.staff), ifWritten(voice.number), ifWritten(voice.rank),
                               static_cast<qint64>(voice.notes.size()), voice.meanPitch,
                               velocityParametersJson(voice.fit.parameters)});
        for (int runNumber = 1; const models::VelocityRun& run : voice.fit.runs) {
            for (std::size_t i = run.first; i < run.end; ++i) {
                const Note& note = recording.performance->notes[voice.notes[i]];
                const BarBeat place = timeline.bars().placeOf(timeline.beatAt(note.start));
                report.table.rows.push_back({number, place.bar, place.beat, place.pass, note.start, note.pitch,
                                             note.velocity, voice.fit.smoothed[i], run.size() > 1 ? "run" : "value",
                                             runNumber});
                addMovement(report.table, place.movement);
            }
            ++runNumber;
        }
        ++number;
    }
    report.add({{"voices_from", analysis.isFromScore ? "score" : "notes"},
                {"rmse", analysis.rootMeanSquareError},
                {"voices", voices.toJson()},
                {"notes", report.table.toJson()}});
    return report;
}

Report loudnessReport(const Recording& recording) {
    PlacedRows rows(recording.knownTimeline(), {"loudness"});
    for (std::size_t index = 0; index < recording.loudness->beats.size(); ++index)
        rows.add(recording.loudness->beats[index], {recording.loudness->levels[index]});
    return reportOn(recording, rows.table, {});
}

} // namespace agogic::reports

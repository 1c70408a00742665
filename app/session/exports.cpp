#include "app/session/exports.h"

#include "core/analysis/tempo/sensitivity.h"
#include "core/analysis/trajectory.h"
#include "core/formats/files/file_access.h"
#include "core/reports/alignment_report.h"
#include "core/reports/analysis_report.h"
#include "core/reports/dynamics_report.h"
#include "core/reports/lesson_tables.h"
#include "core/reports/phrase_report.h"
#include "core/reports/tempo_report.h"

#include "app/scenes/scene_maker.h"
#include "core/reports/intonation_report.h"
#include "core/reports/touch_report.h"
#include <QJsonDocument>

namespace agogic::app {
namespace {

QByteArray csvOf(const Recording& recording, const reports::Report& report) {
    formats::ResultTable table;
    table.append(recording.name, report.table);
    return table.toCsv();
}

reports::Report matchingOf(const widgets::Scene& scene, const widgets::Matching& matching) {
    reports::Report report = reports::matchingReport(*scene.recording, matching.comparison);
    const QStringList names{"first", "first_feature", "second", "second_feature"};
    const QStringList values{matching.above.performer, matching.above.feature, matching.below.performer,
                             matching.below.feature};
    report.table.columns = names + report.table.columns;
    for (qsizetype i = 0; i < names.size(); ++i) {
        report.fields.insert(names[i], values[i]);
        for (formats::Cells& row : report.table.rows)
            row.insert(i, values[i]);
    }
    return report;
}

QByteArray jsonOf(const widgets::Scene& scene) {
    QJsonArray recordings{reports::analysisJson(*scene.analysis)};
    if (scene.partner.analysis)
        recordings.push_back(reports::analysisJson(*scene.partner.analysis));
    QJsonObject json{{"priors", priorsName(scene.analysis->settings.priors)}, {"recordings", recordings}};
    json.insert(u"review", reports::reviewReport(*scene.recording, scene.review).toJson());
    if (scene.prediction)
        json.insert(u"prediction", reports::predictionReport(*scene.recording, *scene.prediction).toJson());
    if (scene.matching)
        json.insert(u"matching", matchingOf(scene, *scene.matching).toJson());
    return QJsonDocument(json).toJson();
}

} // namespace

void saveNumbers(const QString& path, NumberExport kind, const widgets::Scene& scene, const Monitor& monitor) {
    const ModelSettings& settings = scene.analysis->settings;
    const Recording& recording = *scene.recording;
    switch (kind) {
    case NumberExport::FindingsCsv:
        return formats::writeFile(path, csvOf(recording, reports::reviewReport(recording, scene.review)));
    case NumberExport::TempoCsv:
        return formats::writeFile(
            path, csvOf(recording, reports::tempoReport(recording, scene.analysis->tempo, &scene.analysis->baselines)));
    case NumberExport::SensitivityCsv:
        return formats::writeFile(
            path, csvOf(recording,
                        reports::sensitivityReport(recording, analysis::testPriors(recording, settings, monitor))));
    case NumberExport::PhrasesCsv:
        return formats::writeFile(path, csvOf(recording, reports::phrasesReport(recording, scene.phrases())));
    case NumberExport::MatchingCsv:
        if (!scene.matching)
            throw FileError(path,
                            Text::tr("there is no matching to write, as the other recording has not been analysed."));
        return formats::writeFile(path, matchingOf(scene, *scene.matching).table.toCsv());
    case NumberExport::DynamicsCsv:
        return formats::writeFile(
            path, csvOf(recording, reports::dynamicsReport(
                                       recording, analysis::analyseDynamics(recording, settings.basis).orThrow())));
    case NumberExport::VoicesCsv:
        return formats::writeFile(
            path,
            csvOf(recording, reports::voicesReport(recording, analysis::analyseVoices(recording, monitor).orThrow())));
    case NumberExport::TouchCsv:
        return formats::writeFile(
            path, csvOf(recording, reports::touchReport(recording, analysis::analyseTouch(recording).orThrow())));
    case NumberExport::IntonationCsv:
        return formats::writeFile(
            path,
            csvOf(recording, reports::intonationReport(recording, analysis::analyseIntonation(recording).orThrow())));
    case NumberExport::PredictionCsv:
        return formats::writeFile(
            path, csvOf(recording, reports::predictionReport(recording, predictionFor(scene).orThrow())));
    case NumberExport::WormCsv:
        return formats::writeFile(
            path,
            csvOf(recording, reports::trajectoryReport(
                                 recording, analysis::traceTrajectory(scene.recording, settings.priors).orThrow())));
    case NumberExport::NotesCsv:
        return formats::writeFile(path, csvOf(recording, reports::alignmentReport(recording)));
    case NumberExport::MatchFile:
        return reports::saveMatchFile(path, recording);
    case NumberExport::Json:
        return formats::writeFile(path, jsonOf(scene));
    }
}

void saveSound(const QString& path, const versions::Rendering& rendering, const widgets::Scene& scene,
               versions::Version version, const Monitor& monitor) {
    const bool isB = version == versions::Version::Smoothed;
    versions::saveVersion(path, rendering, isB && scene.takeB ? *scene.takeB : *scene.recording,
                          isB && !scene.takeB ? scene.versionB.changes() : versions::Changes(), monitor);
}

} // namespace agogic::app

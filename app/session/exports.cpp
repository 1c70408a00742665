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
#include <QJsonDocument>

namespace agogic {
namespace {

QByteArray csvOf(const Recording& recording, const Report& report) {
    ResultTable table;
    table.append(recording.name, report.table);
    return table.toCsv();
}

Report matchingOf(const Scene& scene, const Matching& matching) {
    Report report = matchingReport(*scene.recording, matching.comparison);
    const QStringList names{"first", "first_feature", "second", "second_feature"};
    const QStringList values{matching.above.performer, matching.above.feature, matching.below.performer,
                             matching.below.feature};
    report.table.columns = names + report.table.columns;
    for (qsizetype i = 0; i < names.size(); ++i) {
        report.fields.insert(names[i], values[i]);
        for (Cells& row : report.table.rows)
            row.insert(i, values[i]);
    }
    return report;
}

QByteArray jsonOf(const Scene& scene) {
    QJsonArray recordings{analysisJson(*scene.analysis)};
    if (scene.partner.analysis)
        recordings.push_back(analysisJson(*scene.partner.analysis));
    QJsonObject json{{"priors", priorsName(scene.analysis->settings.priors)}, {"recordings", recordings}};
    json.insert(u"review", reviewReport(*scene.recording, scene.review).toJson());
    if (scene.prediction)
        json.insert(u"prediction", predictionReport(*scene.recording, *scene.prediction).toJson());
    if (scene.matching)
        json.insert(u"matching", matchingOf(scene, *scene.matching).toJson());
    return QJsonDocument(json).toJson();
}

} // namespace

void saveNumbers(const QString& path, NumberExport kind, const Scene& scene, const Monitor& monitor) {
    const ModelSettings& settings = scene.analysis->settings;
    const Recording& recording = *scene.recording;
    switch (kind) {
    case NumberExport::FindingsCsv:
        return writeFile(path, csvOf(recording, reviewReport(recording, scene.review)));
    case NumberExport::TempoCsv:
        return writeFile(path,
                         csvOf(recording, tempoReport(recording, scene.analysis->tempo, &scene.analysis->baselines)));
    case NumberExport::SensitivityCsv:
        return writeFile(path,
                         csvOf(recording, sensitivityReport(recording, testPriors(recording, settings, monitor))));
    case NumberExport::PhrasesCsv:
        return writeFile(path, csvOf(recording, phrasesReport(recording, scene.phrases())));
    case NumberExport::MatchingCsv:
        if (!scene.matching)
            throw FileError(path,
                            Text::tr("there is no matching to write, as the other recording has not been analysed."));
        return writeFile(path, matchingOf(scene, *scene.matching).table.toCsv());
    case NumberExport::DynamicsCsv:
        return writeFile(
            path, csvOf(recording, dynamicsReport(recording, analyseDynamics(recording, settings.basis).orThrow())));
    case NumberExport::VoicesCsv:
        return writeFile(path, csvOf(recording, voicesReport(recording, analyseVoices(recording, monitor).orThrow())));
    case NumberExport::PredictionCsv:
        return writeFile(path, csvOf(recording, predictionReport(recording, predictionFor(scene).orThrow())));
    case NumberExport::WormCsv:
        return writeFile(
            path,
            csvOf(recording, trajectoryReport(recording, traceTrajectory(scene.recording, settings.priors).orThrow())));
    case NumberExport::NotesCsv:
        return writeFile(path, csvOf(recording, alignmentReport(recording)));
    case NumberExport::MatchFile:
        return saveMatchFile(path, recording);
    case NumberExport::Json:
        return writeFile(path, jsonOf(scene));
    }
}

void saveComparisonTable(const QString& path, const QString& name, const Comparison& comparison,
                         const AcrossPieces* across) {
    std::vector<NamedTable> tables = tablesOf(comparison);
    if (across != nullptr)
        tables.insert(tables.end(), {{"pianists", pianistsTable(*across)}, {"mantel", mantelTable(*across)}});
    const auto table = std::ranges::find(tables, name, &NamedTable::name);
    if (table == tables.end())
        throw FileError(path, Text::tr("the pieces are still being compared."));
    writeFile(path, table->table.toCsv());
}

} // namespace agogic

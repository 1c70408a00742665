#include "app/document/exports.h"

#include "core/analysis/reports.h"
#include "core/io/file_access.h"

#include <QJsonDocument>

namespace agogic {
namespace {

QByteArray csvOf(const Recording& recording, const Report& report) {
    ResultTable table;
    table.append(recording.name, report.table);
    return table.toCsv();
}

QByteArray jsonOf(const Scene& scene) {
    QJsonArray recordings{analysisJson(*scene.analysis)};
    if (scene.partner.analysis)
        recordings.push_back(analysisJson(*scene.partner.analysis));
    QJsonObject json{{"priors", priorsName(scene.analysis->priors)}, {"recordings", recordings}};
    if (scene.matching) {
        QJsonObject matching = matchingReport(*scene.recording, scene.matching->comparison).json;
        matching.insert(u"first", scene.matching->above);
        matching.insert(u"second", scene.matching->below);
        json.insert(u"matching", matching);
    }
    return QJsonDocument(json).toJson();
}

} // namespace

void saveNumbers(const QString& path, NumberExport kind, const Scene& scene) {
    const Recording& recording = *scene.recording;
    switch (kind) {
    case NumberExport::TempoCsv:
        return writeFile(path, csvOf(recording, tempoReport(recording, scene.analysis->tempo)));
    case NumberExport::PhrasesCsv:
        return writeFile(path, csvOf(recording, phrasesReport(recording, scene.phrases())));
    case NumberExport::MatchingCsv:
        if (!scene.matching)
            throw FileError(path,
                            Text::tr("there is no matching to write, as the other recording has not been analysed."));
        return writeFile(path, csvOf(recording, matchingReport(recording, scene.matching->comparison)));
    case NumberExport::Json:
        return writeFile(path, jsonOf(scene));
    }
}

} // namespace agogic

#include "app/cli/batch_input.h"
#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/comparison/compare_each.h"
#include "core/document/project/settings_json.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/formats/text/joined_csv.h"
#include "core/reports/comparison_report.h"
#include "core/reports/comparison_tables.h"
#include "core/reports/corpus_tables.h"
#include "core/reports/measure_tables.h"
#include "core/reports/phrase_report.h"
#include "core/reports/provenance.h"
#include "core/reports/table_list.h"
#include "widgets/compare/sheets.h"

#include <QDir>
#include <QJsonDocument>

#include <future>

namespace agogic::app {
namespace {

using NamedCsvs = std::vector<std::pair<QString, QByteArray>>;
using AcrossPtr = std::shared_ptr<const comparison::AcrossPieces>;

struct ComparedPiece {
    /// Without its fits. It is null if the piece could not be compared.
    comparison::ComparisonPtr comparison;
    NamedCsvs tables;
    /// The name of its PDF, or else what went wrong.
    QString figure;
    QString error;
};

/// Empty for a file that is missing.
QByteArray sha256OfSource(const Source& source) {
    if (!source.bytes.isEmpty())
        return formats::sha256Of(source.bytes);
    if (source.digest)
        return source.digest->sha256;
    return source.content ? formats::digestOfFile(source.path).sha256 : QByteArray();
}

/// The distances, and how well they find a pianist, are by phrasing, style and curve besides the chosen metric.
NamedCsvs batchTablesOf(const reports::PieceTables& from) {
    using enum comparison::DistanceMetric;
    const comparison::Comparison& comparison = from.comparison;
    NamedCsvs tables;
    for (const reports::ListedTable<reports::PieceTables>& each : reports::tablesOfPiece())
        tables.emplace_back(each.name, each.toCsv(from));
    for (const comparison::DistanceMetric by : {Phrasing, Style, Curve}) {
        if (!comparison.clustering || by == comparison.clustering->by)
            continue;
        const models::Rows distances = comparison.measureDistances(by, comparison.cells, from.threads);
        const comparison::Retrieval retrieval = comparison::testRetrieval(*comparison.performances, distances);
        tables.emplace_back(
            "distances", reports::csvOf(reports::distancesTable(*comparison.performances, by, distances), from.piece));
        tables.emplace_back("retrieval", reports::csvOf(reports::retrievalTable(by, retrieval), from.piece));
    }
    return tables;
}

QString acrossSummary(const comparison::AcrossPieces& across) {
    QString text = across.retrieval.asked == 0 ? QString() : QString(reports::retrievalText(across.retrieval) + u'\n');
    for (const comparison::DuplicateIssue& issue : across.duplicates)
        text += Text::tr("Possibly the same recordings: %1 and %2. Pieces: %3 of %4.\n")
                    .arg(issue.first, issue.second, QString::number(issue.pieces.size()),
                         QString::number(issue.sharedCount));
    return text;
}

class Batch {
public:
    explicit Batch(Session& session)
        : session_(session), invocation_(session.invocation()), folder_(invocation_.outputPath) {
        if (!folder_.isEmpty(QDir::AllEntries | QDir::NoDotAndDotDot) && !folder_.exists(formats::batchRecordName))
            throw FileError(folder_.path(), Text::tr("this folder holds other files. Give a new one for the results."));
        input_ = openBatch(session);
    }

    Outcome run() {
        formats::makeFolder(folder_.path());
        // It marks the folder as one of results, should the run be cut short.
        formats::writeFile(folder_.filePath(formats::batchRecordName), "{}\n");
        std::future<QJsonArray> inputs = meanwhile([this] { return inputsJson(); });
        for (std::size_t index = 0; ComparedPiece & done : comparePieces())
            add(input_.pieces[index++], std::move(done));
        if (pieces_.rows.empty())
            throw NothingUsable();
        const auto across = std::make_shared<const comparison::AcrossPieces>(compared_);
        std::future<QStringList> tables = meanwhile([this, across] { return writeTables(*across); });
        drawAcross(across);
        written_ += tables.get();
        return finish(*across, inputs.get());
    }

private:
    template <class Work>
    std::future<std::invoke_result_t<Work>> meanwhile(Work work) const {
        return std::async(invocation_.threads == 1 ? std::launch::deferred : std::launch::async, std::move(work));
    }

    [[nodiscard]] QJsonArray inputsJson() const {
        formats::ResultTable inputs{{"file", "sha256"}, {}};
        for (const Source& source : input_.sources)
            inputs.rows.push_back({source.path, QString::fromLatin1(sha256OfSource(source))});
        return inputs.toJson();
    }

    /// Each is drawn too, by the thread that compared it.
    [[nodiscard]] std::vector<ComparedPiece> comparePieces() const {
        const CollectionOptions& options = invocation_.collection;
        const std::vector<PieceGroup>& pieces = input_.pieces;
        std::vector<comparison::ComparisonRequest> requests;
        requests.reserve(pieces.size());
        for (const PieceGroup& piece : pieces)
            requests.push_back({.title = piece.title,
                                .recordings = piece.included(),
                                .plan = {input_.settings.models, input_.settings.feature},
                                .by = options.by,
                                .variation = {.bySpline = options.bySpline},
                                .scope = options.scope,
                                .testsStability = true});
        std::vector<ComparedPiece> all(pieces.size());
        const auto use = [&](std::size_t index, const Applicable<comparison::ComparisonPtr>& result) {
            ComparedPiece& done = all[index];
            try {
                const comparison::ComparisonPtr comparison = result.orThrow();
                done.tables =
                    batchTablesOf({*comparison, options.groupColumn, pieces[index].title, invocation_.threads});
                done.comparison = comparison::withoutFits(*comparison);
                done.figure = drawPiece(pieces[index], comparison);
            } catch (const FileError& error) {
                done.error = error.message();
            }
        };
        comparison::compareEach(requests, invocation_.threads, session_.monitor(), use);
        return all;
    }

    void add(const PieceGroup& piece, ComparedPiece&& done) {
        if (done.error.isEmpty())
            written_ << done.figure;
        else
            session_.skip({piece.title, piece.recordings.front()->path, done.error});
        if (!done.comparison)
            return;
        const comparison::Comparison& comparison = *done.comparison;
        const comparison::PerformanceSet& performances = *comparison.performances;
        for (auto& [name, csv] : done.tables)
            tables_[name].add(std::move(csv));
        if (comparison.clustering)
            compared_.push_back(done.comparison);
        std::ranges::copy(piece.included(), std::back_inserter(analysed_));
        const QJsonValue clusters =
            comparison.clustering ? QJsonValue(static_cast<int>(comparison.clustering->clusters.count)) : QJsonValue();
        pieces_.rows.push_back({piece.title, static_cast<qint64>(performances.size()), clusters,
                                featureName(comparison.plan.feature),
                                englishTexts(piece.warnings + reports::warningsOf(performances))});
        summary_ += Text::tr("%1. Recordings: %2. %3")
                        .arg(piece.title)
                        .arg(performances.size())
                        .arg(comparison.clustering ? QString(reports::clustersText(*comparison.clustering) + u' ' +
                                                             reports::clusterStabilityText(comparison.stability))
                                                   : QString())
                        .trimmed() +
                    u'\n' + warningLines(piece.warnings);
    }

    /// Gives the name of the file.
    [[nodiscard]] QString drawPiece(const PieceGroup& piece, const comparison::ComparisonPtr& comparison) const {
        widgets::CompareState state;
        state.setOptions({.groupColumn = invocation_.collection.groupColumn});
        state.setComparison(comparison);
        if (comparison->performances->size() == 1)
            state.setHighlights({comparison->performances->table.guide()}, {});
        QString name = formats::asFileName(piece.title) + ".pdf";
        widgets::saveSheets(folder_.filePath(name), state, {.provenance = provenanceOf(piece.recordings)});
        return name;
    }

    void drawAcross(const AcrossPtr& across) {
        if (across->pianists.empty() && across->pairs.empty())
            return;
        widgets::CompareState state;
        state.setOptions({.groupColumn = invocation_.collection.groupColumn});
        state.setComparison(compared_.back());
        state.setAcross(across);
        widgets::saveSheets(folder_.filePath(written_.emplace_back("across-pieces.pdf")), state,
                            {.provenance = provenanceOf(analysed_), .isOnlyAcross = true});
    }

    [[nodiscard]] QJsonObject provenanceOf(std::span<const RecordingPtr> recordings) const {
        return reports::provenanceOf(input_.sources, recordings, input_.settings);
    }

    /// Gives the names of the files.
    QStringList writeTables(const comparison::AcrossPieces& across) {
        for (const reports::ListedTable<comparison::AcrossPieces>& each : reports::tablesAcrossPieces())
            tables_[each.name].add(each.toCsv(across));
        tables_["skipped"].add(skippedTable(session_.skipped()).toCsv());
        QStringList names;
        for (const auto& table : tables_)
            formats::writeFile(folder_.filePath(names.emplace_back(table.first + ".csv")),
                               [&](QIODevice& device) { table.second.writeTo(device); });
        const CollectionOptions& options = invocation_.collection;
        const QString methods = reports::methodsText(
            analysed_, input_.settings, compared_.empty() ? std::nullopt : std::optional(options.by), options.scope);
        formats::writeFile(folder_.filePath(names.emplace_back("methods.txt")), methods.toUtf8());
        return names;
    }

    Outcome finish(const comparison::AcrossPieces& across, const QJsonArray& inputs) {
        const formats::ResultTable skipped = skippedTable(session_.skipped());
        QJsonObject settings = jsonOfSettings(input_.settings);
        for (const char* unused : {"shown", "partner", "basis", "share_weights"})
            settings.remove(unused);
        settings.insert(u"by", comparison::metricNames()[static_cast<int>(invocation_.collection.by)]);
        const reports::Report report{{{"version", AGOGIC_VERSION},
                                      {"methods", importing::methodVersion()},
                                      {"arguments", QJsonArray::fromStringList(QCoreApplication::arguments().mid(1))},
                                      {"settings", settings},
                                      {"selection", invocation_.collection.selectionJson()},
                                      {"inputs", inputs},
                                      {"pieces", pieces_.toJson()},
                                      {"pianists", reports::pianistsTable(across).toJson()},
                                      {"mantel", reports::mantelTable(across).toJson()},
                                      {"duplicates", reports::duplicateIssuesTable(across.duplicates).toJson()},
                                      {"files", QJsonArray::fromStringList(written_)},
                                      {"skipped", skipped.toJson()}}};
        formats::writeFile(folder_.filePath(formats::batchRecordName), QJsonDocument(report.toJson()).toJson());
        return {report, summary_ + acrossSummary(across) +
                            Text::tr("Wrote %1 files to %2. Skipped: %3.\n")
                                .arg(written_.size() + 1)
                                .arg(folder_.path())
                                .arg(skipped.rows.size())};
    }

    Session& session_;
    const Invocation& invocation_;
    QDir folder_;
    BatchInput input_;
    formats::ResultTable pieces_{{"piece", "recordings", "clusters", "feature", "warnings"}, {}};
    /// Those with distances.
    std::vector<comparison::ComparisonPtr> compared_;
    std::vector<RecordingPtr> analysed_;
    /// As CSV, which takes far less room than rows do.
    std::map<QString, formats::JoinedCsv> tables_;
    QStringList written_;
    QString summary_;
};

} // namespace

Outcome runBatch(Session& session) {
    return Batch(session).run();
}

} // namespace agogic::app

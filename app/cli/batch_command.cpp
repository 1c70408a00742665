#include "app/cli/commands.h"
#include "core/comparison/comparison_queue.h"
#include "core/comparison/pieces.h"
#include "core/document/project/settings_json.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/reports/comparison_report.h"
#include "core/reports/phrase_report.h"
#include "widgets/compare/sheets.h"

#include "app/cli/summaries.h"
#include "core/reports/comparison_tables.h"
#include "core/reports/corpus_tables.h"
#include "core/reports/table_list.h"
#include <QDir>
#include <QJsonDocument>

#include <set>

namespace agogic::app {
namespace {

using Requests = std::vector<SourceRequest>;

/// Each take would be tried against every score. So a subfolder that holds both is opened by itself.
std::vector<Requests> lotsOf(Session& session) {
    std::vector<Skipped> skipped;
    std::map<QString, Requests> bySubfolder;
    for (const SourceRequest& request : session.invocation().input.requests) {
        for (const SourceRequest& file : importing::withFoldersOpened({&request, 1}, skipped)) {
            const QString below = QDir(request.path).relativeFilePath(file.path);
            bySubfolder[file.path != request.path && below.contains(u'/')
                            ? request.path + u'/' + below.section(u'/', 0, 0)
                            : QString()]
                .push_back(file);
        }
    }
    for (const Skipped& each : skipped)
        session.skip(each);
    std::vector<Requests> lots(1);
    for (const auto& [subfolder, files] : bySubfolder) {
        const auto holds = [&all = files](const QStringList& suffixes) {
            return std::ranges::any_of(all, [&](const SourceRequest& file) {
                return suffixes.contains(QFileInfo(file.path).suffix().toLower());
            });
        };
        // Options that arrange the pieces need to see them all.
        Requests& lot = !subfolder.isEmpty() && session.invocation().pieces.isEmpty() &&
                                holds(formats::takeSuffixes()) && holds(formats::scoreSuffixes())
                            ? lots.emplace_back()
                            : lots.front();
        lot.insert(lot.end(), files.begin(), files.end());
    }
    return lots;
}

/// Empty for a file that is missing.
QByteArray sha256OfSource(const Source& source) {
    if (!source.bytes.isEmpty())
        return formats::sha256Of(source.bytes);
    if (source.digest)
        return source.digest->sha256;
    return source.content ? formats::digestOfFile(source.path).sha256 : QByteArray();
}

class Batch {
public:
    explicit Batch(Session& session)
        : session_(session), invocation_(session.invocation()), folder_(invocation_.outputPath) {
        if (!folder_.isEmpty(QDir::AllEntries | QDir::NoDotAndDotDot) && !folder_.exists(formats::batchRecordName))
            throw FileError(folder_.path(), Text::tr("this folder holds other files. Give a new one for the results."));
    }

    Outcome run() {
        std::vector<PieceGroup> pieces = comparison::comparableGroupsOf(openAll());
        if (pieces.empty())
            throw NothingUsable();
        formats::makeFolder(folder_.path());
        // It marks the folder as one of results, should the run be cut short.
        formats::writeFile(folder_.filePath(formats::batchRecordName), "{}\n");
        std::erase_if(pieces, [](const PieceGroup& piece) { return piece.included().empty(); });
        std::vector<comparison::ComparisonRequest> requests(pieces.size());
        std::ranges::transform(pieces, requests.begin(), [this](const PieceGroup& piece) { return requestFor(piece); });
        comparison::ComparisonQueue queue(std::move(requests), session_.monitor());
        for (const PieceGroup& piece : pieces) {
            try {
                add(piece, queue.takeNext());
            } catch (const FileError& error) {
                session_.skip({piece.title, piece.recordings.front()->path, error.message()});
            }
        }
        addAcrossPieces();
        return finish();
    }

private:
    std::vector<PieceGroup> openAll() {
        std::vector<Piece> pieces;
        std::vector<RecordingPtr> recordings;
        std::vector<RecordingPtr> asNamed;
        ProjectSettings stored;
        for (const Requests& lot : lotsOf(session_)) {
            importing::Collection collection = session_.open(lot);
            stored = collection.settings.value_or(stored);
            collection = session_.arranged(std::move(collection));
            for (const Skipped& each : collection.skipped)
                session_.skip(each);
            for (const Source& source : collection.sources)
                inputs_.rows.push_back({source.path, QString::fromLatin1(sha256OfSource(source))});
            std::ranges::copy(collection.recordings, std::back_inserter(asNamed));
            collection = session_.labelled(std::move(collection));
            importing::joinPieces(collection.recordings, collection.pieces, recordings, pieces,
                                  importing::InDoubt::KeepApart);
            std::ranges::copy(collection.recordings, std::back_inserter(recordings));
        }
        invocation_.collection.checkNames(asNamed);
        settings_ = invocation_.input.overruling(stored);
        if (recordings.empty())
            throw NothingUsable();
        const CollectionOptions& options = invocation_.collection;
        importing::Collection all{{.pieces = std::move(pieces)}, std::move(recordings)};
        options.forms.applyTo(all);
        options.checkSelection(all.recordings);
        recordings = comparison::filtered(all.recordings, options.filters);
        std::set<RecordingPtr> usable;
        for (const std::size_t index : session_.forEach(
                 recordings, [&](std::size_t each, const Monitor&) { options.checkComparable(*recordings[each]); }))
            usable.insert(recordings[index]);
        std::vector<PieceGroup> groups = all.groups();
        for (PieceGroup& group : groups)
            std::erase_if(group.recordings, [&](const RecordingPtr& each) { return !usable.contains(each); });
        return groups;
    }

    [[nodiscard]] comparison::ComparisonRequest requestFor(const PieceGroup& piece) const {
        return {piece.title,
                piece.included(),
                {settings_.models, settings_.feature},
                invocation_.collection.by,
                {.bySpline = invocation_.collection.bySpline},
                invocation_.threads,
                invocation_.collection.scope};
    }

    void add(const PieceGroup& piece, comparison::ComparisonPtr comparison) {
        const comparison::DistanceMetric by = invocation_.collection.by;
        last_ = std::move(comparison);
        const comparison::PerformanceSet& performances = *last_->performances;
        for (const reports::ListedTable<reports::PieceTables>& each : reports::tablesOfPiece())
            addRows(each.name,
                    each.toCsv({*last_, invocation_.collection.groupColumn, piece.title, invocation_.threads}));
        for (const comparison::DistanceMetric other :
             {comparison::DistanceMetric::Phrasing, comparison::DistanceMetric::Style,
              comparison::DistanceMetric::Curve}) {
            if (other != by)
                addRows("distances",
                        reports::csvOf(
                            reports::distancesTable(performances, other,
                                                    last_->measureDistances(other, last_->cells, invocation_.threads)),
                            piece.title));
        }
        if (last_->clustering)
            compared_.push_back(last_);
        widgets::CompareState state;
        state.setComparison(last_);
        if (performances.size() == 1)
            state.setHighlights({performances.table.guide()}, {});
        widgets::saveSheets(pathOf(formats::asFileName(piece.title) + ".pdf"), state, {});
        const QJsonValue clusters =
            last_->clustering ? QJsonValue(static_cast<int>(last_->clustering->clusters.count)) : QJsonValue();
        pieces_.rows.push_back({piece.title, static_cast<qint64>(performances.size()), clusters,
                                featureName(last_->plan.feature),
                                englishTexts(piece.warnings + reports::warningsOf(performances))});
        summary_ += Text::tr("%1. Recordings: %2. %3")
                        .arg(piece.title)
                        .arg(performances.size())
                        .arg(last_->clustering ? reports::clustersText(*last_->clustering) : QString())
                        .trimmed() +
                    u'\n' + warningLines(piece.warnings);
    }

    void addAcrossPieces() {
        const auto across = std::make_shared<const comparison::AcrossPieces>(compared_, session_.monitor());
        for (const reports::ListedTable<comparison::AcrossPieces>& each : reports::tablesAcrossPieces())
            tables_[each.name] = each.toCsv(*across);
        across_ = {{"pianists", reports::pianistsTable(*across).toJson()},
                   {"mantel", reports::mantelTable(*across).toJson()}};
        if (across->pianists.empty() && across->pairs.empty())
            return;
        widgets::CompareState state;
        state.setComparison(last_);
        state.setAcross(across);
        widgets::saveSheets(pathOf("across-pieces.pdf"), state, {.sheet = widgets::Sheet::AcrossPieces});
    }

    void addRows(const QString& name, const QByteArray& csv) {
        tables_[name] += tables_[name].isEmpty() ? csv : csv.mid(csv.indexOf('\n') + 1);
    }

    QString pathOf(const QString& name) { return folder_.filePath(written_.emplace_back(name)); }

    Outcome finish() {
        const formats::ResultTable skipped = skippedTable(session_.skipped());
        tables_["skipped"] = skipped.toCsv();
        for (const auto& [name, csv] : tables_)
            formats::writeFile(pathOf(name + ".csv"), csv);
        QJsonObject settings = jsonOfSettings(settings_);
        for (const char* unused : {"shown", "partner", "basis", "share_weights"})
            settings.remove(unused);
        settings.insert(u"by", comparison::metricNames()[static_cast<int>(invocation_.collection.by)]);
        reports::Report report{across_};
        report.add({{"version", AGOGIC_VERSION},
                    {"arguments", QJsonArray::fromStringList(QCoreApplication::arguments().mid(1))},
                    {"settings", settings},
                    {"inputs", inputs_.toJson()},
                    {"pieces", pieces_.toJson()},
                    {"files", QJsonArray::fromStringList(written_)},
                    {"skipped", skipped.toJson()}});
        formats::writeFile(folder_.filePath(formats::batchRecordName), QJsonDocument(report.toJson()).toJson());
        return {report, summary_ + Text::tr("Wrote %1 files to %2. Skipped: %3.\n")
                                       .arg(written_.size() + 1)
                                       .arg(folder_.path())
                                       .arg(skipped.rows.size())};
    }

    Session& session_;
    const Invocation& invocation_;
    QDir folder_;
    ProjectSettings settings_;
    formats::ResultTable inputs_{{"file", "sha256"}, {}};
    formats::ResultTable pieces_{{"piece", "recordings", "clusters", "feature", "warnings"}, {}};
    std::vector<comparison::ComparisonPtr> compared_;
    comparison::ComparisonPtr last_;
    /// As CSV, which takes far less room than rows do.
    std::map<QString, QByteArray> tables_;
    QJsonObject across_;
    QStringList written_;
    QString summary_;
};

} // namespace

Outcome runBatch(Session& session) {
    return Batch(session).run();
}

} // namespace agogic::app

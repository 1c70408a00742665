#pragma once

#include "app/jobs/job_runner.h"
#include "app/session/history.h"
#include "app/session/listing.h"
#include "core/import/opening.h"
#include "widgets/scene.h"

namespace agogic::app {

/// A recording in the list.
struct Entry {
    RecordingPtr recording;
    /// Null while it waits, and if it cannot be analysed.
    analysis::AnalysisPtr analysis;
    QString error;
    /// While it waits: its analysis from before the last change, of which some may be used again.
    analysis::AnalysisPtr earlier;
    /// In a large collection, it is not analysed until its piece is looked at.
    bool isDeferred = false;

    [[nodiscard]] bool isWaiting() const { return !analysis && error.isEmpty() && !isDeferred; }
};

/// With its analysis, or with the reason why it has none.
[[nodiscard]] Entry analysedEntry(const Entry& waiting, const ModelSettings& settings,
                                  const importing::ResultCache& cache, const Monitor& monitor);

/// Holds the document, its history, and the recordings and analyses that are derived from it. An edit is in the
/// document and the history at once, and the entries follow when a job has derived them. Files join the document only
/// when their import has ended. For the UI thread only.
class DocumentStore : public QObject {
    Q_OBJECT

public:
    explicit DocumentStore(QObject* parent = nullptr);

    /// An analysis takes ten times the memory of its table of beats, or more. With more recordings than this, only the
    /// pieces that were last in view are analysed.
    [[nodiscard]] std::size_t mostAnalysed() const { return mostAnalysed_; }
    void setMostAnalysed(std::size_t count) { mostAnalysed_ = count; }

    /// Until this is called, no result is kept on disk.
    void useCache(importing::ResultCache cache) { opening_.disk = std::move(cache); }

    [[nodiscard]] const importing::ResultCache& cache() const { return opening_.disk; }

    /// Adds files or folders to what is open; a project takes its place. A bad file is reported and changes nothing.
    void open(const std::vector<SourceRequest>& asked, const QString& searchFolder = {});
    /// Says where a project's missing file is.
    void relocate(FileId file, const QString& newPath);
    void closeFiles(const std::vector<FileId>& files);
    void closeAll();
    /// Takes the place of all that is open, and of its history.
    void replace(const Document& document);

    /// Makes one step of the history. If `change` throws `FileError`, that is reported and nothing changes. So it is
    /// if the change turns out to leave a recording unreadable.
    void edit(const QString& undoText, const std::function<void(Document&)>& change);

    [[nodiscard]] const DocumentState& state() const { return state_; }
    [[nodiscard]] QUndoStack& history() { return history_; }

    [[nodiscard]] const ModelSettings& settings() const { return state_.settings; }
    void setSettings(const ModelSettings& settings, UndoStep step = UndoStep::Begun);
    /// `change` is given a copy of the settings.
    void changeSettings(const std::function<void(ModelSettings&)>& change, UndoStep step = UndoStep::Begun);

    /// The recordings of one piece are next to each other.
    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    [[nodiscard]] const std::vector<PieceGroup>& pieces() const { return pieces_; }
    [[nodiscard]] const std::vector<Skipped>& skipped() const { return skipped_; }
    [[nodiscard]] QStringList paths() const;
    /// Those that have been asked for and are still being read.
    [[nodiscard]] QStringList openingPaths() const;

    [[nodiscard]] bool hasWaiting() const { return std::ranges::any_of(entries_, &Entry::isWaiting); }
    /// Analyses the waiting recordings: these rows first, which are in view, and then the rest of their pieces.
    void analyseWaiting(const std::vector<int>& urgentRows = {});

    [[nodiscard]] bool isBusy() const { return opener_.isBusy() || analyser_.isBusy(); }
    /// Whether the entries have caught up with the edits.
    [[nodiscard]] bool isDerived() const { return derivedFrom_ == static_cast<const Document&>(state_); }
    /// Stops an import and the analyses. The entries still catch up with the edits that have been made.
    void cancel();

signals:
    /// `firstNewRow` is the first recording that the files just opened gave or changed, or -1.
    void entriesReplaced(int firstNewRow);
    void entryAnalysed(int row);
    /// With the files that go with them. A manifest stands for all that it lists.
    void filesOpened(const QStringList& paths);
    /// A file gave no recording, but added to those that were open.
    void fileAdded(const QString& path);
    /// It is as saved unless other files or options came with it, or one of its own files has changed or is missing.
    void projectOpened(const agogic::ProjectOrigin& origin, const agogic::ProjectSettings& settings, bool isAsSaved);
    /// The user has said something about a file, a take or a piece.
    void edited();
    void problemsFound(const QStringList& messages);
    void busyChanged();
    void progressed(double fractionDone);

private:
    /// The files that are being opened.
    struct Import {
        std::vector<SourceRequest> requests;
        std::map<FileId, QString> relocations;
        bool isOfProject = false;
    };

    void commit(const QString& undoText, DocumentState next, UndoStep step = UndoStep::Begun);
    void commitAndDerive(const QString& undoText, DocumentState next);
    [[nodiscard]] bool exchangeState(DocumentState& other);
    void withdrawLastEdit();
    void forgetAnalyses();

    /// Starts the job that the import or the edits need, or stops one that nothing needs any more.
    void derive();
    /// Asked for, or given another metre, role or correction.
    [[nodiscard]] bool isChanged(const Skipped& file, const AskedFiles& asked) const;
    /// Adds what is worth saying to `problems`, and gives whether adopting the collection would lose a recording.
    [[nodiscard]] bool losesWork(importing::Collection& collection, const AskedFiles& asked,
                                 QStringList& problems) const;
    void adopt(importing::Collection collection, const AskedFiles& asked);
    void announce(const importing::Collection& collection, const AskedFiles& asked, int firstNewRow);
    [[nodiscard]] int replaceEntries(const AskedFiles& asked);
    /// Gives whether any recording has been deferred or taken up.
    bool deferAllButRecent(const std::vector<int>& rowsInView);

    DocumentState state_;
    QUndoStack history_;
    Import import_;
    importing::OpeningOptions opening_;
    /// How many steps at the end of the history no derivation has yet shown to be harmless.
    int uncheckedSteps_ = 0;
    bool isWithdrawing_ = false;

    Document derivedFrom_;
    std::vector<Skipped> skipped_;
    std::vector<PieceGroup> pieces_;
    std::vector<Entry> entries_;
    std::size_t mostAnalysed_ = 200;
    /// The one in view comes first.
    std::vector<PieceId> recentPieces_;

    JobRunner opener_;
    JobRunner analyser_;
};

} // namespace agogic::app

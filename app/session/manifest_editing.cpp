#include "app/session/manifest_editing.h"

#include "core/document/piece_editing.h"
#include "core/formats/text/names.h"

#include <QDir>
#include <QFileInfo>

#include <map>
#include <set>

namespace agogic::app {
namespace {

/// Why the cells cannot be changed.
struct ManifestRefusal {
    QString reason;
};

bool mayBeScore(const Source& source) {
    return source.isScore() || (source.midi() != nullptr && !source.isPerformance());
}

/// With its folder, if another file has the same name.
std::map<FileId, QString> distinctFileNames(const Document& document) {
    std::map<QString, int> uses;
    for (const Source& source : document.sources)
        ++uses[source.path.section(u'/', -1)];
    std::map<FileId, QString> names;
    for (const Source& source : document.sources) {
        const QString name = source.path.section(u'/', -1);
        names[source.id] =
            uses[name] > 1 ? QString(QFileInfo(source.path).absoluteDir().dirName() + u'/' + name) : name;
    }
    return names;
}

/// By its name, or by a path as a manifest has it.
bool namesFile(QString text, const QString& path) {
    text = QDir::cleanPath(text.replace(u'\\', u'/'));
    const bool hasFolder = text.contains(u'/') && text.section(u'/', -2, -2) != u"..";
    const QFileInfo file(path);
    return text.section(u'/', -1) == file.fileName() &&
           (!hasFolder || text.section(u'/', -2, -2) == file.absoluteDir().dirName());
}

std::map<PieceId, QString> pieceTitlesOf(const DocumentStore& document) {
    std::map<PieceId, QString> titles;
    for (const PieceGroup& piece : document.pieces())
        titles[piece.id] = piece.title;
    for (const Piece& piece : document.state().pieces) {
        if (!piece.title.isEmpty())
            titles[piece.id] = piece.title;
    }
    return titles;
}

/// Writes cells into a copy of the document. It throws `ManifestRefusal`.
class ManifestEditor {
public:
    explicit ManifestEditor(const DocumentStore& store)
        : document_(static_cast<const Document&>(store.state())), titles_(pieceTitlesOf(store)) {
        for (Take& take : document_.takes)
            takes_[take.id] = &take;
    }

    void set(const ManifestCell& cell) {
        const QString text = formats::tidyName(cell.text);
        const auto found = takes_.find(cell.row->take);
        if (found == takes_.end() || text == formats::tidyName(cell.row->textIn(cell.column)))
            return;
        Take& take = *found->second;
        switch (cell.column.kind) {
        case ManifestColumn::File:
        case ManifestColumn::ColumnOfFile:
            checkIdentity(cell, text);
            break;
        case ManifestColumn::PieceTitle:
            if (!text.isEmpty())
                moves_[take.id] = text;
            break;
        case ManifestColumn::Score:
            scores_.emplace_back(take.id, text);
            break;
        case ManifestColumn::Performer:
            if (!text.isEmpty())
                document_.credit(take.id, {text, take.year});
            break;
        case ManifestColumn::Year:
            setYear(take, text);
            break;
        case ManifestColumn::Further:
            take.annotations.fields.erase(cell.column.heading);
            if (!text.isEmpty())
                take.annotations.fields[cell.column.heading] = text;
        }
    }

    /// A score is that of the piece in which its row has ended up, so it comes last.
    [[nodiscard]] const Document& finish() {
        moveToPieces();
        chooseScores();
        document_.prune();
        return document_;
    }

private:
    static void checkIdentity(const ManifestCell& cell, const QString& text) {
        const QString own = cell.row->textIn(cell.column);
        const bool isSame = cell.column.kind == ManifestColumn::File ? namesFile(cell.text.trimmed(), cell.row->path)
                                                                     : formats::nameKey(text) == formats::nameKey(own);
        if (!isSame && !text.isEmpty())
            throw ManifestRefusal{Text::tr("“%1” would land on the row of “%2”, so nothing was pasted. Sort the rows "
                                           "alike, or open the spreadsheet as a manifest.")
                                      .arg(text, own.isEmpty() ? cell.row->texts[ManifestColumn::File] : own)};
    }

    void setYear(const Take& take, const QString& text) {
        const std::optional<int> year = formats::yearIn(text);
        if (!year && !text.isEmpty() && text != u"NA" && text != u"?")
            throw ManifestRefusal{Text::tr("“%1” is no year of a recording.").arg(text)};
        if (const Person* const person = document_.find(take.performer); person != nullptr && year != take.year)
            document_.credit(take.id, {person->name, year});
    }

    /// A title that is new renames a piece if all its takes are given it, and otherwise begins a piece.
    void moveToPieces() {
        std::map<PieceId, std::set<QString>> destinations;
        for (const Take& take : document_.takes)
            destinations[take.piece].insert(moves_.contains(take.id) ? formats::nameKey(moves_[take.id]) : QString());
        std::map<QString, PieceId> titled;
        for (const Piece& piece : document_.pieces)
            titled.emplace(formats::nameKey(titles_[piece.id]), piece.id);
        for (Take& take : document_.takes) {
            if (!moves_.contains(take.id) || document_.find(take.piece) == nullptr)
                continue;
            const QString& title = moves_[take.id];
            const bool goesWhole = destinations[take.piece].size() == 1;
            PieceId& target = titled[formats::nameKey(title)];
            if (!target)
                target = goesWhole ? take.piece : document_.pieces.emplace_back(Piece{PieceId::create(), title}).id;
            if (target == take.piece) {
                document_.at(target).title = title;
                continue;
            }
            Piece& piece = document_.at(target);
            // A title that came from its files might change with the newcomer.
            piece.title = piece.title.isEmpty() ? titles_[target] : piece.title;
            if (goesWhole && piece.form.empty())
                piece.form = document_.at(take.piece).form;
            take.piece = target;
            take.annotations.isMoved = true;
        }
    }

    [[nodiscard]] ScoreId scoreNamed(const QString& text) const {
        std::vector<ScoreId> found;
        for (const Source& source : document_.sources) {
            if (!text.isEmpty() && namesFile(text, source.path) && (mayBeScore(source) || source.isPerformance()))
                found.push_back(source.scoreId);
        }
        if (!text.isEmpty() && found.size() != 1)
            throw ManifestRefusal{Text::tr("“%1” does not name one of the open scores.").arg(text)};
        return found.empty() ? ScoreId() : found.front();
    }

    void chooseScores() {
        std::map<QString, ScoreId> named;
        std::map<PieceId, ScoreId> chosen;
        for (const auto& [take, text] : scores_) {
            if (!named.contains(text))
                named[text] = scoreNamed(text);
            if (chosen.try_emplace(takes_[take]->piece, named[text]).first->second != named[text])
                throw ManifestRefusal{Text::tr("All recordings of a piece have one score.")};
        }
        for (const auto& [piece, score] : chosen)
            chooseScore(document_, piece, score);
    }

    Document document_;
    std::map<PieceId, QString> titles_;
    std::map<TakeId, Take*> takes_;
    std::map<TakeId, QString> moves_;
    std::vector<std::pair<TakeId, QString>> scores_;
};

} // namespace

QString ManifestRow::textIn(const ManifestColumn& column) const {
    if (column.kind != ManifestColumn::Further)
        return texts[column.kind];
    const auto found = fields.find(column.heading);
    return found == fields.end() ? QString() : found->second;
}

std::vector<ManifestRow> manifestRowsOf(const DocumentStore& document) {
    const Document& state = document.state();
    std::map<FileId, QString> files = distinctFileNames(state);
    std::map<PieceId, QString> titles = pieceTitlesOf(document);
    std::map<TakeId, const Take*> takes;
    for (const Take& take : state.takes)
        takes[take.id] = &take;
    std::map<PersonId, QString> people;
    for (const Person& person : state.people)
        people[person.id] = person.name;
    std::map<PieceId, FileId> chosenScores;
    for (const Piece& piece : state.pieces) {
        if (piece.chosenScore)
            chosenScores[piece.id] =
                state.find(*piece.chosenScore) != nullptr ? state.find(*piece.chosenScore)->id : FileId();
    }

    std::vector<ManifestRow> rows;
    for (const Entry& entry : document.entries()) {
        const Recording& recording = *entry.recording;
        const Take* const take = takes[recording.id];
        if (take == nullptr)
            continue;
        const FileId score = chosenScores.contains(take->piece) ? chosenScores[take->piece] : recording.scoreFile;
        rows.push_back({take->id,
                        recording.path,
                        {files[take->file], take->column, titles[take->piece], files[score], people[take->performer],
                         take->year ? QString::number(*take->year) : QString()},
                        take->annotations.fields});
    }
    return rows;
}

QStringList scoreNamesIn(const Document& document) {
    std::map<FileId, QString> files = distinctFileNames(document);
    QStringList names;
    for (const Source& source : document.sources) {
        if (mayBeScore(source))
            names << files[source.id];
    }
    return names;
}

QString changeManifest(DocumentStore& document, std::span<const ManifestCell> cells) {
    try {
        ManifestEditor editor(document);
        for (const ManifestCell& cell : cells)
            editor.set(cell);
        if (const Document& changed = editor.finish(); changed != static_cast<const Document&>(document.state()))
            document.edit(Text::tr("Change of the Manifest"), [&](Document& edited) { edited = changed; });
        return {};
    } catch (const ManifestRefusal& refusal) {
        return refusal.reason;
    }
}

void renameField(DocumentStore& document, const QString& heading, const QString& newHeading) {
    document.edit(newHeading.isEmpty() ? Text::tr("Removal of a Column") : Text::tr("Renaming of a Column"),
                  [&](Document& edited) {
                      for (Take& take : edited.takes) {
                          const auto field = take.annotations.fields.extract(heading);
                          if (field && !newHeading.isEmpty())
                              take.annotations.fields[newHeading] = field.mapped();
                      }
                  });
}

} // namespace agogic::app

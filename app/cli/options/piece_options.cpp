#include "app/cli/options/piece_options.h"

#include "app/options/usage.h"
#include "core/base/messages/text.h"
#include "core/document/piece_editing.h"
#include "core/formats/files/file_access.h"

namespace agogic::app {
namespace {

bool isNamed(const Recording& recording, const QString& name) {
    return recording.isCalled(name) || formats::isSameFile(recording.path, name) ||
           QFileInfo(recording.path).fileName() == name;
}

/// Null if there is none.
PieceId findPiece(const importing::Collection& collection, const QString& name) {
    const std::vector<PieceGroup> groups = collection.groups();
    if (const auto titled = std::ranges::find(groups, name, &PieceGroup::title); titled != groups.end())
        return titled->id;
    const auto named =
        std::ranges::find_if(collection.recordings, [&](const RecordingPtr& each) { return isNamed(*each, name); });
    return named == collection.recordings.end() ? PieceId() : (*named)->piece;
}

PieceId pieceCalled(const importing::Collection& collection, const QString& name, const QString& option) {
    if (const PieceId piece = findPiece(collection, name))
        return piece;
    QStringList titles;
    std::ranges::transform(collection.groups(), std::back_inserter(titles), &PieceGroup::title);
    throw UsageError(
        Text::tr("--%1 names “%2”, which is none of the pieces: %3.").arg(option, name, titles.join(u", ")));
}

std::optional<ScoreId> scoreCalled(const Document& document, const QString& name) {
    if (name == u"auto" || name == u"none")
        return name == u"auto" ? std::nullopt : std::optional(ScoreId());
    const auto found = std::ranges::find_if(document.sources, [&](const Source& source) {
        const bool mayServe =
            source.isScore() || source.midi() != nullptr || source.match() != nullptr || source.sound() != nullptr;
        return mayServe && (formats::isSameFile(source.path, name) || source.path.endsWith(u'/' + name));
    });
    if (found == document.sources.end())
        throw UsageError(Text::tr("--piece-score names “%1”, which is no score.").arg(name));
    return found->scoreId;
}

} // namespace

const QStringList& PieceOptions::names() {
    static const QStringList options{"piece", "merge", "rename-piece", "piece-score"};
    return options;
}

void addPieceOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"piece",
         Text::tr(
             "Put a recording, or all of a file, into the piece of this title, which may be new. May be repeated."),
         "NAME=TITLE"},
        {"merge", Text::tr("Merge the first piece into the second. May be repeated."), "PIECE=PIECE"},
        {"rename-piece", Text::tr("Give a piece a title. May be repeated."), "PIECE=TITLE"},
        {"piece-score",
         Text::tr("Choose a piece's score: a file, none, or auto for the one that fits. May be repeated."),
         "PIECE=FILE"},
    });
}

PieceOptions::PieceOptions(const QCommandLineParser& parser) {
    for (const QString& option : names()) {
        for (const QString& text : parser.values(option)) {
            const Edit& edit =
                edits_.emplace_back(Edit{option, text.section(u'=', 0, 0).trimmed(), text.section(u'=', 1).trimmed()});
            if (edit.subject.isEmpty() || edit.value.isEmpty())
                throw UsageError(Text::tr("--%1 takes two names with “=” between them, not “%2”.").arg(option, text));
        }
    }
}

QStringList PieceOptions::scorePaths() const {
    QStringList paths;
    for (const Edit& edit : edits_) {
        if (edit.option == u"piece-score" && edit.value != u"none" && edit.value != u"auto" &&
            QFileInfo(edit.value).isFile())
            paths << edit.value;
    }
    return paths;
}

importing::Collection PieceOptions::appliedTo(importing::Collection collection, const Reopen& reopen) const {
    for (const Edit& edit : edits_) {
        apply(edit, collection);
        collection = reopen(std::move(collection));
    }
    return collection;
}

void PieceOptions::apply(const Edit& edit, importing::Collection& collection) {
    if (edit.option == u"piece") {
        std::vector<TakeId> takes;
        for (const RecordingPtr& recording : collection.recordings) {
            if (isNamed(*recording, edit.subject))
                takes.push_back(recording->id);
        }
        if (takes.empty())
            throw UsageError(
                Text::tr("--%1 names “%2”, which is none of the recordings.").arg(edit.option, edit.subject));
        const PieceId known = findPiece(collection, edit.value);
        Piece& piece = collection.at(moveTakes(collection, takes, known));
        piece.title = known ? piece.title : edit.value;
        return;
    }
    const PieceId piece = pieceCalled(collection, edit.subject, edit.option);
    if (edit.option == u"merge")
        mergePieces(collection, piece, pieceCalled(collection, edit.value, edit.option));
    else if (edit.option == u"rename-piece")
        collection.at(piece).title = edit.value;
    else
        chooseScore(collection, piece, scoreCalled(collection, edit.value));
}

} // namespace agogic::app

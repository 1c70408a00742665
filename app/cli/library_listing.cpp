#include "app/cli/library_listing.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/number_text.h"
#include "core/library/student_names.h"

#include <QJsonObject>

#include <algorithm>

namespace agogic::app {
namespace {

template <class ThingId>
using ByName = std::vector<std::pair<QString, ThingId>>;

template <class Things, class NameOf>
auto inOrderOfName(const Things& things, const NameOf& nameOf) {
    ByName<typename Things::key_type> named;
    for (const auto& thing : things)
        named.emplace_back(nameOf(thing.second), thing.first);
    const QCollator collator = naturalCollator();
    std::ranges::sort(named, [&](const auto& a, const auto& b) { return collator(a.first, b.first); });
    return named;
}

ByName<PersonId> studentsByName(const library::Catalogue& catalogue) {
    return inOrderOfName(catalogue.students, [](const QString& name) { return name; });
}

ByName<PieceId> piecesByTitle(const library::Catalogue& catalogue) {
    return inOrderOfName(catalogue.pieces, [](const library::ListedPiece& piece) { return piece.title; });
}

template <class ThingId>
ThingId oneCalled(const ByName<ThingId>& all, const QString& wanted, NameMatch match, const QString& absence) {
    QStringList names;
    ThingId found;
    for (const auto& [name, id] : all) {
        if (library::folded(name) == library::folded(wanted.simplified()))
            return id;
        if (library::matchesSearch(name, wanted)) {
            names << name;
            found = id;
        }
    }
    if (names.size() == 1 && match == NameMatch::WholeOrPart)
        return found;
    throw FileError(wanted, names.isEmpty() ? absence : Text::tr("give the name in full: %1.").arg(names.join(u", ")));
}

QJsonValue textOrNull(const QString& text) {
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

/// For each student, or null for the teacher, and each piece: the takes by date.
using TakesByPiece = std::map<std::pair<PersonId, PieceId>, std::vector<const library::ListedTake*>>;

TakesByPiece takesByPieceOf(const library::Catalogue& catalogue) {
    TakesByPiece byPiece;
    for (const library::ListedTake& take : catalogue.takes) {
        if (!take.isInInbox())
            byPiece[{take.student, take.piece}].push_back(&take);
    }
    return byPiece;
}

} // namespace

PersonId studentCalled(const library::Catalogue& catalogue, const QString& name, NameMatch match) {
    return oneCalled(studentsByName(catalogue), name, match, Text::tr("the library has no such student."));
}

PieceId pieceCalled(const library::Catalogue& catalogue, const QString& title, NameMatch match) {
    return oneCalled(piecesByTitle(catalogue), title, match, Text::tr("the library has no such piece."));
}

TakeId takeCalled(const library::Catalogue& catalogue, const QString& id) {
    constexpr qsizetype fewestDigits = 4;
    const auto isMeant = [&](const library::ListedTake& take) { return take.id.text().startsWith(id.toLower()); };
    const auto count = std::ranges::count_if(catalogue.takes, isMeant);
    if (count != 1 || id.size() < fewestDigits)
        throw FileError(id, count == 0 ? Text::tr("the library has no take with this id.")
                                       : Text::tr("give more of the take's id."));
    return std::ranges::find_if(catalogue.takes, isMeant)->id;
}

QJsonArray listedTakesJson(const library::Catalogue& catalogue, ListedTakes takes) {
    QJsonArray all;
    for (const library::ListedTake* take : takes)
        all.push_back(QJsonObject{
            {"id", take->id.text()},
            {"student", textOrNull(catalogue.nameOf(take->student))},
            {"piece", textOrNull(catalogue.titleOf(take->piece))},
            {"model", take->isModel},
            {"date", take->date.toString(Qt::ISODate)},
            {"origin", take->origin},
            {"comments", QJsonArray::fromStringList(take->remarks.split(u'\n', Qt::SkipEmptyParts))},
            {"inbox", take->isInInbox()},
            {"likely_student", textOrNull(take->lacksStudent() ? library::suggestedStudent(catalogue, *take) : "")},
            {"likely_piece", textOrNull(catalogue.titleOf(take->likelyPiece))}});
    return all;
}

QString listedTakeLines(const library::Catalogue& catalogue, ListedTakes takes) {
    constexpr qsizetype idDigits = 8;
    const QString indent(idDigits + 2, u' ');
    QString text;
    for (const library::ListedTake* take : takes) {
        const QString player = take->isModel ? Text::tr("Model take") : catalogue.nameOf(take->student);
        text += QStringList{take->id.text().left(idDigits), take->date.toString(Qt::ISODate),
                            take->lacksStudent() ? "?" : player, take->piece ? catalogue.titleOf(take->piece) : "?",
                            take->origin}
                    .join(u"  ") +
                u'\n';
        if (take->isInInbox())
            text += indent + library::doubtText(catalogue, *take) + u'\n';
        for (const QString& remark : take->remarks.split(u'\n', Qt::SkipEmptyParts))
            text += indent + "* " + remark + u'\n';
    }
    return text;
}

QJsonObject overviewJson(const library::Catalogue& catalogue) {
    QJsonArray students;
    for (const auto& [name, id] : studentsByName(catalogue))
        students.push_back(QJsonObject{{"id", id.text()}, {"name", name}});
    QJsonArray pieces;
    for (const auto& [title, id] : piecesByTitle(catalogue))
        pieces.push_back(
            QJsonObject{{"id", id.text()}, {"title", title}, {"score", textOrNull(catalogue.pieces.at(id).scoreName)}});
    return {{"students", students}, {"pieces", pieces}, {"takes", listedTakesJson(catalogue, catalogue.search({}))}};
}

QString overviewLines(const library::Catalogue& catalogue) {
    if (catalogue.students.empty() && catalogue.pieces.empty() && catalogue.takes.empty())
        return Text::tr("The library is empty.") + u'\n';
    const TakesByPiece byPiece = takesByPieceOf(catalogue);
    const ByName<PieceId> pieces = piecesByTitle(catalogue);
    QString text;
    for (const auto& [name, student] : studentsByName(catalogue)) {
        text += name + u'\n';
        for (const auto& [title, piece] : pieces) {
            if (const auto takes = byPiece.find({student, piece}); takes != byPiece.end())
                text += "  " +
                        (takes->second.size() == 1 ? Text::tr("%1: %2 take, on %3")
                                                   : Text::tr("%1: %2 takes, the last on %3"))
                            .arg(title, QString::number(takes->second.size()), dateText(takes->second.back()->date)) +
                        u'\n';
        }
    }
    if (!pieces.empty())
        text += (text.isEmpty() ? "" : "\n") + Text::tr("Pieces") + u'\n';
    for (const auto& [title, piece] : pieces) {
        QStringList held{catalogue.pieces.at(piece).scoreName.isEmpty() ? Text::tr("no score") : Text::tr("score")};
        if (byPiece.contains({{}, piece}))
            held << Text::tr("model take");
        text += "  " + Text::tr("%1: %2").arg(title, held.join(u", ")) + u'\n';
    }
    const auto waiting = std::ranges::count_if(catalogue.takes, &library::ListedTake::isInInbox);
    return waiting == 0 ? text : text + u'\n' + Text::tr("Waiting in the inbox: %1.").arg(waiting) + u'\n';
}

} // namespace agogic::app

#include "core/library/catalogue.h"

#include "core/base/messages/number_text.h"

#include <algorithm>

namespace agogic::library {
namespace {

QStringList termsOf(const QString& search) {
    return folded(search).simplified().split(u' ', Qt::SkipEmptyParts);
}

bool hasAll(const QString& foldedText, const QStringList& terms) {
    return std::ranges::all_of(terms, [&](const QString& term) { return foldedText.contains(term); });
}

} // namespace

QString folded(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    plain.removeIf([](QChar sign) { return sign.unicode() > 0x7F && sign.category() == QChar::Mark_NonSpacing; });
    return plain;
}

bool matchesSearch(const QString& text, const QString& search) {
    return hasAll(folded(text), termsOf(search));
}

QString Catalogue::nameOf(PersonId student) const {
    const auto found = students.find(student);
    return found == students.end() ? QString() : found->second;
}

QString Catalogue::titleOf(PieceId piece) const {
    const auto found = pieces.find(piece);
    return found == pieces.end() ? QString() : found->second.title;
}

std::vector<TakeId> Catalogue::takesOf(PersonId student, PieceId piece) const {
    std::vector<TakeId> found;
    for (const ListedTake& take : takes) {
        if (take.student == student && take.piece == piece && !take.lacksStudent())
            found.push_back(take.id);
    }
    return found;
}

std::vector<const ListedTake*> Catalogue::search(const QString& text) const {
    const QStringList terms = termsOf(text);
    std::vector<const ListedTake*> found;
    // Many takes share a student, a piece or a day, so each of those is folded once.
    std::map<PersonId, QString> names;
    std::map<PieceId, QString> titles;
    std::map<QDate, QString> days;
    for (const ListedTake& take : takes) {
        QStringList rest = terms;
        const auto strikeOff = [&rest](QString& known, const auto& make) {
            if (known.isEmpty() && !rest.isEmpty())
                known = folded(make());
            rest.removeIf([&](const QString& term) { return known.contains(term); });
        };
        QString own;
        strikeOff(names[take.student], [&] { return nameOf(take.student); });
        strikeOff(titles[take.piece], [&] { return titleOf(take.piece); });
        strikeOff(days[take.date], [&] { return take.date.toString(Qt::ISODate) + u' ' + dateText(take.date); });
        strikeOff(own, [&] { return take.remarks + u'\n' + take.origin; });
        if (rest.isEmpty())
            found.push_back(&take);
    }
    return found;
}

} // namespace agogic::library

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
    plain.removeIf([](QChar sign) { return sign.category() == QChar::Mark_NonSpacing; });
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
    std::map<QDate, QString> days;
    for (const ListedTake& take : takes) {
        const auto textOfTake = [&] {
            QString& day = days[take.date];
            if (day.isEmpty())
                day = take.date.toString(Qt::ISODate) + u' ' + dateText(take.date);
            return QStringList{nameOf(take.student), titleOf(take.piece), day, take.remarks, take.origin}.join(u'\n');
        };
        if (terms.isEmpty() || hasAll(folded(textOfTake()), terms))
            found.push_back(&take);
    }
    return found;
}

} // namespace agogic::library

#include "core/library/student_names.h"

#include "core/base/messages/text.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace agogic::library {
namespace {

/// "AnnaSmith_week3" has anna, smith, week and 3.
QStringList wordsIn(QString name) {
    static const QRegularExpression between(
        QStringLiteral(R"([^\p{L}\p{M}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\p{N})|(?<=\p{N})(?=\p{L}))"));
    static const QRegularExpression possessive(QStringLiteral(R"(['’]s\b)"));
    return folded(name.remove(possessive).replace(between, " ")).split(u' ', Qt::SkipEmptyParts);
}

/// One that may stand beside a first name without being a surname.
bool isCommonWord(const QString& word) {
    static const QStringList common =
        wordsIn("take takes week lesson lessons practice recording recordings performance audio video midi piano "
                "student students downloads desktop music inbox new score scores phone iphone ipad voice memo home "
                "homework term january february march september october november december monday tuesday wednesday "
                "thursday friday "
                "saturday sunday");
    return word.front().isDigit() || common.contains(word);
}

bool saysModel(const QStringList& words) {
    return std::ranges::any_of(wordsIn("teacher model " + Text::tr("teacher model", "words in a model take's name")),
                               [&](const QString& word) { return words.contains(word); });
}

/// How many of the words, one after another, spell the name in either order; 0 if they do not.
qsizetype spelling(const QStringList& words, const QStringList& name) {
    const QStringList turned = name.mid(name.size() - 1) + name.mid(0, name.size() - 1);
    for (qsizetype first = 0; first < words.size(); ++first) {
        const QStringList run = words.mid(first, name.size());
        if (run == name || run == turned || words[first] == name.join(QString()))
            return name.size();
    }
    return 0;
}

struct Named {
    std::set<PersonId> sure;
    std::set<PersonId> possible;
};

/// Whom one folder's or file's name speaks of.
Named namedIn(const Students& students, const QStringList& words, const QStringList& title) {
    Named named;
    std::map<PersonId, QStringList> inFull;
    for (const auto& [id, text] : students) {
        const QStringList name = wordsIn(text);
        if (name.isEmpty())
            continue;
        const qsizetype at = words.indexOf(name.front());
        const auto isHarmless = [&](qsizetype place) {
            return place < 0 || place >= words.size() || isCommonWord(words[place]) || title.contains(words[place]);
        };
        // "Anna" in "Anna Magdalena" is the piece's, unless it comes a second time.
        const bool isOfTitle = spelling(title, name.mid(0, 1)) > 0 && words.count(name.front()) < 2 &&
                               std::ranges::count_if(title, [&](const QString& word) {
                                   return words.contains(word);
                               }) >= std::min<qsizetype>(2, title.size());
        if (spelling(words, name) > 0 && (name.size() > 1 || !isOfTitle))
            inFull[id] = name;
        else if (at >= 0 && !isOfTitle && !isCommonWord(name.front()))
            (isHarmless(at - 1) && isHarmless(at + 1) ? named.sure : named.possible).insert(id);
    }
    if (inFull.empty())
        return named;
    // A name that is spelt out in full leaves no room for those who only share its first word. One word is no full
    // name.
    const bool hasLongName = std::ranges::any_of(inFull, [](const auto& each) { return each.second.size() > 1; });
    named = {hasLongName ? std::set<PersonId>() : named.sure, {}};
    for (const auto& each : inFull) {
        const auto holdsIt = [&](const auto& other) {
            return other.second.size() > each.second.size() && spelling(other.second, each.second) > 0;
        };
        if (std::ranges::none_of(inFull, holdsIt))
            named.sure.insert(each.first);
    }
    return named;
}

StudentGuess guessOf(const Catalogue& catalogue, const ListedTake& take) {
    return guessStudent(catalogue.students, take.origin, catalogue.titleOf(take.piece));
}

} // namespace

StudentGuess guessStudent(const Students& students, const QString& origin, const QString& pieceTitle) {
    const QStringList title = wordsIn(pieceTitle);
    QStringList parts = origin.split(u'/');
    parts.back() = QFileInfo(parts.back()).completeBaseName();
    StudentGuess guess;
    std::set<PersonId> sure;
    std::set<PersonId> possible;
    bool isModel = false;
    for (const QString& part : std::as_const(parts)) {
        const QStringList words = wordsIn(part);
        const bool isFolder = &part != &parts.constLast();
        const Named named = namedIn(students, words, title);
        // The folder "Anna Smith" says which of two Annas the file "anna.mid" means.
        if (sure.size() != 1 || !named.sure.contains(*sure.begin()))
            sure.insert(named.sure.begin(), named.sure.end());
        // A folder "Anna Jones" is sooner a new student's than Anna Smith's.
        if (!isFolder)
            possible = named.possible;
        isModel = isModel || saysModel(words);
        const auto saysNothing = [&](const QString& word) { return isCommonWord(word) || title.contains(word); };
        if (isFolder && !std::ranges::all_of(words, saysNothing) && !saysModel(words) && !part.front().isLower())
            guess.folder = QString(part).replace(u'_', u' ').simplified();
    }
    const std::set<PersonId>& meant = sure.empty() ? possible : sure;
    guess.likely = meant.size() == 1 ? *meant.begin() : PersonId();
    guess.sure = sure.size() == 1 && !isModel ? guess.likely : PersonId();
    guess.isModel = isModel && meant.empty();
    return guess;
}

std::vector<TakeId> takesHeldOf(const Catalogue& catalogue, PersonId student) {
    std::vector<TakeId> held;
    for (const ListedTake& take : catalogue.takes) {
        if (student && (take.lacksStudent() ? guessOf(catalogue, take).likely : take.student) == student)
            held.push_back(take.id);
    }
    return held;
}

QString suggestedStudent(const Catalogue& catalogue, const ListedTake& take) {
    const StudentGuess guess = guessOf(catalogue, take);
    return guess.likely ? catalogue.nameOf(guess.likely) : guess.folder;
}

QString doubtText(const Catalogue& catalogue, const ListedTake& take) {
    QStringList sentences;
    if (take.lacksStudent()) {
        const QString student = suggestedStudent(catalogue, take);
        sentences << (student.isEmpty() ? Text::tr("Who played it?") : Text::tr("Did %1 play it?").arg(student));
    }
    if (!take.piece)
        sentences << (take.likelyPiece ? Text::tr("Is it “%1”?").arg(catalogue.titleOf(take.likelyPiece))
                                       : Text::tr("It fits none of the scores."));
    return sentences.join(u' ');
}

} // namespace agogic::library

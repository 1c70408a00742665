#include "core/formats/scores/movements.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace agogic::formats {
namespace {

using Barline = FormSigns::Barline;

QString headingLike(const FormSigns& form, const QRegularExpression& pattern) {
    const auto found =
        std::ranges::find_if(form.headings, [&](const QString& words) { return words.contains(pattern); });
    return found == form.headings.end() ? QString() : *found;
}

/// "Var. 3" or "II. Andante", which can be nothing but the start of a movement.
QString numberedTitle(const FormSigns& form) {
    static const QRegularExpression pattern(QStringLiteral(
        R"(^((?i:var(iation|iatio|iazione|iación)?|movement|mvt|satz)\b\.? ?(\d|[IVXL]+\b)|[IVX]+\. ?\pL{3}|)"
        R"(\d+\.? ?(?i:var|satz)))"));
    return headingLike(form, pattern);
}

/// "Rondo" or "No. 2", which may also head a mere section.
QString anyTitle(const FormSigns& form) {
    static const QRegularExpression pattern(QStringLiteral(
        R"(^([IVX]+\.?$|[IVX]+ \p{Lu}|\d+\. ?\p{Lu}|(?i:n[or°]\.? ?\d|th?[eè]m[ae]\b|ari[ae]|air\b|m[ei]nuet|trio\b|scherzo|)"
        R"(rond|finale|pr(e|é|ä|ae)lud|fug[aeu]|allemand|courante|corrente|saraband|gavott|bourr|gig[au]|double\b|)"
        R"(alternativo|minore|maggiore|introdu|romanz|march|marcia|coda\b)))"));
    const QString numbered = numberedTitle(form);
    return numbered.isEmpty() ? headingLike(form, pattern) : numbered;
}

/// The words of its first tempo mark. A metronome mark is no name.
QString tempoHeading(const Measure& measure) {
    for (const Marking& marking : measure.markings) {
        QString text = QString::fromStdString(marking.text);
        if (marking.kind == Marking::Kind::Tempo && !text.isEmpty() && text.front().isUpper())
            return text;
    }
    return {};
}

bool restartsNumbers(const Notation& notation, std::span<const FormSigns> forms, std::size_t index) {
    const int number = notation[index].number;
    const int before = notation[index - 1].number;
    return forms[index].isCounted && number <= 1 && before > 1 && notation[index].signs.endings.empty();
}

/// Where the bar numbers run on.
bool followsClose(const Notation& notation, std::span<const FormSigns> forms, std::size_t index) {
    const FormSigns& before = forms[index - 1];
    const FormSigns& form = forms[index];
    if (before.barline == Barline::Plain || form.coda || !notation[index].signs.endings.empty())
        return false;
    if (!numberedTitle(form).isEmpty())
        return true;
    // The double bar at a "Fine" is in the middle of its movement.
    return before.barline == Barline::Final && !notation[index - 1].signs.fine &&
           (form.statesMeter || !anyTitle(form).isEmpty() || !tempoHeading(notation[index]).isEmpty());
}

std::vector<std::size_t> movementStarts(const Notation& notation, std::span<const FormSigns> forms) {
    std::vector<std::size_t> starts{0};
    for (std::size_t index = 1; index < notation.size(); ++index) {
        std::size_t start = index;
        if (forms[index].movementTitle) {
            starts.push_back(index);
            continue;
        }
        if (restartsNumbers(notation, forms, index)) {
            // A pickup may have no number, and so seem to belong to the last bar of the movement before.
            const bool followsPickup = index > 1 && !forms[index - 1].isCounted &&
                                       forms[index - 1].barline == Barline::Plain &&
                                       notation[index - 1].length < notation[index].meter.quartersPerBar();
            start -= followsPickup ? 1 : 0;
        } else if (!followsClose(notation, forms, index)) {
            continue;
        }
        if (start > starts.back())
            starts.push_back(start);
    }
    return starts;
}

QString shortened(QString name) {
    constexpr qsizetype longest = 28;
    if (name.size() > longest) {
        const qsizetype space = name.lastIndexOf(u' ', longest);
        name.truncate(space > 0 ? space : longest);
    }
    while (name.endsWith(u'.') || name.endsWith(u',') || name.endsWith(u':'))
        name.chop(1);
    return name;
}

/// A title that only one movement has is its name. Any other name begins with the movement's number.
std::vector<Movement> namedMovements(const Notation& notation, std::span<const FormSigns> forms,
                                     std::span<const std::size_t> starts) {
    QStringList titles;
    QHash<QString, int> uses;
    for (const std::size_t start : starts) {
        const QString stated = forms[start].movementTitle.value_or(QString());
        titles.push_back(shortened(stated.isEmpty() ? anyTitle(forms[start]) : stated));
        ++uses[titles.back()];
    }
    std::vector<Movement> movements;
    QHash<QString, int> namesGiven;
    for (const std::size_t start : starts) {
        const QString& title = titles[std::ssize(movements)];
        Movement movement = Movement::untitled(static_cast<int>(movements.size()) + 1);
        const QString numeral = QString::fromStdString(movement.name);
        const QString words = title.isEmpty() ? shortened(tempoHeading(notation[start])) : title;
        QString name = words.isEmpty() ? numeral : QString(numeral + ". " + words);
        if (!title.isEmpty() && uses[title] == 1)
            name = title;
        if (++namesGiven[name] > 1)
            name += u'/' + QString::number(movement.number);
        movement.name = name.toStdString();
        movements.push_back(std::move(movement));
    }
    return movements;
}

} // namespace

void findMovements(Notation& notation, std::span<const FormSigns> forms) {
    const std::vector<std::size_t> starts = movementStarts(notation, forms);
    if (starts.size() < 2)
        return;
    const std::vector<Movement> movements = namedMovements(notation, forms, starts);
    for (std::size_t index = 0, reached = 0; index < notation.size(); ++index) {
        if (reached < starts.size() && index == starts[reached]) {
            ++reached;
            if (!forms[index].isCounted && index + 1 < notation.size())
                notation[index].number = std::max(0, notation[index + 1].number - 1);
        }
        notation[index].movement = movements[reached - 1];
    }
}

} // namespace agogic::formats

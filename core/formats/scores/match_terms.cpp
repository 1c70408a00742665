#include "core/formats/scores/match_terms.h"

#include <cmath>

namespace agogic::formats {
namespace {

QStringView withoutBrackets(QStringView argument) {
    argument = argument.trimmed();
    return argument.startsWith(u'[') && argument.endsWith(u']') ? argument.sliced(1).chopped(1) : argument;
}

} // namespace

std::optional<std::vector<MatchTerm>> termsOf(QStringView line) {
    std::vector<MatchTerm> terms;
    int depth = 0;
    bool isOpen = false;
    qsizetype start = 0;
    for (qsizetype at = 0; at < line.size(); ++at) {
        const QChar sign = line[at];
        const QStringView word = line.sliced(start, at - start);
        if (!isOpen && (sign == u'(' || sign == u'-' || sign == u'.')) {
            if (sign == u'(' || !word.trimmed().isEmpty())
                terms.push_back({word.trimmed(), {}});
            isOpen = sign == u'(';
            start = at + 1;
        } else if (isOpen && depth == 0 && (sign == u',' || sign == u')')) {
            terms.back().arguments.push_back(withoutBrackets(word));
            isOpen = sign == u',';
            start = at + 1;
        } else {
            depth += (sign == u'[' || sign == u'(' ? 1 : 0) - (sign == u']' || sign == u')' ? 1 : 0);
        }
    }
    return isOpen ? std::nullopt : std::optional(terms);
}

std::optional<double> parseFraction(QStringView text) {
    double sum = 0;
    for (const QStringView addend : text.tokenize(u'+')) {
        std::optional<double> value;
        for (const QStringView part : addend.tokenize(u'/')) {
            bool isNumber = false;
            const double number = part.toDouble(&isNumber);
            if (!isNumber)
                return std::nullopt;
            value = value ? *value / number : number;
        }
        sum += value.value_or(0);
    }
    return std::isfinite(sum) ? std::optional(sum) : std::nullopt;
}

} // namespace agogic::formats

#include "core/import/file_names.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>
#include <algorithm>
#include <vector>

namespace agogic::importing {
namespace {

std::vector<int> catalogueNumbersIn(const QString& name) {
    static const QRegularExpression form(
        QStringLiteral(R"((?<![a-z])(?:opus|op|no|nr|bwv|kv|k|hob|woo|sz)[ ._-]*(\d{1,4})(?:[-_](\d{1,2}))?(?!\d))"
                       R"(|(?<=[a-z])(\d{1,3})-(\d{1,2})(?![\d-]))"),
        QRegularExpression::CaseInsensitiveOption);
    std::vector<int> numbers;
    for (const QRegularExpressionMatch& match : form.globalMatch(name)) {
        for (const QString& digits : match.capturedTexts().mid(1)) {
            if (!digits.isEmpty())
                numbers.push_back(digits.toInt());
        }
    }
    return numbers;
}

/// From the file's name, or else from its folder's.
std::vector<int> catalogueNumbersOf(const QString& path) {
    const QFileInfo file(path);
    const std::vector<int> numbers = catalogueNumbersIn(file.completeBaseName());
    return numbers.empty() ? catalogueNumbersIn(file.absoluteDir().dirName()) : numbers;
}

QSet<QString> wordsOf(const QString& path) {
    static const QRegularExpression word(QStringLiteral(R"(\p{L}+|\d+)"));
    static const QSet<QString> common{"score",  "times", "time",        "beats",    "beat",
                                      "onsets", "take",  "performance", "recording"};
    QSet<QString> words;
    for (const QRegularExpressionMatch& match : word.globalMatch(QFileInfo(path).completeBaseName().toLower()))
        words.insert(match.captured());
    return words.subtract(common);
}

} // namespace

CatalogueMatch compareCatalogueNumbers(const QString& firstPath, const QString& secondPath) {
    const std::vector<int> first = catalogueNumbersOf(firstPath);
    const std::vector<int> second = catalogueNumbersOf(secondPath);
    if (!first.empty() && first == second)
        return CatalogueMatch::Same;
    // "op. 68" may or may not be "op. 68 no. 3".
    const auto [inFirst, inSecond] = std::ranges::mismatch(first, second);
    return inFirst == first.end() || inSecond == second.end() ? CatalogueMatch::Unknown : CatalogueMatch::Different;
}

bool shareFolder(const QString& firstPath, const QString& secondPath) {
    return QFileInfo(firstPath).absolutePath() == QFileInfo(secondPath).absolutePath();
}

int nameSimilarity(const QString& firstPath, const QString& secondPath) {
    constexpr int ofCatalogue = 100;
    constexpr int ofWord = 2;
    const auto sharedWords = static_cast<int>(wordsOf(firstPath).intersect(wordsOf(secondPath)).size());
    return (compareCatalogueNumbers(firstPath, secondPath) == CatalogueMatch::Same ? ofCatalogue : 0) +
           ofWord * sharedWords + (shareFolder(firstPath, secondPath) ? 1 : 0);
}

QDate dateInName(const QString& name) {
    static const QRegularExpression form(QStringLiteral(R"((?<!\d)((?:19|20)\d\d)([-._]?)(\d\d)\2(\d\d)(?!\d))"));
    const QRegularExpressionMatch match = form.match(name);
    return {match.captured(1).toInt(), match.captured(3).toInt(), match.captured(4).toInt()};
}

} // namespace agogic::importing

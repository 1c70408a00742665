#include "core/import/credits.h"

#include <QRegularExpression>

namespace agogic {
namespace {

Credit creditInTitle(const QString& title) {
    static const QRegularExpression withYear(
        QStringLiteral(R"(^(.*\p{L}\.?)[ ,(-]*((?:18[5-9]|19\d|20\d)\d)[a-z]?\)?$)"));
    static const QRegularExpression commonStem(
        QStringLiteral(" / (performance|recording|audio|take|beats|onsets|times)$"),
        QRegularExpression::CaseInsensitiveOption);
    const QString name = QString(title).remove(commonStem);
    const QRegularExpressionMatch match = withYear.match(name);
    return match.hasMatch() ? Credit{match.captured(1), match.captured(2).toInt()} : Credit{name, std::nullopt};
}

/// The file of a table with many performers says nothing of when each played.
QDate dateOf(const Recording& recording, const Source& source) {
    static const QRegularExpression form(QStringLiteral(R"((?<!\d)((?:19|20)\d\d)([-._]?)(\d\d)\2(\d\d)(?!\d))"));
    const QRegularExpressionMatch match = form.match(recording.name);
    const QDate named(match.captured(1).toInt(), match.captured(3).toInt(), match.captured(4).toInt());
    if (recording.lesson.date.isValid() || named.isValid())
        return recording.lesson.date.isValid() ? recording.lesson.date : named;
    return recording.column > 0 ? QDate() : source.fileDate;
}

/// One that gives the year comes before one that does not.
std::optional<Credit> listedCredit(std::span<const Discography* const> discographies, const QString& column) {
    std::optional<Credit> found;
    for (const Discography* discography : discographies) {
        if (const std::optional<Credit> credit = discography->creditOf(column); credit && (!found || !found->year))
            found = credit;
    }
    return found;
}

} // namespace

void creditDrafts(std::span<const Source> sources, std::vector<Draft>& drafts) {
    std::vector<const Discography*> discographies(sources.size());
    std::ranges::transform(sources, discographies.begin(), &Source::discography);
    std::erase(discographies, nullptr);
    std::map<std::pair<QString, QString>, int> titlesInTables;
    for (Draft& draft : drafts) {
        Recording& recording = draft.recording;
        std::optional<Credit> credit = listedCredit(discographies, recording.columnName);
        if (const auto source = std::ranges::find(sources, recording.path, &Source::path); source != sources.end()) {
            const Corrections& said = source->corrections;
            recording.intentions = said.intentionsOf(recording.columnName);
            recording.lesson = said.lessonOf(recording.columnName);
            recording.date = dateOf(recording, *source);
            recording.isExcluded = said.excluded.contains(recording.columnName);
            credit = said.credits.contains(recording.columnName) ? said.credits.at(recording.columnName) : credit;
        }
        recording.credit = credit ? *credit : creditInTitle(recording.title);
        if (!credit)
            continue;
        recording.title = credit->pianist + (credit->year ? u' ' + QString::number(*credit->year) : QString());
        if (const int count = ++titlesInTables[{recording.path, recording.title}]; count > 1)
            recording.title += QStringLiteral(" (%1)").arg(count);
    }
}

} // namespace agogic

#include "core/import/takes.h"

#include "core/base/messages/number_text.h"
#include "core/formats/text/names.h"
#include "core/import/file_names.h"

#include <QRegularExpression>

namespace agogic::importing {
namespace {

formats::Credit creditInTitle(const QString& title) {
    static const QRegularExpression withYear(
        QStringLiteral(R"(^(.*\p{L}\.?)[ ,(-]*((?:18[5-9]|19\d|20\d)\d)[a-z]?\)?$)"));
    static const QRegularExpression commonStem(
        QStringLiteral(" / (performance|recording|audio|take|beats|onsets|times)$"),
        QRegularExpression::CaseInsensitiveOption);
    const QString name = formats::tidyName(title).remove(commonStem);
    const QRegularExpressionMatch match = withYear.match(name);
    return match.hasMatch() ? formats::Credit{match.captured(1), match.captured(2).toInt()}
                            : formats::Credit{name, std::nullopt};
}

/// The file of a table with many performers says nothing of when each played.
QDate dateOf(const Recording& recording, const Source& source) {
    const QDate named = dateInName(recording.name);
    if (recording.lesson.date.isValid() || named.isValid())
        return recording.lesson.date.isValid() ? recording.lesson.date : named;
    return recording.column > 0 ? QDate() : source.fileDate;
}

/// One that gives the year comes before one that does not.
std::optional<formats::Credit> listedCredit(std::span<const formats::Discography* const> discographies,
                                            const QString& column) {
    std::optional<formats::Credit> found;
    for (const formats::Discography* discography : discographies) {
        if (const std::optional<formats::Credit> credit = discography->creditOf(column);
            credit && (!found || !found->year))
            found = credit;
    }
    return found;
}

} // namespace

void identify(Draft& draft, Take& take, const Document& document) {
    draft.entry = &take;
    draft.recording.id = take.id;
    const Piece* const piece = document.find(take.piece);
    draft.chosenScore = piece != nullptr ? piece->chosenScore : std::nullopt;
}

void identifyTakes(Document& document, std::vector<Draft>& drafts) {
    // Two columns of a table may have the same heading, so each take serves one draft.
    std::multimap<std::pair<FileId, QString>, std::size_t> unclaimed;
    for (std::size_t index = 0; index < document.takes.size(); ++index)
        unclaimed.insert({{document.takes[index].file, document.takes[index].column}, index});
    document.takes.reserve(document.takes.size() + drafts.size());
    for (Draft& draft : drafts) {
        const std::pair key(draft.recording.file, draft.recording.columnName);
        if (const auto known = unclaimed.lower_bound(key); known != unclaimed.end() && known->first == key) {
            identify(draft, document.takes[known->second], document);
            unclaimed.erase(known);
        } else {
            identify(draft, document.takes.emplace_back(Take{TakeId::create(), key.first, key.second}), document);
        }
    }
}

void annotateDrafts(Document& document, std::vector<Draft>& drafts) {
    std::vector<const formats::Discography*> discographies(document.sources.size());
    std::ranges::transform(document.sources, discographies.begin(), &Source::discography);
    std::erase(discographies, nullptr);

    std::map<std::pair<FileId, QString>, int> titlesInTables;
    for (Draft& draft : drafts) {
        Recording& recording = draft.recording;
        Take& take = *draft.entry;
        recording.intentions = take.annotations.intentions;
        recording.lesson = take.annotations.lesson;
        recording.isExcluded = take.annotations.isExcluded;
        recording.isMoved = take.annotations.isMoved;
        recording.fields = take.annotations.fields;
        recording.date = dateOf(recording, document.at(take.file));

        const Person* const named = take.annotations.isCredited ? document.find(take.performer) : nullptr;
        const std::optional<formats::Credit> credit = named != nullptr
                                                          ? formats::Credit{named->name, take.year}
                                                          : listedCredit(discographies, recording.columnName);
        recording.credit = credit ? *credit : creditInTitle(recording.title);
        recording.performer = take.performer =
            named != nullptr ? named->id : document.personNamed(recording.credit.pianist);
        take.year = recording.credit.year;
        if (!credit)
            continue;
        recording.title = credit->pianist + (credit->year ? u' ' + QString::number(*credit->year) : QString());
        // The takes of one student are told apart by their days.
        const bool isDated = !credit->year && recording.lesson.date.isValid();
        if (isDated && !recording.standsIn)
            recording.title = Text::tr("%1, %2", "a name and a day").arg(credit->pianist, dateText(recording.date));
        if (const int count = ++titlesInTables[{isDated ? FileId() : recording.file, recording.title}]; count > 1)
            recording.title += QStringLiteral(" (%1)").arg(count);
    }
}

} // namespace agogic::importing

#include "app/cli/commands.h"
#include "core/support/parallel.h"

namespace agogic {
namespace {

struct Entry {
    RecordingPtr recording;
    PhraseAnalysis phrases;
    std::vector<double> distances;
    QStringList unequal;
};

std::vector<Entry> analyseAll(Session& session) {
    const std::vector<RecordingPtr> recordings = session.openRecordings();
    std::vector<PhraseAnalysis> phrases(recordings.size());
    const std::vector<std::size_t> done = session.forEach(recordings, [&](std::size_t index, const Monitor& monitor) {
        phrases[index] =
            analysePhrases(*recordings[index], session.settings().feature, session.settings().models, {}, monitor);
    });
    if (done.size() < 2) {
        const Recording& only = *recordings[done.front()];
        session.skip(
            {only.name, only.path, only.error(Text::tr("there is no second recording to compare it with.")).message()});
        throw NothingUsable();
    }
    std::vector<Entry> entries;
    entries.reserve(done.size());
    for (const std::size_t index : done)
        entries.push_back({recordings[index], std::move(phrases[index]), std::vector<double>(done.size(), 0), {}});
    return entries;
}

QString summaryLine(const std::vector<Entry>& entries, std::size_t row, int nameWidth) {
    const std::vector<double>& distances = entries[row].distances;
    std::size_t nearest = row == 0 ? 1 : 0;
    for (std::size_t other = 0; other < entries.size(); ++other)
        nearest = other != row && distances[other] < distances[nearest] ? other : nearest;
    return QStringLiteral("%1  %2  %3\n")
        .arg(entries[row].recording->name.leftJustified(nameWidth),
             entries[nearest].recording->name.leftJustified(nameWidth),
             QString::number(distances[nearest], 'f', 2).rightJustified(8));
}

} // namespace

Outcome runCompare(Session& session) {
    std::vector<Entry> entries = analyseAll(session);
    forEachInParallel(entries.size(), session.invocation().threads, session.monitor(),
                      [&](std::size_t row, const Monitor&) {
                          Entry& first = entries[row];
                          for (std::size_t column = row + 1; column < entries.size(); ++column) {
                              Entry& second = entries[column];
                              const PhraseComparison comparison =
                                  comparePhrasing(*first.recording, first.phrases, *second.recording, second.phrases);
                              first.distances[column] = second.distances[row] = comparison.matching.distance;
                              if (!comparison.sameLength)
                                  first.unequal.push_back(second.recording->name);
                          }
                      });

    Outcome outcome;
    QStringList names;
    QStringList warnings;
    QJsonArray distances;
    auto nameWidth = static_cast<int>(Text::tr("Recording").size());
    for (const Entry& entry : entries) {
        const QString& name = entry.recording->name;
        names.push_back(name);
        nameWidth = std::max(nameWidth, static_cast<int>(name.size()));
        QJsonArray row;
        std::ranges::copy(entry.distances, std::back_inserter(row));
        distances.push_back(row);
        row.prepend(name);
        outcome.report.table.rows.push_back(row);
        for (const QString& warning : warningsOf(*entry.recording))
            warnings.push_back(name + ": " + warning);
        if (!entry.unequal.isEmpty())
            warnings.push_back(
                Text::tr("%1 differs in length from %2, so only the opening that both have was compared.")
                    .arg(name, entry.unequal.join(u", ")));
    }
    outcome.report.table.columns = QStringList{"performer"} + names;
    outcome.report.json = {{"performers", QJsonArray::fromStringList(names)},
                           {"distances", distances},
                           {"warnings", QJsonArray::fromStringList(warnings)}};
    outcome.summary = Text::tr("Recording").leftJustified(nameWidth + 2) +
                      Text::tr("Nearest").leftJustified(nameWidth + 2) + Text::tr("Distance") + u'\n';
    for (std::size_t row = 0; row < entries.size(); ++row)
        outcome.summary += summaryLine(entries, row, nameWidth);
    outcome.summary += warningLines(warnings);
    return outcome;
}

} // namespace agogic

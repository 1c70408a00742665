#include "core/listening/answer_file.h"

#include "core/base/messages/file_error.h"
#include "core/formats/files/file_access.h"
#include "core/formats/text/names.h"
#include "core/formats/text/text_decoding.h"
#include "core/formats/text/text_rows.h"

#include <QDateTime>
#include <QFileInfo>

#include <QMap>
#include <map>

namespace agogic::listening {
namespace {

const QStringList& trialColumns() {
    static const QStringList names{"recording", "excerpt", "test", "baseline", "version", "first", "x"};
    return names;
}

const QStringList& choiceNames() {
    static const QStringList names{"1", "2", "same"};
    return names;
}

formats::Cells rowOf(formats::Cells start, const Trial& trial) {
    const bool isAbx = trial.test == BlindTest::Abx;
    const QString x = choiceNames()[trial.isXFirst ? 0 : 1];
    // A spreadsheet would make a date of "9-12".
    for (const QString& cell :
         QStringList{trial.recording, "bars " + trial.excerpt, isAbx ? "abx" : "preference", trial.baseline,
                     trial.version, trial.isVersionFirst ? "version" : "baseline", isAbx ? x : QString()})
        start.push_back(cell);
    return start;
}

/// A row, by the names of its columns.
struct Record {
    QString path;
    int line = 0;
    QMap<QString, QString> cells;

    [[nodiscard]] qsizetype indexAmong(const QString& column, const QStringList& names) const {
        const qsizetype index = names.indexOf(formats::nameKey(cells[column]));
        if (index < 0)
            throw FileError(
                path, line,
                Text::tr("“%1” must be %2, not “%3”.").arg(column, names.join(Text::tr(" or ")), cells[column]));
        return index;
    }
};

std::vector<Record> readRecords(const QString& path) {
    const std::vector<formats::TextRow> rows = formats::splitIntoRows(
        path, formats::decodeText(formats::readWholeFile(path)).value_or(formats::DecodedText()).text);
    const auto header = std::ranges::find_if(rows, [](const formats::TextRow& row) {
        const auto has = [&](const char* name) { return row.cells.contains(QLatin1String(name), Qt::CaseInsensitive); };
        return (has("trial") && (has("answer") || has("first"))) || (has("answer") && has("first"));
    });
    if (header == rows.end())
        throw FileError(path, Text::tr("it is not a file of listeners' answers."));
    std::vector<Record> records;
    for (const formats::TextRow& row : std::span(header + 1, rows.end())) {
        if (row.isComment || row.cells == header->cells)
            continue;
        records.push_back({path, row.line});
        for (qsizetype column = 0; column < header->cells.size(); ++column)
            records.back().cells[formats::nameKey(header->cells[column])] =
                formats::tidyName(formats::unguarded(row.cell(column).toString()));
    }
    return records;
}

/// Each name is spelled as it was the first time, since spreadsheets and listeners spell it in several ways.
void unifyNames(std::vector<Record>& records) {
    for (const QString column : {"trial", "listener", "recording", "excerpt", "baseline", "version"}) {
        std::map<QString, QString> spellings;
        for (Record& record : records) {
            if (const auto cell = record.cells.find(column); cell != record.cells.end())
                *cell = spellings.try_emplace(formats::nameKey(*cell), *cell).first->second;
        }
    }
}

/// On a sheet, a listener may give their name on its first row only.
void fillInListeners(std::vector<Record>& records) {
    for (std::size_t row = 1; row < records.size(); ++row) {
        QMap<QString, QString>& cells = records[row].cells;
        if (!cells.contains("first") && cells.value("listener").isEmpty())
            cells["listener"] = records[row - 1].cells.value("listener");
    }
}

Trial trialOf(const Record& record) {
    const auto test = static_cast<BlindTest>(record.indexAmong("test", {"preference", "abx"}));
    return {record.cells["recording"],
            record.cells["excerpt"].section(u' ', -1),
            test,
            record.cells["baseline"],
            record.cells["version"],
            record.indexAmong("first", {"baseline", "version"}) == 1,
            test == BlindTest::Abx && record.indexAmong("x", {"1", "2"}) == 0};
}

Answer answerOf(const Record& record, const std::map<QString, Trial>& key) {
    const bool isOfSheet = !record.cells.contains("first");
    if (isOfSheet && !key.contains(record.cells["trial"]))
        throw FileError(
            record.path, record.line,
            Text::tr("trial “%1” is in no key. Name the test's key.csv among the files.").arg(record.cells["trial"]));
    const Trial trial = isOfSheet ? key.at(record.cells["trial"]) : trialOf(record);
    const QString listener = record.cells["listener"];
    return {
        listener.isEmpty() ? QFileInfo(record.path).completeBaseName() : listener, trial,
        static_cast<Choice>(record.indexAmong("answer", choiceNames().first(trial.test == BlindTest::Abx ? 2 : 3)))};
}

} // namespace

void appendAnswer(const QString& path, const Answer& answer) {
    formats::ResultTable table{
        QStringList{"time", "listener"} + trialColumns() + QStringList{"answer"},
        {rowOf({QDateTime::currentDateTimeUtc().toString(Qt::ISODate), answer.listener}, answer.trial)}};
    table.rows.front().push_back(choiceNames()[static_cast<int>(answer.choice)]);
    const QByteArray header = formats::ResultTable{table.columns}.toCsv();
    QByteArray text = QFileInfo(path).size() > 0 ? formats::readWholeFile(path) : header;
    if (!text.startsWith(header.trimmed()))
        throw FileError(
            path, Text::tr("answers cannot be added to it, since it is not as Agogic wrote it. Choose another file."));
    formats::writeFile(path, (text.endsWith('\n') ? text : text + '\n') + table.toCsv().mid(header.size()));
}

formats::ResultTable keyTable(std::span<const Trial> trials) {
    formats::ResultTable table{QStringList{"trial"} + trialColumns(), {}};
    for (int number = 1; const Trial& trial : trials)
        table.rows.push_back(rowOf({number++}, trial));
    return table;
}

formats::ResultTable answerSheet(std::size_t trialCount) {
    formats::ResultTable table{{"trial", "listener", "answer"}, {}};
    for (int number = 1; table.rows.size() < trialCount; ++number)
        table.rows.push_back({number, QString(), QString()});
    return table;
}

std::vector<Answer> readAnswers(const QStringList& paths) {
    std::vector<Record> records;
    for (const QString& path : paths) {
        std::vector<Record> own = readRecords(path);
        fillInListeners(own);
        std::ranges::move(own, std::back_inserter(records));
    }
    unifyNames(records);
    std::map<QString, Trial> key;
    for (const Record& record : records) {
        if (!record.cells.contains("answer") &&
            key.try_emplace(record.cells["trial"], trialOf(record)).first->second != trialOf(record))
            throw FileError(record.path, record.line,
                            Text::tr("it is the key of another test. Tally each test by itself."));
    }
    std::vector<Answer> answers;
    for (const Record& record : records) {
        if (!record.cells["answer"].isEmpty())
            answers.push_back(answerOf(record, key));
    }
    return answers;
}

} // namespace agogic::listening

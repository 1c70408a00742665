#include "core/formats/tables/manifest.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/formats/tables/discography.h"
#include "core/formats/tables/named_columns.h"
#include "core/formats/text/cell_values.h"
#include "core/formats/text/result_table.h"

#include <QFileInfo>

#include <algorithm>
#include <array>
#include <set>

namespace agogic::formats {
namespace {

struct ManifestColumn {
    /// The first is the one that is written.
    QStringList headings;
    QString Manifest::Entry::*text;
    bool isPath = false;
};

const std::array<ManifestColumn, 7>& manifestColumns() {
    using Entry = Manifest::Entry;
    static const std::array<ManifestColumn, 7> columns{
        {{{"file", "filename", "file_name", "path", "datei", "fichier", "文件"}, &Entry::file, true},
         {{"column", "spalte", "colonne"}, &Entry::column},
         {{"piece", "work", "stück", "werk", "pièce", "œuvre", "乐曲"}, &Entry::piece},
         {{"score", "partitur", "partition", "乐谱"}, &Entry::score, true},
         {{"beats_file"}, &Entry::beats, true},
         {{"loudness_file"}, &Entry::loudness, true},
         {{"performer", "pianist", "player", "interpret", "interprète", "pianiste", "演奏者"}, &Entry::performer}}};
    return columns;
}

const QStringList& yearHeadings() {
    static const QStringList headings{"year", "jahr", "année", "年份"};
    return headings;
}

/// A long table of onsets may name a file in each row too, but it names the same one again and again.
bool listsFiles(const NamedColumns& table) {
    const qsizetype file = table.find(manifestColumns()[0].headings);
    const qsizetype column = table.find(manifestColumns()[1].headings);
    std::set<std::pair<QString, QString>> files;
    for (const TextRow& row : table.body()) {
        const QString name = NamedColumns::text(row, file);
        if (inputSuffixes().contains(QFileInfo(name).suffix().toLower()))
            files.insert({name, NamedColumns::text(row, column)});
    }
    return 2 * files.size() > table.body().size();
}

std::optional<int> listedYear(const QString& path, const TextRow& row, qsizetype column) {
    const QString cell = NamedColumns::text(row, column);
    if (isMissing(cell) || cell == u"?")
        return std::nullopt;
    if (const std::optional<int> year = yearIn(cell))
        return year;
    throw FileError(path, row.line, Text::tr("“%1” is no year of a recording.").arg(cell));
}

} // namespace

std::optional<Manifest> readManifest(const QString& path, const std::vector<TextRow>& rows) {
    const NamedColumns table(rows, manifestColumns().front().headings);
    if (!table.headings().isEmpty() && rows.size() == 1)
        throw FileError(path, Text::tr("it has headings, but no rows below them."));
    if (!listsFiles(table))
        return std::nullopt;
    checkLimit(path, Limit::Files, std::ssize(table.body()));
    std::set<qsizetype> known{table.find(yearHeadings())};
    for (const ManifestColumn& column : manifestColumns())
        known.insert(table.find(column.headings));

    Manifest manifest;
    // One pianist is one person, however the capitals were typed.
    std::map<QString, QString> spellings;
    for (const TextRow& row : table.body()) {
        if (row.isComment)
            continue;
        Manifest::Entry entry{.line = row.line, .year = listedYear(path, row, table.find(yearHeadings()))};
        for (const ManifestColumn& column : manifestColumns()) {
            const QString cell = unguarded(NamedColumns::text(row, table.find(column.headings)));
            entry.*column.text = column.isPath ? QString(cell).replace(u'\\', u'/') : tidyName(cell);
            if (cell == u"NA")
                (entry.*column.text).clear();
        }
        if (entry.file.isEmpty())
            throw FileError(path, row.line, Text::tr("this row names no file."));
        for (qsizetype column = 0; column < table.headings().size(); ++column) {
            const QString heading = tidyName(table.headings()[column]);
            const QString value = tidyName(unguarded(row.cell(column).toString()));
            if (!known.contains(column) && !heading.isEmpty() && !value.isEmpty() && value != u"NA")
                entry.fields[heading] = value;
        }
        entry.performer = spellings.try_emplace(nameKey(entry.performer), entry.performer).first->second;
        manifest.entries.push_back(std::move(entry));
    }
    return manifest;
}

bool isManifestHeading(const QString& heading) {
    const QString key = NamedColumns::keyOf(heading);
    return yearHeadings().contains(key) || std::ranges::any_of(manifestColumns(), [&](const ManifestColumn& column) {
               return column.headings.contains(key);
           });
}

void writeManifest(const QString& path, const Manifest& manifest) {
    std::set<QString> fields;
    for (const Manifest::Entry& entry : manifest.entries) {
        for (const auto& field : entry.fields)
            fields.insert(field.first);
    }
    ResultTable table{{}, std::vector<Cells>(manifest.entries.size())};
    const auto addColumn = [&](const QString& heading, const auto& valueOf) {
        table.columns << heading;
        for (std::size_t row = 0; row < manifest.entries.size(); ++row)
            table.rows[row] << valueOf(manifest.entries[row]);
    };
    for (const ManifestColumn& column : manifestColumns()) {
        const auto textOf = [&](const Manifest::Entry& entry) { return entry.*column.text; };
        if (!std::ranges::all_of(manifest.entries, &QString::isEmpty, textOf))
            addColumn(column.headings.front(), textOf);
    }
    addColumn(yearHeadings().front(),
              [](const Manifest::Entry& entry) { return entry.year ? QJsonValue(*entry.year) : QJsonValue(); });
    for (const QString& field : fields)
        addColumn(field, [&](const Manifest::Entry& entry) {
            return entry.fields.contains(field) ? entry.fields.at(field) : QString();
        });
    writeFile(path, table.toCsv());
}

} // namespace agogic::formats

#include "core/formats/labels/label_file.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/files/file_access.h"
#include "core/formats/text/cell_values.h"
#include "core/formats/text/names.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace agogic::formats {
namespace {

void writeLayer(QIODevice& file, const QString& name, std::span<const Label> labels, int sampleRate) {
    const auto frameOf = [&](double seconds) { return std::llround(seconds * sampleRate); };
    const bool hasRegions =
        std::ranges::any_of(labels, [](const Label& label) { return label.seconds.to > label.seconds.from; });
    const QString dimensions = hasRegions ? "3" : "1";
    QXmlStreamWriter xml(&file);
    const auto open = [&](const char* element, const QList<std::pair<QString, QString>>& attributes) {
        xml.writeStartElement(element);
        for (const auto& [key, value] : attributes)
            xml.writeAttribute(key, value);
    };
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeDTD("<!DOCTYPE sonic-visualiser>");
    open("sv", {});
    open("data", {});
    open("model", {{"id", "1"},
                   {"name", name},
                   {"sampleRate", QString::number(sampleRate)},
                   {"start", "0"},
                   {"end", QString::number(labels.empty() ? 0 : frameOf(labels.back().seconds.to) + 1)},
                   {"type", "sparse"},
                   {"dimensions", dimensions},
                   {"resolution", "1"},
                   {"notifyOnAdd", "true"},
                   {"dataset", "0"}});
    if (hasRegions)
        xml.writeAttribute("subtype", "region");
    xml.writeEndElement();
    open("dataset", {{"id", "0"}, {"dimensions", dimensions}});
    for (const Label& label : labels) {
        open("point", {{"frame", QString::number(frameOf(label.seconds.from))}, {"label", label.text}});
        if (hasRegions) {
            xml.writeAttribute("value", QString::number(stateNames().indexOf(label.text)));
            xml.writeAttribute("duration", QString::number(frameOf(label.seconds.to) - frameOf(label.seconds.from)));
        }
        xml.writeEndElement();
    }
    xml.writeEndElement();
    xml.writeEndElement();
    open("display", {});
    open("layer", {{"id", "2"},
                   {"type", hasRegions ? "regions" : "timeinstants"},
                   {"name", name},
                   {"presentationName", name},
                   {"model", "1"}});
    xml.writeEndDocument();
}

} // namespace

const QStringList& stateNames() {
    static const QStringList names{"steady", "slowing", "speeding", "stress"};
    return names;
}

QString phraseLabel(std::size_t number) {
    return "phrase " + QString::number(number);
}

void writeLabels(const QString& path, const QString& name, std::span<const Label> labels, int sampleRate) {
    writeFile(path, [&](QIODevice& file) {
        if (path.endsWith(u".svl", Qt::CaseInsensitive)) {
            writeLayer(file, name, labels, sampleRate);
            return;
        }
        for (const Label& label : labels)
            file.write(QStringLiteral("%1\t%2\t%3\n")
                           .arg(label.seconds.from, 0, 'f', 6)
                           .arg(label.seconds.to, 0, 'f', 6)
                           .arg(label.text)
                           .toUtf8());
    });
}

std::optional<MarksFile> readMarks(const QString& path, const std::vector<TextRow>& rows) {
    static const QRegularExpression phrase(QStringLiteral(R"(^phrase\s*\d*$)"));
    MarksFile marks;
    const TextRow* unclear = nullptr;
    std::size_t labelled = 0;
    for (const TextRow& row : rows) {
        const std::optional<double> from = parseNumber(row.cell(0));
        if (row.isComment || !from)
            continue;
        if (row.cells.size() > 4)
            return std::nullopt;
        const std::optional<double> to = parseNumber(row.cell(1));
        const QString words = row.cells.mid(to ? 2 : 1).join(u' ').toLower();
        const qsizetype state = stateNames().indexOf(words);
        ++labelled;
        if (state >= 0 && to > from)
            marks.states.emplace_back(TimeRange{*from, *to}, static_cast<models::TempoState>(state));
        else if (words.contains(phrase))
            marks.phraseStarts.push_back(*from);
        else
            unclear = unclear != nullptr ? unclear : &row;
    }
    if (2 * (marks.states.size() + marks.phraseStarts.size()) <= labelled)
        return std::nullopt;
    if (unclear != nullptr)
        throw FileError(
            path, unclear->line,
            Text::tr("a label must be “phrase”, or a region named %1.").arg(stateNames().join(Text::tr(" or "))));
    std::ranges::sort(marks.phraseStarts);
    return marks;
}

std::vector<Label> readNamedLabels(const QString& path, const std::vector<TextRow>& rows) {
    std::vector<Label> labels;
    for (const TextRow& row : rows) {
        const std::optional<double> from = parseNumber(row.cell(0));
        const std::optional<double> to = parseNumber(row.cell(1));
        const QString name = tidyName(row.cells.mid(to ? 2 : 1).join(u' '));
        if (from && !row.isComment && std::ranges::any_of(name, [](QChar sign) { return sign.isLetter(); }))
            labels.push_back({{*from, std::max(*from, to.value_or(*from))}, name});
    }
    if (labels.empty())
        throw FileError(path, Text::tr("it names no sections. Give a table with the columns section, from_bar and "
                                       "to_bar, or named labels from Audacity or Sonic Visualiser."));
    checkLimit(path, Limit::Sections, std::ssize(labels));
    std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.seconds.from.value(); });
    return labels;
}

} // namespace agogic::formats

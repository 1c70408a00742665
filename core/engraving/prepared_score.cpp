#include "core/engraving/prepared_score.h"

#include "core/engraving/engraver.h"
#include "core/engraving/musicxml_preparation.h"
#include "core/engraving/score_names.h"
#include "core/engraving/xml_editing.h"
#include "core/formats/files/xml_file.h"

#include <QRegularExpression>

#include <charconv>

namespace agogic::engraving {
namespace {

void readMeiNames(pugi::xml_node head, PreparedScore& prepared) {
    QStringList titles;
    QStringList composers;
    for (const pugi::xml_node node : elementsUnder(head)) {
        const std::string_view name = node.name();
        if (name == "title" && isAmong(node.parent().name(), {"titleStmt", "work"}))
            titles.push_back(QString::fromUtf8(node.child_value()));
        else if (name == "composer" || (name == "persName" && isAmong(node.attribute("role").value(), {"composer"})))
            composers.push_back(wordsUnder(node));
    }
    prepared.title = firstSensible(titles);
    prepared.composer = firstSensible(composers);
}

void dropNeedlessLabels(pugi::xml_node music) {
    const std::vector<pugi::xml_node> definitions =
        elementsUnder(music.find_node([](pugi::xml_node node) { return isAmong(node.name(), {"scoreDef"}); }));
    QStringList names;
    int staves = 0;
    for (const pugi::xml_node node : definitions) {
        staves += isAmong(node.name(), {"staffDef"}) ? 1 : 0;
        if (isAmong(node.name(), {"label"}))
            names.push_back(wordsUnder(node));
    }
    if (staves > 2 || !areNamesNeedless(names, staves))
        return;
    removeElements(music, {"label", "labelAbbr"});
}

PreparedScore prepareMei(const formats::ScoreFile& score) {
    const formats::XmlFile origin(score.path, score.text);
    const pugi::xml_node root = origin.root();
    PreparedScore prepared;
    readMeiNames(root.child("meiHead"), prepared);
    dropNeedlessLabels(root.child("music"));
    removeElements(root, {"pgHead", "pgHead2", "pgFoot", "pgFoot2", "extMeta", "facsimile", "fig", "graphic", "svg"});
    prepared.sections.push_back({xmlText(root)});
    return prepared;
}

/// "Chopin, Fryderyk" is how a catalogue has it.
QString withGivenNameFirst(const QString& name) {
    const QStringList parts = name.split(u',');
    return parts.size() == 2 ? QString(parts[1] + u' ' + parts[0]).simplified() : name;
}

/// No line or field is added or taken away, since Verovio's ids count them.
PreparedScore prepareKern(const formats::ScoreFile& score) {
    static const QRegularExpression record(QStringLiteral(R"(^!!!(OTL|COM)[^:]*:(.*))"));
    // Such records would have Verovio run a filter over the notes, or take options from the file.
    static const QRegularExpression command(QStringLiteral(R"(^!!+\s*\S*(filter|verovio))"),
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression label(QStringLiteral(R"((?<![^\t])\*I""?([^\t]*))"));
    static const QRegularExpression anyLabel(QStringLiteral(R"((?<![^\t])\*I["'a-z][^\t\r]*)"));
    QStringList lines = QString::fromUtf8(score.text).split(u'\n');
    QStringList titles;
    QStringList composers;
    QStringList names;
    qsizetype staves = 0;
    for (QString& line : lines) {
        if (line.startsWith(u"**"))
            staves = std::max(staves, line.count("**kern"));
        if (line.startsWith(u'*')) {
            for (const QRegularExpressionMatch& match : label.globalMatch(line))
                names.push_back(match.captured(1));
        } else if (line.startsWith(u"!!")) {
            if (const QRegularExpressionMatch match = record.match(line); match.hasMatch())
                (match.captured(1) == u"OTL" ? titles : composers).push_back(match.captured(2));
            if (line.contains(command))
                line = "!!";
        }
    }
    if (staves <= 2 && areNamesNeedless(names, static_cast<int>(staves)))
        lines.replaceInStrings(anyLabel, "*");
    return {.title = firstSensible(titles),
            .composer = withGivenNameFirst(firstSensible(composers)),
            .sections = {{lines.join(u'\n').toUtf8()}}};
}

} // namespace

PreparedScore prepare(const formats::ScoreFile& score, std::optional<int> systemWidth) {
    try {
        if (score.encoding == formats::ScoreEncoding::Kern)
            return prepareKern(score);
        return score.encoding == formats::ScoreEncoding::Mei ? prepareMei(score) : prepareMusicXml(score, systemWidth);
    } catch (const FileError& error) {
        throw EngravingError(QString::fromUtf8(error.what()));
    }
}

std::string noteId(const formats::ScoreFile& score, std::size_t measure, std::size_t note) {
    return score.encoding == formats::ScoreEncoding::MusicXml ? ownNoteId(measure, note)
                                                              : score.notation[measure].notes[note].id;
}

std::optional<std::size_t> measureOfId(std::string_view id) {
    std::size_t index = 0;
    if (!id.starts_with(ownMeasurePrefix) ||
        std::from_chars(id.data() + ownMeasurePrefix.size(), id.data() + id.size(), index).ec != std::errc())
        return std::nullopt;
    return index;
}

} // namespace agogic::engraving

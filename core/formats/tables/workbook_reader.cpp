#include "core/formats/tables/workbook_reader.h"

#include "core/base/messages/limits.h"
#include "core/formats/files/xml_file.h"
#include "core/formats/tables/form_table.h"
#include "core/formats/tables/manifest.h"
#include "core/formats/tables/table_columns.h"

#include <QDate>
#include <QDir>
#include <QRegularExpression>

#include <map>

namespace agogic::formats {
namespace {

constexpr auto indexName = "xl/workbook.xml";

/// Some programs put a prefix before every name.
std::vector<pugi::xml_node> childrenOf(pugi::xml_node node, std::string_view name) {
    std::vector<pugi::xml_node> found;
    std::ranges::copy_if(node.children(), std::back_inserter(found),
                         [&](pugi::xml_node child) { return localName(child.name()) == name; });
    return found;
}

pugi::xml_node childOf(pugi::xml_node node, std::string_view name) {
    return node.find_child([&](pugi::xml_node child) { return localName(child.name()) == name; });
}

/// Its runs of text, without the phonetic guides of Japanese.
QString stringIn(pugi::xml_node node) {
    QString text = QString::fromUtf8(childOf(node, "t").child_value());
    for (const pugi::xml_node run : childrenOf(node, "r"))
        text += QString::fromUtf8(childOf(run, "t").child_value());
    return text.simplified();
}

enum class Shown { AsNumber, AsClock, AsDate };

Shown shownBy(int number, QString code) {
    static const QRegularExpression literals(QStringLiteral(R"("[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general)"));
    code = code.left(255).toLower().remove(literals);
    if ((number >= 14 && number <= 17) || number == 22 || code.contains(u'd') || code.contains(u'y'))
        return Shown::AsDate;
    const bool isClock =
        (number >= 18 && number <= 21) || (number >= 45 && number <= 47) || code.contains(u'h') || code.contains(u's');
    return isClock ? Shown::AsClock : Shown::AsNumber;
}

class Workbook {
public:
    Workbook(QString path, const ZipReader& archive) : path_(std::move(path)), archive_(archive) {
        const XmlFile strings = part("xl/sharedStrings.xml");
        std::ranges::transform(childrenOf(strings.root(), "si"), std::back_inserter(strings_), stringIn);
        const XmlFile styles = part("xl/styles.xml");
        std::map<int, QString> codes;
        for (const pugi::xml_node format : childrenOf(childOf(styles.root(), "numFmts"), "numFmt"))
            codes[format.attribute("numFmtId").as_int()] = format.attribute("formatCode").value();
        for (const pugi::xml_node style : childrenOf(childOf(styles.root(), "cellXfs"), "xf"))
            styles_.push_back(
                shownBy(style.attribute("numFmtId").as_int(), codes[style.attribute("numFmtId").as_int()]));
    }

    /// The name and the part of each that is not hidden.
    [[nodiscard]] std::vector<std::pair<QString, QString>> sheets() {
        const XmlFile index = part(indexName);
        const XmlFile links = part("xl/_rels/workbook.xml.rels");
        std::map<std::string_view, QString> targets;
        for (const pugi::xml_node link : links.root().children())
            targets[link.attribute("Id").value()] = link.attribute("Target").value();
        std::vector<std::pair<QString, QString>> found;
        for (const pugi::xml_node sheet : childrenOf(childOf(index.root(), "sheets"), "sheet")) {
            const QString target =
                targets[sheet.find_attribute([](pugi::xml_attribute each) { return localName(each.name()) == "id"; })
                            .value()];
            if (sheet.attribute("state").as_string("visible") == std::string_view("visible"))
                found.emplace_back(sheet.attribute("name").value(),
                                   QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : "xl/" + target));
        }
        checkLimit(path_, Limit::Columns, std::ssize(found));
        return found;
    }

    [[nodiscard]] std::vector<TextRow> rowsIn(const QString& partName) {
        const XmlFile sheet = part(partName);
        std::vector<TextRow> rows;
        for (int line = 0; const pugi::xml_node row : childrenOf(childOf(sheet.root(), "sheetData"), "row")) {
            line = std::clamp(row.attribute("r").as_int(line + 1), 1, 1 << 24);
            if (QStringList cells = cellsIn(row); !cells.isEmpty())
                rows.push_back({line, cells, cells.front().startsWith(u"# ")});
        }
        return rows;
    }

private:
    /// One that is absent is empty. All parts together count against the limit.
    [[nodiscard]] XmlFile part(const QString& name) {
        const QByteArray bytes = archive_.read(name).value_or("<absent/>");
        checkBytes(path_, unpacked_ += bytes.size());
        return {path_, bytes};
    }

    [[nodiscard]] QStringList cellsIn(pugi::xml_node row) {
        QStringList cells;
        for (qsizetype next = 0; const pugi::xml_node cell : childrenOf(row, "c")) {
            qsizetype column = 0;
            for (const char letter : std::string_view(cell.attribute("r").value()).substr(0, 3))
                column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
            next = std::max(column, next + 1);
            if (const QString text = textIn(cell); !text.isEmpty()) {
                checkLimit(path_, Limit::Cells, cellCount_ += next - cells.size());
                cells.resize(next);
                cells.back() = text;
            }
        }
        return cells;
    }

    [[nodiscard]] QString textIn(pugi::xml_node cell) const {
        constexpr double secondsInDay = 86400;
        const std::string_view type = cell.attribute("t").as_string("n");
        const pugi::xml_node value = childOf(cell, "v");
        if (type == "s")
            return strings_.value(value.text().as_int(-1));
        if (type == "inlineStr")
            return stringIn(childOf(cell, "is"));
        // A formula that no spreadsheet has worked out has no value.
        if (!value.text() && !childOf(cell, "f").empty() && type == "n")
            return u'=' + QString::fromUtf8(childOf(cell, "f").child_value());
        const double number = xmlNumber(value.child_value());
        if (type != "n" || !value.text() || !(std::abs(number) < 1e12))
            return QString::fromUtf8(value.child_value()).trimmed();
        const Shown shown = styles_.value(cell.attribute("s").as_int(), Shown::AsNumber);
        if (shown == Shown::AsDate)
            return QDate(1899, 12, 30).addDays(static_cast<qint64>(number)).toString(Qt::ISODate);
        return shown == Shown::AsClock ? QString::number(number * secondsInDay, 'f', 6) : cellOf(number);
    }

    QString path_;
    const ZipReader& archive_;
    qint64 unpacked_ = 0;
    qint64 cellCount_ = 0;
    QStringList strings_;
    QList<Shown> styles_;
};

bool holdsTimes(const QString& path, const std::vector<TextRow>& rows) {
    const ClassifiedTable table = classifyTable(path, rows, TableKind::Any);
    return table.rows.size() > 1 && (table.find(ColumnRole::Time) || table.find(ColumnRole::Tempo));
}

} // namespace

bool isWorkbook(const ZipReader& archive) {
    return archive.has(indexName);
}

FoundRows readWorkbook(const QString& path, const ZipReader& archive) {
    Workbook workbook(path, archive);
    FoundRows found;
    QStringList withTimes;
    for (const auto& [name, partName] : workbook.sheets()) {
        std::vector<TextRow> rows = workbook.rowsIn(partName);
        if (withTimes.isEmpty() && rows.size() > 1 && readManifest(path, rows))
            return {std::move(rows)};
        const bool hasTimes = holdsTimes(path, rows);
        if (withTimes.isEmpty() && (hasTimes || rows.size() > found.rows.size()))
            found.rows = std::move(rows);
        if (hasTimes)
            withTimes << name;
    }
    if (found.rows.empty())
        throw FileError(path, Text::tr("the file is empty."));
    if (withTimes.size() > 1)
        found.warnings << choiceRemark(withTimes.front(), withTimes.mid(1));
    return found;
}

std::vector<TextRow> readSheetOfSections(const QString& path, const ZipReader& archive) {
    Workbook workbook(path, archive);
    for (const auto& [name, partName] : workbook.sheets()) {
        if (std::vector<TextRow> rows = workbook.rowsIn(partName); rows.size() > 1 && readFormTable(path, rows))
            return rows;
    }
    return {};
}

} // namespace agogic::formats

#include "tests/support/other_tools.h"

#include "core/formats/files/archives.h"

#include <bzlib.h>

namespace agogic::testing {
namespace {

QString cellXml(const QString& place, const QString& text, QStringList& strings) {
    const qsizetype style = QStringLiteral("@#").indexOf(text.front()) + 1;
    bool isNumber = false;
    const double number = text.mid(style > 0 ? 1 : 0).toDouble(&isNumber);
    if (isNumber)
        return QStringLiteral(R"(<c r="%1" s="%2"><v>%3</v></c>)")
            .arg(place)
            .arg(style)
            .arg(style == 1 ? number / 86400 : number, 0, 'g', 17);
    strings << "<si><r><t>" + text.left(1).toHtmlEscaped() + "</t></r><r><t>" + text.mid(1).toHtmlEscaped() +
                   "</t></r></si>";
    return QStringLiteral(R"(<c r="%1" t="s"><v>%2</v></c>)").arg(place).arg(strings.size() - 1);
}

QByteArray sheetXml(const QString& csv, QStringList& strings) {
    QString xml = "<worksheet><sheetData>";
    for (int row = 1; const QString& line : csv.split(u'\n')) {
        xml += QStringLiteral(R"(<row r="%1">)").arg(row);
        for (char column = 'A'; const QString& cell : line.split(u',')) {
            xml += cell.isEmpty() ? QString() : cellXml(QLatin1Char(column) + QString::number(row), cell, strings);
            ++column;
        }
        xml += "</row>";
        ++row;
    }
    return (xml + "</sheetData></worksheet>").toUtf8();
}

} // namespace

QByteArray sonicVisualiserSession(const std::vector<InstantsLayer>& layers) {
    QString xml = R"(<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE sonic-visualiser><sv><data>
<model id="0" sampleRate="44100" type="wavefile" file="take.wav" mainModel="true"/>
<model id="1" sampleRate="44100" type="sparse" dimensions="2" dataset="2"/>
<dataset id="2" dimensions="2"><point frame="100" value="90" label=""/></dataset>)";
    for (int id = 10; const InstantsLayer& layer : layers) {
        xml +=
            QStringLiteral(
                R"(<model id="%1" sampleRate="48000" type="sparse" dimensions="1" dataset="%2"/><dataset id="%2" dimensions="1">)")
                .arg(id)
                .arg(id + 1);
        for (int beat = 0; const double time : layer.times) {
            const QString label =
                layer.beatsInBar > 0
                    ? QStringLiteral("%1.%2").arg(beat / layer.beatsInBar + 1).arg(beat % layer.beatsInBar + 1)
                    : "New Point";
            xml += QStringLiteral("<point frame=\"%1\" label=\"%2\"/>\n").arg(std::lround(time * 48000)).arg(label);
            ++beat;
        }
        xml += QStringLiteral(R"(</dataset><layer id="%2" type="timeinstants" presentationName="%3" model="%1"/>)")
                   .arg(id)
                   .arg(id + 2)
                   .arg(layer.name);
        id += 3;
    }
    return (xml + "</data><display/></sv>").toUtf8();
}

QByteArray bzipped(QByteArray bytes) {
    QByteArray packed(bytes.size() + 1000, 0);
    auto size = static_cast<unsigned>(packed.size());
    BZ2_bzBuffToBuffCompress(packed.data(), &size, bytes.data(), static_cast<unsigned>(bytes.size()), 1, 0, 0);
    return packed.left(size);
}

QByteArray jamsOf(const Numbers& times) {
    QStringList beats;
    for (const double time : times)
        beats << QStringLiteral(R"({"time": %1, "duration": 0, "value": %2, "confidence": null})")
                     .arg(time, 0, 'f', 6)
                     .arg(beats.size() % 3 + 1);
    return R"({"annotations": [{"namespace": "chord", "data": [{"time": 0, "value": "C"}]}, {"namespace": "beat", "data": [)" +
           beats.join(u",\n").toUtf8() + "]}]}";
}

QByteArray workbookOf(const std::vector<std::pair<QString, QByteArray>>& sheets) {
    std::vector<ZipEntry> parts;
    QString index;
    QString links;
    QStringList strings;
    for (const auto& [name, csv] : sheets) {
        const QString part = QStringLiteral("worksheets/sheet%1.xml").arg(parts.size() + 1);
        index += QStringLiteral(R"(<x:sheet name="%1" r:id="to%1"/>)").arg(name);
        links += QStringLiteral(R"(<Relationship Id="to%1" Target="%2"/>)").arg(name, part);
        parts.push_back({"xl/" + part, sheetXml(csv, strings)});
    }
    parts.push_back({"xl/workbook.xml", "<x:workbook><x:sheets>" + index.toUtf8() + "</x:sheets></x:workbook>"});
    parts.push_back({"xl/_rels/workbook.xml.rels", "<Relationships>" + links.toUtf8() + "</Relationships>"});
    parts.push_back({"xl/sharedStrings.xml", "<sst>" + strings.join(QString()).toUtf8() + "</sst>"});
    parts.push_back({"xl/styles.xml", R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="mm:ss.000"/></numFmts>
<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="16"/></cellXfs></styleSheet>)"});
    return zipBytes({}, parts);
}

} // namespace agogic::testing

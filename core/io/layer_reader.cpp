#include "core/io/layer_reader.h"

#include "core/io/file_error.h"

#include <QXmlStreamReader>

namespace agogic {

std::vector<TextRow> readSonicVisualiserLayer(const QString& path, const QString& xml) {
    std::vector<TextRow> rows;
    double sampleRate = 0;
    QXmlStreamReader reader(xml.trimmed());
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QXmlStreamAttributes attributes = reader.attributes();
        const auto line = static_cast<int>(reader.lineNumber());
        if (reader.name() == u"model")
            sampleRate = attributes.value(QStringLiteral("sampleRate")).toDouble();
        if (reader.name() == u"dataset" && !rows.empty())
            throw FileError(path, line, Text::tr("it holds several layers. Export the layer of beats alone."));
        if (reader.name() != u"point")
            continue;
        bool valid = false;
        const double frame = attributes.value(QStringLiteral("frame")).toDouble(&valid);
        if (!valid || !(sampleRate > 0))
            throw FileError(path, line, Text::tr("a point has no frame, or its layer has no sample rate."));
        rows.push_back({line,
                        {QString::number(frame / sampleRate, 'f', 9),
                         attributes.value(QStringLiteral("label")).trimmed().toString()}});
    }
    if (reader.hasError())
        throw FileError(path, static_cast<int>(reader.lineNumber()),
                        Text::tr("the XML is damaged or cut short (%1)").arg(reader.errorString()));
    return rows;
}

} // namespace agogic

#include "core/formats/labels/layer_reader.h"

#include "core/base/messages/limits.h"
#include "core/formats/files/xml_file.h"
#include "core/formats/text/cell_values.h"

#include <QRegularExpression>

#include <map>

namespace agogic::formats {
namespace {

struct Layer {
    QString name;
    bool isOfInstants = false;
    /// Seconds, the end if it has one, and the label.
    std::vector<TextRow> rows;

    [[nodiscard]] bool hasBarsAndBeats() const {
        const auto isPlaced = [](const TextRow& row) { return parseBarBeatLabel(row.cells.back()).has_value(); };
        return 2 * std::ranges::count_if(rows, isPlaced) > std::ssize(rows);
    }
};

std::vector<TextRow> pointsOf(const XmlFile& xml, pugi::xml_node dataset, double sampleRate) {
    std::vector<TextRow> rows;
    for (const pugi::xml_node point : dataset.children("point")) {
        const double frame = xmlNumber(point.attribute("frame").as_string("?"));
        if (std::isnan(frame) || !(sampleRate > 0))
            throw xml.error(point, Text::tr("a point has no frame, or its layer has no sample rate."));
        rows.push_back({xml.lineOf(point), {cellOf(frame / sampleRate)}});
        if (const pugi::xml_attribute duration = point.attribute("duration"))
            rows.back().cells << cellOf((frame + xmlNumber(duration.value())) / sampleRate);
        rows.back().cells << QString::fromUtf8(point.attribute("label").value()).trimmed();
        checkLimit(xml.path(), Limit::Lines, std::ssize(rows));
    }
    return rows;
}

std::vector<Layer> layersOf(const XmlFile& xml) {
    const pugi::xml_node data = xml.root().child("data");
    std::map<std::string_view, pugi::xml_node> modelOfDataset;
    for (const pugi::xml_node model : data.children("model"))
        modelOfDataset[model.attribute("dataset").value()] = model;
    std::map<std::string_view, QString> nameOfModel;
    for (const pugi::xml_node holder : {xml.root().child("display"), data}) {
        for (const pugi::xml_node layer : holder.children("layer"))
            nameOfModel[layer.attribute("model").value()] =
                layer.attribute("presentationName").as_string(layer.attribute("name").value());
    }
    std::vector<Layer> layers;
    for (const pugi::xml_node dataset : data.children("dataset")) {
        const auto found = modelOfDataset.find(dataset.attribute("id").value());
        const pugi::xml_node model = found != modelOfDataset.end() ? found->second : data.child("model");
        // A path leads from one recording to another.
        if (model.attribute("subtype").value() == std::string_view("path") || !dataset.child("point"))
            continue;
        const QString& name = nameOfModel[model.attribute("id").value()];
        layers.push_back({name.isEmpty() ? QString::fromUtf8(model.attribute("name").value()) : name,
                          model.attribute("dimensions").as_int(1) == 1,
                          pointsOf(xml, dataset, xmlNumber(model.attribute("sampleRate").value()))});
        checkLimit(xml.path(), Limit::Columns, std::ssize(layers));
    }
    return layers;
}

std::tuple<bool, bool, bool, std::size_t> likelihoodOf(const Layer& layer) {
    static const QRegularExpression ofBeats(QStringLiteral(R"(beat|\btap|schl[aä]g|temps|拍)"),
                                            QRegularExpression::CaseInsensitiveOption);
    return {layer.isOfInstants, layer.hasBarsAndBeats(), layer.name.contains(ofBeats), layer.rows.size()};
}

bool marksTheSameBeats(const Layer& first, const Layer& second) {
    const auto labelOf = [](const TextRow& row) { return row.cells.back(); };
    return first.isOfInstants && second.isOfInstants && first.hasBarsAndBeats() &&
           std::ranges::equal(first.rows, second.rows, {}, labelOf, labelOf);
}

} // namespace

FoundRows readSonicVisualiser(const QString& path, const QString& xml) {
    const std::vector<Layer> layers = layersOf(XmlFile(path, xml.toUtf8()));
    if (layers.empty())
        throw FileError(
            path, Text::tr("it has no layer with any points. Mark the beats as time instants, and save it again."));
    const Layer& best = *std::ranges::max_element(layers, {}, likelihoodOf);
    FoundRows found{best.rows};
    QStringList performers{best.name};
    QStringList others;
    for (const Layer& layer : layers) {
        if (&layer != &best && marksTheSameBeats(best, layer)) {
            for (std::size_t row = 0; row < layer.rows.size(); ++row)
                found.rows[row].cells.insert(performers.size(), layer.rows[row].cells.front());
            performers << layer.name;
        } else if (&layer != &best && layer.isOfInstants == best.isOfInstants) {
            others << layer.name;
        }
    }
    // Numbered, so that no two are alike and none is taken for a heading.
    for (qsizetype index = 0; index < performers.size(); ++index)
        performers[index] = QStringLiteral("layer %1 %2").arg(index + 1).arg(performers[index]).trimmed();
    if (performers.size() > 1)
        found.rows.insert(found.rows.begin(), {0, performers << "label"});
    if (!others.isEmpty())
        found.warnings << choiceRemark(best.name, others);
    return found;
}

} // namespace agogic::formats

#include "core/formats/labels/layer_reader.h"

#include "core/base/messages/limits.h"
#include "core/formats/files/xml_file.h"
#include "core/formats/labels/label_tracks.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace agogic::formats {
namespace {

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

std::vector<LabelTrack> layersOf(const XmlFile& xml) {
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
    std::vector<LabelTrack> layers;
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

} // namespace

FoundRows readSonicVisualiser(const QString& path, const QString& xml) {
    const std::vector<LabelTrack> layers = layersOf(XmlFile(path, xml.toUtf8()));
    if (layers.empty())
        throw FileError(
            path, Text::tr("it has no layer with any points. Mark the beats as time instants, and save it again."));
    return chooseBeatTrack(layers, "layer");
}

std::vector<TextRow> readNamedLayer(const QString& path, const QString& xml) {
    const std::vector<LabelTrack> layers = layersOf(XmlFile(path, xml.toUtf8()));
    const auto best = std::ranges::max_element(layers, {}, [](const LabelTrack& layer) {
        std::set<QString> names;
        for (const TextRow& row : layer.rows) {
            if (std::ranges::any_of(row.cells.back(), [](QChar sign) { return sign.isLetter(); }))
                names.insert(row.cells.back());
        }
        return names.size();
    });
    return best == layers.end() ? std::vector<TextRow>() : best->rows;
}

} // namespace agogic::formats

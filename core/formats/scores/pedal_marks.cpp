#include "core/formats/scores/pedal_marks.h"

#include <pugixml.hpp>

#include <string_view>

namespace agogic::formats {

std::set<int> pedalledMeasures(const ScoreFile& score) {
    pugi::xml_document document;
    if (score.encoding == ScoreEncoding::Kern || !score.text.contains("<pedal") ||
        !document.load_buffer(score.text.constData(), static_cast<std::size_t>(score.text.size()), pugi::parse_default,
                              pugi::encoding_utf8))
        return {};
    const bool isMei = score.encoding == ScoreEncoding::Mei;
    const auto pressesPedal = [&](pugi::xml_node node) {
        const std::string_view action = node.attribute(isMei ? "dir" : "type").value();
        return node.name() == std::string_view("pedal") &&
               (action == "start" || action == "change" || action == "down" || action == "bounce");
    };
    std::set<int> numbers;
    // It visits every node, since it accepts none.
    document.find_node([&](pugi::xml_node node) {
        if (node.name() == std::string_view("measure") && !node.find_node(pressesPedal).empty())
            numbers.insert(node.attribute(isMei ? "n" : "number").as_int());
        return false;
    });
    return numbers;
}

} // namespace agogic::formats

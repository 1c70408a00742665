#include "core/formats/files/xml_file.h"

#include "core/base/messages/limits.h"

#include <cmath>

namespace agogic::formats {
namespace {

class DepthGauge : public pugi::xml_tree_walker {
public:
    bool for_each(pugi::xml_node& /*node*/) override { // NOLINT(readability-identifier-naming): pugixml's name
        deepest = std::max(deepest, depth());
        return true;
    }

    int deepest = 0;
};

} // namespace

XmlFile::XmlFile(QString path, QByteArray utf8) : path_(std::move(path)), utf8_(std::move(utf8)) {
    checkLimit(path_, Limit::XmlTags, utf8_.count('<') + utf8_.count('='));
    const pugi::xml_parse_result result = document_.load_buffer(
        utf8_.constData(), static_cast<std::size_t>(utf8_.size()), pugi::parse_default, pugi::encoding_utf8);
    DepthGauge gauge;
    document_.traverse(gauge);
    checkLimit(path_, Limit::XmlDepth, gauge.deepest);
    if (!result)
        throw FileError(
            path_, lineAt(result.offset),
            Text::tr("the XML is damaged or cut short (%1). Copy or save it again.").arg(result.description()));
}

int XmlFile::lineAt(qsizetype offset) const {
    offset = std::clamp<qsizetype>(offset, 0, utf8_.size());
    if (offset < countedTo_)
        countedTo_ = linesBefore_ = 0;
    linesBefore_ += QByteArrayView(utf8_).sliced(countedTo_, offset - countedTo_).count('\n');
    countedTo_ = offset;
    return static_cast<int>(linesBefore_ + 1);
}

double xmlNumber(const char* text) {
    const QByteArray digits = QByteArray(text).trimmed().replace(',', '.');
    bool isNumber = false;
    const double number = digits.toDouble(&isNumber);
    return digits.isEmpty() || (isNumber && std::isfinite(number)) ? number : NAN;
}

std::string_view localName(const char* name) {
    const std::string_view whole = name;
    return whole.substr(whole.find(':') + 1);
}

} // namespace agogic::formats

#include "core/formats/files/pictures.h"

#include <algorithm>
#include <string_view>

namespace agogic::formats {

bool looksLikePicture(const QByteArray& start) {
    using namespace std::string_view_literals;
    const auto hasAt = [&](qsizetype at, std::initializer_list<std::string_view> marks) {
        return std::ranges::any_of(
            marks, [&](std::string_view mark) { return start.mid(at, 12).toStdString().starts_with(mark); });
    };
    // A phone's photographs are in the same container as its videos, and differ by their brand.
    return hasAt(0, {"\xFF\xD8\xFF", "\x89PNG", "II*\0"sv, "MM\0*"sv, "GIF87a", "GIF89a", "AT&TFORM"}) ||
           hasAt(4, {"ftypheic", "ftypheix", "ftypheim", "ftypheis", "ftypmif1", "ftypavif", "jP  \r\n", "JXL \r\n"}) ||
           (hasAt(0, {"RIFF"}) && hasAt(8, {"WEBP"})) || (hasAt(0, {"BM"}) && hasAt(6, {"\0\0\0\0"sv}));
}

} // namespace agogic::formats

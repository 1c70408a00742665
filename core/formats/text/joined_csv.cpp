#include "core/formats/text/joined_csv.h"

#include <algorithm>

namespace agogic::formats {
namespace {

QByteArray headerLineOf(const QByteArray& csv) {
    return csv.left(csv.indexOf('\n') + 1);
}

QByteArray withEmptyCells(QByteArrayView rows, qsizetype count) {
    QByteArray longer;
    for (bool isQuoted = false; const char each : rows) {
        isQuoted = isQuoted != (each == '"');
        if (each == '\n' && !isQuoted)
            longer.append(count, ',');
        longer += each;
    }
    return longer;
}

} // namespace

void JoinedCsv::writeTo(QIODevice& device) const {
    QByteArray header;
    for (const QByteArray& part : parts_)
        header = std::max(header, headerLineOf(part), [](const auto& a, const auto& b) { return a.size() < b.size(); });
    device.write(header);
    for (const QByteArray& part : parts_) {
        const QByteArray own = headerLineOf(part);
        const QByteArrayView rows = QByteArrayView(part).sliced(own.size());
        if (const qsizetype lacking = header.count(',') - own.count(','); lacking > 0)
            device.write(withEmptyCells(rows, lacking));
        else
            device.write(rows.data(), rows.size());
    }
}

} // namespace agogic::formats

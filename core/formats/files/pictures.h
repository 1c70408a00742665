#pragma once

#include <QByteArray>

namespace agogic::formats {

/// By its first bytes: JPEG, PNG, HEIC, AVIF, TIFF, WebP, GIF, BMP, JPEG 2000, JPEG XL or DjVu.
[[nodiscard]] bool looksLikePicture(const QByteArray& start);

} // namespace agogic::formats

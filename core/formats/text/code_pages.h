#pragma once

#include "core/formats/text/text_decoding.h"

namespace agogic::formats {

/// For bytes that are not Unicode.
[[nodiscard]] DecodedText decodeCodePage(const QByteArray& bytes);

} // namespace agogic::formats

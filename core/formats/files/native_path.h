#pragma once

#include <QString>

#include <filesystem>

namespace agogic::formats {

/// Qt reads every name as UTF-8, and turns each byte of an older name that is not into U+FFFD. This finds such a file
/// again, if only one fits. Any other path stays as it is.
[[nodiscard]] std::filesystem::path nativePath(const QString& path);

[[nodiscard]] QString pathText(const std::filesystem::path& path);

/// Neither a folder, a pipe nor a device; nor empty, as the files of /proc claim to be.
[[nodiscard]] bool isPlainFile(const QString& path);

} // namespace agogic::formats

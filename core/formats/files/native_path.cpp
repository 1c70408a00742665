#include "core/formats/files/native_path.h"

#include <vector>

namespace agogic::formats {

namespace fs = std::filesystem;

fs::path nativePath(const QString& path) {
    const QByteArray bytes = path.toUtf8();
    fs::path whole(std::u8string(bytes.begin(), bytes.end()));
    std::error_code error;
    if (!path.contains(QChar::ReplacementCharacter) || fs::exists(whole, error))
        return whole;
    fs::path found;
    for (const fs::path& part : whole) {
        std::vector<fs::path> fitting;
        for (fs::directory_iterator entry(found.empty() ? "." : found, error);
             !error && entry != fs::directory_iterator(); entry.increment(error)) {
            if (pathText(entry->path().filename()) == pathText(part))
                fitting.push_back(entry->path().filename());
        }
        found /= fitting.size() == 1 ? fitting.front() : part;
    }
    return found;
}

QString pathText(const fs::path& path) {
    const std::u8string bytes = path.generic_u8string();
    return QString::fromUtf8(bytes.data(), static_cast<qsizetype>(bytes.size()));
}

bool isPlainFile(const QString& path) {
    std::error_code error;
    const fs::path native = nativePath(path);
    return fs::is_regular_file(native, error) && fs::file_size(native, error) > 0 && !error;
}

} // namespace agogic::formats

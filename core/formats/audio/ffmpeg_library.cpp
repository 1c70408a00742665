#include "core/formats/audio/ffmpeg_library.h"

#include <QLibrary>

#include <optional>

namespace agogic::formats {
namespace {

template <class Function>
bool resolve(Function& function, const char* name) {
    for (const auto& [library, version] : {std::pair("avutil", LIBAVUTIL_VERSION_MAJOR),
                                           {"avcodec", LIBAVCODEC_VERSION_MAJOR},
                                           {"avformat", LIBAVFORMAT_VERSION_MAJOR}}) {
#ifdef Q_OS_WIN
        function =
            reinterpret_cast<Function>(QLibrary::resolve(QStringLiteral("%1-%2").arg(library).arg(version), name));
#else
        function = reinterpret_cast<Function>(QLibrary::resolve(library, version, name));
#endif
        if (function != nullptr)
            return true;
    }
    return false;
}

std::optional<Ffmpeg> load() {
    Ffmpeg ffmpeg;
    bool isWhole = true;
#define AGOGIC_RESOLVE(name) isWhole &= resolve(ffmpeg.name, #name);
    AGOGIC_FFMPEG_FUNCTIONS(AGOGIC_RESOLVE)
#undef AGOGIC_RESOLVE
    if (!isWhole)
        return std::nullopt;
    ffmpeg.av_log_set_level(AV_LOG_QUIET);
    return ffmpeg;
}

} // namespace

const Ffmpeg* loadFfmpeg() {
    static const std::optional<Ffmpeg> ffmpeg = load();
    return ffmpeg ? &*ffmpeg : nullptr;
}

} // namespace agogic::formats

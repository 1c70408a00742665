#pragma once

#include <QMimeData>
#include <QUrl>

namespace agogic::app {

[[nodiscard]] inline QStringList localPaths(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths.push_back(url.toLocalFile());
    }
    return paths;
}

} // namespace agogic::app

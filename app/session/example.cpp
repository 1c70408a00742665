#include "app/session/example.h"

#include <QDir>

namespace agogic::app {

std::vector<SourceRequest> exampleRequests() {
    std::vector<SourceRequest> requests;
    for (const QFileInfo& file : QDir(":/example").entryInfoList(QDir::Files, QDir::Name))
        requests.push_back({file.filePath()});
    return requests;
}

} // namespace agogic::app

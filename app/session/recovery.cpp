#include "app/session/recovery.h"

#include "core/base/messages/text.h"
#include "core/document/wording.h"
#include "core/formats/files/file_access.h"

#include <QDateTime>
#include <QUuid>

namespace agogic::app {

Recovery::Recovery(const QString& folder) : folder_(folder), lock_(folder_.filePath("lock")) {
    // Only its owner's death makes a lock stale, however old it is.
    lock_.setStaleLockTime(0);
    lock_.tryLock(0);
}

std::unique_ptr<Recovery> Recovery::create(const QString& parent) {
    const QString folder = QDir(parent).filePath(QUuid::createUuid().toString(QUuid::Id128));
    QDir().mkpath(folder);
    return std::make_unique<Recovery>(folder);
}

std::unique_ptr<Recovery> Recovery::claimAbandoned(const QString& parent) {
    for (const QFileInfo& folder :
         QDir(parent).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks, QDir::Time)) {
        auto recovery = std::make_unique<Recovery>(folder.filePath());
        if (!recovery->lock_.isLocked())
            continue;
        if (QFile::exists(recovery->autosavePath()) || QFile::exists(recovery->takePath()))
            return recovery;
        recovery->discard();
    }
    return nullptr;
}

QString Recovery::description() const {
    constexpr qsizetype longest = 80;
    const bool hasTake = QFile::exists(takePath());
    QStringList parts{QFile::exists(autosavePath()) ? read("contents") : QString(),
                      hasTake ? Text::tr("a take that was being recorded") : QString()};
    if (parts.front().size() > longest)
        parts.front() = parts.front().left(longest) + "…";
    parts.removeAll(QString());
    const QDateTime saved = QFileInfo(hasTake ? takePath() : autosavePath()).lastModified();
    return Text::tr("%1 (%2)").arg(parts.join(Text::tr(" and ")), dateText(saved.date()) + saved.toString(" HH:mm"));
}

void Recovery::forgetWork() const {
    QFile::remove(autosavePath());
    for (const char* name : {"contents", "project", "project-sha256"})
        QFile::remove(folder_.filePath(name));
}

void Recovery::discard() {
    lock_.unlock();
    folder_.removeRecursively();
}

QString Recovery::read(const QString& name) const {
    QFile file(folder_.filePath(name));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

void Recovery::write(const QString& name, const QString& text) const {
    formats::writeFile(folder_.filePath(name), text.toUtf8());
}

} // namespace agogic::app

#include "core/engraving/helper_process.h"

#include "core/base/messages/text.h"

#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/prctl.h>
#endif

namespace agogic::engraving {
namespace {

QStringList nodeCommand() {
    const QDir folder(helperFolder());
    if (!folder.exists("engrave.mjs") || !folder.exists("verovio/version"))
        throw EngravingError(Text::tr("Verovio, which engraves scores, is not in %1. Install Agogic again, or build it "
                                      "with npm installed.")
                                 .arg(QDir::toNativeSeparators(folder.path())));
    for (const char* name : {"node", "nodejs"}) {
        if (const QString node = QStandardPaths::findExecutable(name); !node.isEmpty())
            return {node, folder.filePath("engrave.mjs")};
    }
    throw EngravingError(Text::tr("Engraving a score needs Node.js, which is not installed. On Debian its package is "
                                  "nodejs."));
}

QByteArray formatName(formats::ScoreEncoding encoding) {
    switch (encoding) {
    case formats::ScoreEncoding::Mei:
        return "mei";
    case formats::ScoreEncoding::Kern:
        return "humdrum";
    case formats::ScoreEncoding::MusicXml:
        break;
    }
    return "musicxml";
}

} // namespace

QString helperFolder() {
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../share/agogic/engraver");
}

HelperProcess::HelperProcess(const QStringList& command) {
    const QStringList words = command.isEmpty() ? nodeCommand() : command;
    // What the user has set for other work with Node could load code, or write among the replies.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("NODE_OPTIONS");
    environment.remove("NODE_EXTRA_CA_CERTS");
    process_.setProcessEnvironment(environment);
    process_.setStandardErrorFile(QProcess::nullDevice());
#ifdef Q_OS_LINUX
    // An idle helper ends when its input does, but one that hangs would never notice.
    process_.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
#endif
    process_.start(words.front(), words.mid(1));
    if (!process_.waitForStarted())
        throw EngravingError(Text::tr("The engraver, %1, could not be started.").arg(words.front()));
}

HelperProcess::~HelperProcess() {
    process_.kill();
    process_.waitForFinished();
}

bool HelperProcess::isAlive() {
    process_.waitForFinished(0);
    return process_.state() == QProcess::Running;
}

void HelperProcess::send(const EngravingOrder& order) {
    process_.write("order " + formatName(order.encoding) + ' ' + QByteArray::number(order.systemWidth.value_or(0)) +
                   ' ' + QByteArray::number(order.text.size()) + '\n');
    process_.write(order.text);
}

void HelperProcess::sendStop() {
    process_.write("stop 0\n");
}

std::optional<HelperReply> HelperProcess::receive(std::chrono::milliseconds patience) {
    if (std::optional<HelperReply> reply = takeReply())
        return reply;
    process_.waitForReadyRead(static_cast<int>(patience.count()));
    received_ += process_.readAllStandardOutput();
    std::optional<HelperReply> reply = takeReply();
    if (!reply && process_.state() != QProcess::Running)
        throw EngravingError(Text::tr("The engraver stopped before it had finished this score."));
    return reply;
}

std::optional<HelperReply> HelperProcess::takeReply() {
    constexpr qsizetype longestLine = 32;
    constexpr qsizetype mostBytes = qsizetype{256} << 20;
    static const QByteArrayList kinds{"begun", "page", "done", "refused"};

    const qsizetype lineEnd = received_.left(longestLine).indexOf('\n');
    if (lineEnd < 0 && received_.size() < longestLine)
        return std::nullopt;
    const QByteArrayList words = received_.left(std::max<qsizetype>(lineEnd, 0)).split(' ');
    const qsizetype kind = kinds.indexOf(words.front());
    bool isNumber = false;
    const qsizetype size = words.back().toLongLong(&isNumber);
    if (words.size() != 2 || kind < 0 || !isNumber || size < 0 || size > mostBytes)
        throw EngravingError(Text::tr("The engraver gave an answer that makes no sense."));
    if (received_.size() <= lineEnd + size)
        return std::nullopt;
    HelperReply reply{static_cast<HelperReply::Kind>(kind), received_.mid(lineEnd + 1, size)};
    received_ = received_.mid(lineEnd + 1 + size);
    return reply;
}

} // namespace agogic::engraving

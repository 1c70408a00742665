#pragma once

#include "tests/support/patience.h"
#include "tests/support/synthetic.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace agogic::testing {

/// One run of a program in a test's folder. The arguments are cut at spaces.
struct Run {
    Run(const Scratch& scratch, const QString& program, const QString& arguments, int waitMs = patienceMs) {
        QProcess process;
        process.setWorkingDirectory(scratch.path({}));
        process.start(program, arguments.split(u' '));
        const bool ended = process.waitForFinished(waitMs) && process.exitStatus() == QProcess::NormalExit;
        status = ended ? process.exitCode() : -1;
        output = process.readAllStandardOutput();
        errors = QString::fromUtf8(process.readAllStandardError());
    }

    [[nodiscard]] QJsonObject json() const { return QJsonDocument::fromJson(output).object(); }
    [[nodiscard]] QJsonValue first() const { return json().value("recordings")[0]; }
    /// What it said: its errors if it failed.
    [[nodiscard]] QString words() const { return status == 0 ? QString::fromUtf8(output) : errors; }

    int status = -1;
    QByteArray output;
    QString errors;
};

/// For a test whose rows are named by the arguments, and give the `status` and the `words` that are expected.
#define VERIFY_STATUS_AND_WORDS(run)                                                                                   \
    QFETCH(int, status);                                                                                               \
    QFETCH(QString, words);                                                                                            \
    const Run done = (run);                                                                                            \
    QVERIFY2(done.status == status && done.words().contains(words),                                                    \
             qPrintable(QString::number(done.status) + ": " + done.words()))

inline Numbers column(const QJsonValue& rows, const QString& name) {
    Numbers values;
    for (const auto& row : rows.toArray())
        values.push_back(row.toObject().value(name).toDouble(NAN));
    return values;
}

inline QString keysOf(const QJsonValue& object) {
    return object.toObject().keys().join(u' ');
}

} // namespace agogic::testing

#pragma once

#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace agogic::testing {

/// Chromium as a phone that is 390 pixels wide. It is driven through a pipe, by the DevTools protocol.
class Browser {
public:
    Browser();
    ~Browser();

    /// Gives whether the page has loaded.
    [[nodiscard]] bool open(const QString& path, bool runsScripts = true);
    /// The value of an expression, which may be a promise.
    QJsonValue evaluate(const QString& expression);
    /// Scrolls to the element that an expression gives, and presses the screen at its middle.
    void press(const QString& element);

    /// Since the page was opened, without those of `data:`.
    [[nodiscard]] const QStringList& requests() const { return requests_; }
    /// Exceptions, dialogs, and what the console shows, such as a breach of the page's policy.
    [[nodiscard]] const QStringList& complaints() const { return complaints_; }

private:
    QJsonObject call(const QString& method, const QJsonObject& parameters = {});
    /// Empty if the browser has gone or is stuck.
    QJsonObject receive();

    QTemporaryDir profile_;
    QProcess process_;
    QByteArray unread_;
    int lastId_ = 0;
    QString session_;
    bool isLoaded_ = false;
    QStringList requests_;
    QStringList complaints_;
};

} // namespace agogic::testing

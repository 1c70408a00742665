#include "tests/app/handout/browser.h"

#include "tests/support/patience.h"

#include <QJsonDocument>
#include <QUrl>
#include <unistd.h>

namespace agogic::testing {

Browser::Browser() {
    // The protocol's pipes are the descriptors 3 and 4, which only a shell can hand over.
    QStringList arguments{"-c",
                          R"(exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1)",
                          "sh",
                          "--headless",
                          "--disable-gpu",
                          "--disable-quic",
                          "--no-first-run",
                          "--disable-background-networking",
                          "--disable-component-update",
                          "--disable-sync",
                          "--mute-audio",
                          "--remote-debugging-pipe",
                          "--user-data-dir=" + profile_.path()};
    if (geteuid() == 0)
        arguments << "--no-sandbox";
    process_.start("sh", arguments);
    const QJsonValue target = call("Target.createTarget", {{"url", "about:blank"}}).value("targetId");
    session_ = call("Target.attachToTarget", {{"targetId", target}, {"flatten", true}}).value("sessionId").toString();
    for (const char* method : {"Page.enable", "Network.enable", "Log.enable", "Runtime.enable"})
        call(method);
    call("Emulation.setDeviceMetricsOverride",
         {{"width", 390}, {"height", 844}, {"deviceScaleFactor", 1}, {"mobile", true}});
}

Browser::~Browser() {
    session_.clear();
    call("Browser.close");
    process_.waitForFinished(patienceMs);
}

bool Browser::open(const QString& path, bool runsScripts) {
    call("Emulation.setScriptExecutionDisabled", {{"value", !runsScripts}});
    requests_.clear();
    complaints_.clear();
    isLoaded_ = false;
    call("Page.navigate", {{"url", QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded)}});
    while (!isLoaded_) {
        if (receive().isEmpty())
            return false;
    }
    return true;
}

QJsonValue Browser::evaluate(const QString& expression) {
    const QJsonObject reply =
        call("Runtime.evaluate", {{"expression", expression}, {"awaitPromise", true}, {"returnByValue", true}});
    if (reply.contains(u"exceptionDetails"))
        complaints_ << QString::fromUtf8(QJsonDocument(reply).toJson());
    return reply[u"result"][u"value"];
}

void Browser::press(const QString& element) {
    const QJsonValue box = evaluate("(element => { element.scrollIntoView({block: 'center', behavior: 'instant'});"
                                    "return element.getBoundingClientRect().toJSON(); })(" +
                                    element + u')');
    for (const char* type : {"mousePressed", "mouseReleased"})
        call("Input.dispatchMouseEvent", {{"type", type},
                                          {"x", box[u"x"].toDouble() + box[u"width"].toDouble() / 2},
                                          {"y", box[u"y"].toDouble() + box[u"height"].toDouble() / 2},
                                          {"button", "left"},
                                          {"clickCount", 1}});
}

QJsonObject Browser::call(const QString& method, const QJsonObject& parameters) {
    QJsonObject message{{"id", ++lastId_}, {"method", method}, {"params", parameters}};
    if (!session_.isEmpty())
        message.insert(u"sessionId", session_);
    process_.write(QJsonDocument(message).toJson(QJsonDocument::Compact) + '\0');
    for (QJsonObject reply = receive(); !reply.isEmpty(); reply = receive()) {
        if (reply.value("id") == lastId_)
            return reply.value("result").toObject();
    }
    return {};
}

QJsonObject Browser::receive() {
    while (!unread_.contains('\0')) {
        if (process_.bytesAvailable() == 0 && !process_.waitForReadyRead(patienceMs))
            return {};
        unread_ += process_.readAll();
    }
    const QByteArray text = unread_.left(unread_.indexOf('\0'));
    unread_.remove(0, text.size() + 1);
    QJsonObject message = QJsonDocument::fromJson(text).object();
    const QString method = message.value("method").toString();
    const QString address = message.value("params")[u"request"][u"url"].toString();
    isLoaded_ = isLoaded_ || method == u"Page.loadEventFired";
    if (method == u"Network.requestWillBeSent" && !address.startsWith(u"data:"))
        requests_ << address;
    if (method == u"Log.entryAdded" || method == u"Runtime.exceptionThrown" ||
        method == u"Page.javascriptDialogOpening")
        complaints_ << QString::fromUtf8(text);
    return message;
}

} // namespace agogic::testing

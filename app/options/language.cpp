#include "app/options/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

namespace agogic::app {

const QStringList& languageCodes() {
    static const QStringList codes{"en", "de", "fr", "zh_CN"};
    return codes;
}

QString languageName(const QString& code) {
    return QStringList{"English", "Deutsch", "Français", "简体中文"}.value(languageCodes().indexOf(code));
}

QString systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        const QLocale wanted(name);
        for (const QString& code : languageCodes()) {
            if (QLocale(code).language() == wanted.language() && QLocale(code).script() == wanted.script())
                return code;
        }
    }
    return languageCodes().front();
}

QString askedLanguage(const QStringList& arguments) {
    QString asked;
    for (qsizetype at = 1; at < arguments.size() && arguments[at] != u"--"; ++at) {
        if (arguments[at] == u"--language")
            asked = arguments.value(at + 1);
        else if (arguments[at].startsWith(u"--language="))
            asked = arguments[at].section(u'=', 1);
    }
    return languageCodes().contains(asked) ? asked : QString();
}

Translation::Translation(const QString& code) {
    if (code == languageCodes().front())
        return;
    if (ofQt_.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&ofQt_);
    if (own_.load(":/translations/agogic_" + code))
        QCoreApplication::installTranslator(&own_);
}

} // namespace agogic::app

#pragma once

#include <QStringList>
#include <QTranslator>

namespace agogic::app {

/// Those that the program speaks: en, de, fr and zh_CN.
[[nodiscard]] const QStringList& languageCodes();
/// In that language itself.
[[nodiscard]] QString languageName(const QString& code);
/// The first of the user's languages that the program speaks, else English.
[[nodiscard]] QString systemLanguage();

/// What `--language` asks for, or empty. It is needed before the other arguments are read, for their help and errors.
[[nodiscard]] QString askedLanguage(const QStringList& arguments);

/// While it lives the program speaks a language, and so do Qt's own dialogs. It needs an application.
class Translation {
public:
    explicit Translation(const QString& code);

private:
    QTranslator own_;
    QTranslator ofQt_;
};

} // namespace agogic::app

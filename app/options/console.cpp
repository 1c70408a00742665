#include "app/options/console.h"

#include "core/base/messages/text.h"

namespace agogic::app {

void print(std::FILE* stream, const QString& text) {
    std::ignore = std::fputs(text.toLocal8Bit().constData(), stream);
}

QString warningLines(const Messages& warnings) {
    QString lines;
    for (const QString& warning : shownTexts(warnings))
        lines += Text::tr("  Note: %1\n").arg(warning);
    return lines;
}

} // namespace agogic::app

#include "app/options/usage.h"

#include "core/base/messages/text.h"

namespace agogic::app {

QString choiceOf(const QCommandLineParser& parser, const QString& option, const QStringList& choices) {
    QString value = parser.isSet(option) ? parser.value(option) : choices.front();
    if (!choices.contains(value))
        throw UsageError(Text::tr("--%1 takes %2, not “%3”.").arg(option, choices.join(Text::tr(" or ")), value));
    return value;
}

} // namespace agogic::app

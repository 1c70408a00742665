#include "core/base/messages/message.h"

#include <algorithm>

namespace agogic {

Message Message::tr(const char* source, const char* meaning) {
    return Message(Form{source, meaning});
}

Message Message::verbatim(const QString& text) {
    return Message(Form{.text = text});
}

Message Message::arg(const Message& part) const {
    Message filled = *this;
    filled.form_.parts.push_back(part);
    return filled;
}

Message Message::number(double value, int decimals) {
    Message message = verbatim(QString::number(value, 'f', decimals));
    message.form_.isNumber = true;
    return message;
}

QString Message::worded(bool translates) const {
    if (form_.source.isEmpty())
        return translates && form_.isNumber
                   ? QString(form_.text).replace(u'.', Message::tr(".", "decimal mark").shown())
                   : form_.text;
    const QString pattern =
        translates ? QCoreApplication::translate("Message", form_.source.constData(), form_.meaning.constData())
                   : QString::fromUtf8(form_.source);
    QString text;
    for (qsizetype at = 0; at < pattern.size(); ++at) {
        const int place = pattern[at] == u'%' && at + 1 < pattern.size() ? pattern[at + 1].digitValue() : 0;
        if (place < 1 || place > std::ssize(form_.parts)) {
            text += pattern[at];
            continue;
        }
        text += form_.parts[static_cast<std::size_t>(place - 1)].worded(translates);
        ++at;
    }
    return text;
}

QStringList shownTexts(const Messages& messages) {
    QStringList texts;
    std::ranges::transform(messages, std::back_inserter(texts), &Message::shown);
    return texts;
}

QJsonArray englishTexts(const Messages& messages) {
    QJsonArray texts;
    for (const Message& message : messages)
        texts.push_back(message.english());
    return texts;
}

void removeRepeats(Messages& messages) {
    Messages kept;
    for (const Message& message : messages) {
        if (!kept.contains(message))
            kept.push_back(message);
    }
    messages = kept;
}

Message listOf(const Messages& parts) {
    Message list;
    for (const Message& part : parts)
        list = list.isEmpty() ? part : Message::tr("%1, %2", "a list").arg(list).arg(part);
    return list;
}

} // namespace agogic

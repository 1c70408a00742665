#include "core/base/messages/message.h"

#include <algorithm>

namespace agogic {

Message Message::tr(const char* source, const char* meaning) {
    Message translatable;
    translatable.source_ = source;
    translatable.meaning_ = meaning;
    return translatable;
}

Message Message::verbatim(const QString& text) {
    Message translatable;
    translatable.text_ = text;
    return translatable;
}

Message Message::arg(const Message& part) const {
    Message filled = *this;
    filled.parts_.push_back(part);
    return filled;
}

Message Message::number(double value, int decimals) {
    Message translatable = verbatim(QString::number(value, 'f', decimals));
    translatable.isNumber_ = true;
    return translatable;
}

QString Message::worded(bool translates) const {
    if (source_ == nullptr)
        return translates && isNumber_ ? QString(text_).replace(u'.', Message::tr(".", "decimal mark").shown()) : text_;
    const QString form =
        translates ? QCoreApplication::translate("Message", source_, meaning_) : QString::fromUtf8(source_);
    QString text;
    for (qsizetype at = 0; at < form.size(); ++at) {
        const int place = form[at] == u'%' && at + 1 < form.size() ? form[at + 1].digitValue() : 0;
        if (place < 1 || place > std::ssize(parts_)) {
            text += form[at];
            continue;
        }
        text += parts_[static_cast<std::size_t>(place - 1)].worded(translates);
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
    for (const Message& translatable : messages)
        texts.push_back(translatable.english());
    return texts;
}

void removeRepeats(Messages& messages) {
    Messages kept;
    for (const Message& translatable : messages) {
        if (!kept.contains(translatable))
            kept.push_back(translatable);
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

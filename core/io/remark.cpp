#include "core/io/remark.h"

#include <algorithm>

namespace agogic {

Remark Remark::tr(const char* source, const char* meaning) {
    Remark remark;
    remark.source_ = source;
    remark.meaning_ = meaning;
    return remark;
}

Remark Remark::verbatim(const QString& text) {
    Remark remark;
    remark.text_ = text;
    return remark;
}

Remark Remark::arg(const Remark& part) const {
    Remark filled = *this;
    filled.parts_.push_back(part);
    return filled;
}

Remark Remark::number(double value, int decimals) {
    Remark remark = verbatim(QString::number(value, 'f', decimals));
    remark.isNumber_ = true;
    return remark;
}

QString Remark::worded(bool translates) const {
    if (source_ == nullptr)
        return translates && isNumber_ ? QString(text_).replace(u'.', Remark::tr(".", "decimal mark").shown()) : text_;
    const QString form =
        translates ? QCoreApplication::translate("Remark", source_, meaning_) : QString::fromUtf8(source_);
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

QStringList shownTexts(const Remarks& remarks) {
    QStringList texts;
    std::ranges::transform(remarks, std::back_inserter(texts), &Remark::shown);
    return texts;
}

QJsonArray englishTexts(const Remarks& remarks) {
    QJsonArray texts;
    for (const Remark& remark : remarks)
        texts.push_back(remark.english());
    return texts;
}

void removeRepeats(Remarks& remarks) {
    Remarks kept;
    for (const Remark& remark : remarks) {
        if (!kept.contains(remark))
            kept.push_back(remark);
    }
    remarks = kept;
}

Remark listOf(const Remarks& parts) {
    Remark list;
    for (const Remark& part : parts)
        list = list.isEmpty() ? part : Remark::tr("%1, %2", "a list").arg(list).arg(part);
    return list;
}

} // namespace agogic

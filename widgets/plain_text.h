#pragma once

#include <QString>

namespace agogic::widgets {

/// For a tooltip, which would take text that looks like HTML for HTML. A long one wraps.
[[nodiscard]] inline QString plainToolTip(const QString& text) {
    constexpr qsizetype longestLine = 110;
    if (text.isEmpty())
        return text;
    const bool wraps = text.size() > longestLine * (text.count(u'\n') + 1);
    return QStringLiteral("<p style='white-space:%1'>%2</p>").arg(wraps ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

/// For a button or a menu, which would take an ampersand for the sign of a shortcut.
[[nodiscard]] inline QString plainLabel(QString text) {
    return text.replace(u'&', QStringLiteral("&&"));
}

} // namespace agogic::widgets

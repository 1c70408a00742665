#pragma once

#include <QString>

#include <initializer_list>
#include <utility>

namespace agogic::app {

/// A piece of a web page. Any string that becomes one is escaped, unless it is vouched for as markup.
class Html {
public:
    Html() = default;
    Html(const QString& text) : markup_(text.toHtmlEscaped()) {}
    [[nodiscard]] static Html fromMarkup(QString markup) {
        Html html;
        html.markup_ = std::move(markup);
        return html;
    }

    [[nodiscard]] const QString& markup() const { return markup_; }
    Html& operator+=(const Html& more) {
        markup_ += more.markup_;
        return *this;
    }
    [[nodiscard]] Html operator+(const Html& more) const { return Html(*this) += more; }

private:
    QString markup_;
};

using HtmlAttributes = std::initializer_list<std::pair<const char*, QString>>;

[[nodiscard]] inline Html tag(const char* name, HtmlAttributes attributes, const Html& content = {}) {
    QString markup = u'<' + QString(name);
    for (const auto& [key, value] : attributes)
        markup += u' ' + QString(key) + "=\"" + value.toHtmlEscaped() + u'"';
    return Html::fromMarkup(markup + u'>' + content.markup() + "</" + name + u'>');
}

[[nodiscard]] inline Html tag(const char* name, const Html& content) {
    return tag(name, {}, content);
}

[[nodiscard]] inline Html paragraph(const QString& styleClass, const QString& text) {
    return text.isEmpty() ? Html() : tag("p", {{"class", styleClass}}, text);
}

} // namespace agogic::app

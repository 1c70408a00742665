#include "app/window/controls/look.h"

#include <QApplication>
#include <QFile>
#include <QIcon>
#include <QPalette>

// A static library's resources must be asked for, and outside any namespace.
static void loadResources() {
    Q_INIT_RESOURCE(resources);
}

namespace agogic::app {
namespace {

QPalette paletteOf(const widgets::Theme& theme) {
    QPalette palette(theme.isDark ? theme.border : theme.paper, theme.panel);
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.paper);
    palette.setColor(QPalette::Link, theme.accent);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, widgets::mix(theme.faintInk, theme.mutedInk, 0.4));
    }
    // Fusion would etch disabled text with this.
    palette.setColor(QPalette::Disabled, QPalette::Light, Qt::transparent);
    return palette;
}

} // namespace

void setUpLook() {
    loadResources();
    std::ignore = isDesktopDark();
    QApplication::setStyle("Fusion");
    QApplication::setWindowIcon(QIcon(":/agogic.svg"));
    widgets::useOwnFont();
}

void applyLook(const widgets::Theme& theme) {
    QFile file(":/style.qss");
    QString style = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const QColor hover = widgets::mix(theme.panel, theme.ink, 0.07);
    const std::initializer_list<std::pair<const char*, QColor>> colours{
        {"@paper", theme.paper},
        {"@panel", theme.panel},
        {"@border", theme.border},
        {"@ink", theme.ink},
        {"@muted", theme.mutedInk},
        {"@faint", theme.faintInk},
        {"@accent", theme.accent},
        {"@warning", theme.warning},
        {"@hover", hover},
        // Fusion's outline cannot be seen on a dark page.
        {"@field", theme.isDark ? hover : theme.paper},
        {"@chosen", widgets::mix(theme.panel, theme.accent, 0.16)},
        {"@notice", widgets::mix(theme.paper, theme.accent, 0.1)},
        {"@problem", widgets::mix(theme.paper, theme.warning, 0.13)}};
    for (const auto& [name, colour] : colours)
        style.replace(name, colour.name());
    QApplication::setPalette(paletteOf(theme));
    qApp->setStyleSheet(style);
}

bool isDesktopDark() {
    static const bool isDark = QApplication::palette().window().color().lightness() < 128;
    return isDark;
}

} // namespace agogic::app

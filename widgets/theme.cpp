#include "widgets/theme.h"

#include <QFontDatabase>
#include <QGuiApplication>

#include <algorithm>
#include <cmath>

namespace agogic::widgets {

Theme Theme::light() {
    return {false, 0xFFFFFF, 0xF3F4F6, 0xD9DDE3, 0xECEEF1, 0x1D232B, 0x5B6472, 0xA9B0BA, 0x0072B2, 0xB3420A};
}

Theme Theme::dark() {
    return {true, 0x16191E, 0x20242B, 0x383F49, 0x272C34, 0xE6E9ED, 0xA3ACB9, 0x68717E, 0x56B4E9, 0xFFA066};
}

Theme Theme::grey() {
    return {false, 0xFFFFFF, 0xF2F2F2, 0xD4D4D4, 0xEAEAEA, Qt::black, 0x404040, 0xA6A6A6, Qt::black, Qt::black, true};
}

QColor Theme::toned(const QColor& colour) const {
    const int level = qGray(colour.rgb());
    return isGrey ? QColor(level, level, level) : colour;
}

QColor Theme::stateColour(models::TempoState state) const {
    if (isGrey)
        return std::array<QColor, models::tempoStateCount>{accent, 0x484848, 0x868686, ink}[models::indexOf(state)];
    const std::array<QColor, models::tempoStateCount> colours{accent, 0xE69F00, 0x009E73, 0xCC79A7};
    return colours[models::indexOf(state)];
}

QColor Theme::recordingColour(int number) const {
    if (isGrey)
        return number % 2 == 0 ? ink : QColor(0x606060);
    const std::array<QColor, recordingColourCount> colours{accent,   0xD55E00, 0x00897B, 0xC2378A,
                                                           0x6A4FC4, 0xB08400, 0x4D7C0F, 0xB3261E};
    const QColor& colour = colours[static_cast<std::size_t>(number % recordingColourCount)];
    return isDark && number > 0 ? mix(colour, Qt::white, 0.25) : colour;
}

QColor Theme::groupColour(int number) const {
    // After Paul Tol's muted scheme, without its palest colours, which would be lost as thin lines.
    const std::array<QColor, groupColourCount> colours{0x332288, 0xCC6677, 0x117733, 0xB89B2E, 0x3D9BCB,
                                                       0x882255, 0x2F9C8A, 0xAA4499, 0x7A7A22, 0x7A4B2A};
    const QColor& colour = colours[static_cast<std::size_t>(number % groupColourCount)];
    if (isGrey)
        return recordingColour(number);
    return isDark ? mix(colour, Qt::white, 0.35) : colour;
}

QColor Theme::credenceColour(double credence) const {
    const std::array<QColor, 5> stops = isDark ? std::array<QColor, 5>{paper, 0x1B4468, 0x2F77AD, 0x7DB8E0, 0xE8F4FC}
                                               : std::array<QColor, 5>{paper, 0xBBD8EC, 0x68A8D3, 0x2569AD, 0x0A2A5E};
    // Credence is usually shared among several lengths, so the low end gets more of the scale.
    const double place = 4 * std::pow(std::clamp(credence, 0.0, 1.0), 0.7);
    const std::size_t below = std::min<std::size_t>(static_cast<std::size_t>(place), 3);
    return toned(mix(stops[below], stops[below + 1], place - static_cast<double>(below)));
}

QColor mix(const QColor& from, const QColor& to, double share) {
    const auto part = [share](int a, int b) { return static_cast<int>(std::lround(a + share * (b - a))); };
    return {part(from.red(), to.red()), part(from.green(), to.green()), part(from.blue(), to.blue())};
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(std::clamp(alpha, 0.0, 1.0)));
    return colour;
}

void useOwnFont() {
    if (QFontDatabase::hasFamily("Inter"))
        QGuiApplication::setFont(QFont("Inter", std::max(10, QGuiApplication::font().pointSize())));
}

QFont chartFont(int pixels, bool bold) {
    QFont font;
    font.setPixelSize(pixels);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    return font;
}

} // namespace agogic::widgets

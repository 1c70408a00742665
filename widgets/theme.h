#pragma once

#include "core/models/tempo/tempo_model.h"

#include <QColor>
#include <QFont>

namespace agogic::widgets {

struct Theme {
    bool isDark = false;
    QColor paper;
    QColor panel;
    QColor border;
    QColor grid;
    QColor ink;
    QColor mutedInk;
    QColor faintInk;
    QColor accent;
    QColor warning;
    /// For print without colour. Lines then differ by their dashes and markers.
    bool isGrey = false;

    [[nodiscard]] static Theme light();
    [[nodiscard]] static Theme dark();
    [[nodiscard]] static Theme grey();

    /// A colour that is not the theme's own, as the theme shows it.
    [[nodiscard]] QColor toned(const QColor& colour) const;

    /// Okabe and Ito's colours, which most colour-blind readers can tell apart.
    [[nodiscard]] QColor stateColour(models::TempoState state) const;
    static constexpr int recordingColourCount = 8;
    /// Even numbers are cool and odd ones warm.
    [[nodiscard]] QColor recordingColour(int number) const;
    static constexpr int groupColourCount = 10;
    [[nodiscard]] QColor groupColour(int number) const;
    /// Runs from the paper's colour at 0 to the strongest at 1, steadily in lightness.
    [[nodiscard]] QColor credenceColour(double credence) const;
};

[[nodiscard]] QColor mix(const QColor& from, const QColor& to, double share);
[[nodiscard]] QColor withAlpha(QColor colour, double alpha);
/// For the whole application, if it is installed.
void useOwnFont();
/// Sized in pixels, so that a figure is laid out alike on every device.
[[nodiscard]] QFont chartFont(int pixels, bool bold = false);

} // namespace agogic::widgets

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

    [[nodiscard]] static Theme light();
    [[nodiscard]] static Theme dark();

    /// Okabe and Ito's colours, which most colour-blind readers can tell apart.
    [[nodiscard]] QColor stateColour(models::TempoState state) const;
    static constexpr int recordingColourCount = 8;
    /// Even numbers are cool and odd ones warm.
    [[nodiscard]] QColor recordingColour(int number) const;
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

#pragma once

#include "app/options/usage.h"
#include "widgets/figures/panel_figure.h"

namespace agogic::app {

/// What `figure` is to draw, and how.
struct FigureChoices {
    widgets::FigurePanel panel;
    widgets::FigureLook look;
    /// Without the chosen recordings, which are named in `shown`.
    widgets::CompareOptions options;
    QStringList shown;
    QString piece;
};

[[nodiscard]] QStringList figureOptionNames();
void addFigureOptions(QCommandLineParser& parser);
/// Throws `UsageError`.
[[nodiscard]] FigureChoices readFigureChoices(const QCommandLineParser& parser);

} // namespace agogic::app

#pragma once

#include "widgets/charts/chart.h"
#include "widgets/page_file.h"

namespace agogic::widgets {

struct FigureLane {
    const Chart* chart = nullptr;
    /// Only the proportions count.
    int height = 1;
};

/// Those that are shown at first, in their usual order and size.
[[nodiscard]] std::vector<FigureLane> standardLanes();
/// Saved layouts go by this order, so a new one comes last.
[[nodiscard]] std::vector<FigureLane> allLanes();

struct FigureOptions {
    QSize size{1600, 1000};
    /// Pixels of a PNG for each unit of `size`.
    int scale = 1;
    /// Those with nothing to show are left out.
    std::vector<FigureLane> lanes = standardLanes();
    QJsonObject provenance;
};

/// Writes what the view shows, on white, as PNG, PDF or SVG by the path's extension. Throws `FileError`.
void saveFigure(const QString& path, const ViewState& view, FigureOptions options);

} // namespace agogic::widgets

#pragma once

#include "core/analysis/compare/synthesis.h"
#include "core/analysis/versions.h"

namespace agogic {

// Versions as options, JSON and files of answers name them.

/// In the order of `Remake`. A synthesis goes by the name of its recipe.
[[nodiscard]] const QStringList& remakeNames();
/// In the order of `Recipe::Kind`.
[[nodiscard]] const QStringList& recipeNames();

/// "smoothed", "metronomic", "smoothing 0.5", "both", "average"
[[nodiscard]] QString nameOfVersion(Remake remake, double smoothing, Recipe::Kind recipe);
/// What people call a version of that name.
[[nodiscard]] QString versionText(const QString& name);

} // namespace agogic

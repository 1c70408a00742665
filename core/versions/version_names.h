#pragma once

#include "core/versions/recipe.h"
#include "core/versions/versions.h"

namespace agogic::versions {

// Versions as options, JSON and files of answers name them.

/// In the order of `VersionKind`. A synthesis goes by the name of its recipe.
[[nodiscard]] const QStringList& versionKindNames();
/// In the order of `Recipe::Kind`.
[[nodiscard]] const QStringList& recipeNames();

/// "smoothed", "metronomic", "smoothing 0.5", "both", "average"
[[nodiscard]] QString nameOfVersion(VersionKind versionKind, double smoothing, Recipe::Kind recipe);
/// What people call a version of that name.
[[nodiscard]] QString versionText(const QString& name);

/// "dynamics smoothed"
[[nodiscard]] QString versionKindText(VersionKind versionKind);

} // namespace agogic::versions

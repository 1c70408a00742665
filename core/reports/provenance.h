#pragma once

#include "core/comparison/distances.h"
#include "core/comparison/scope.h"
#include "core/document/project/project.h"

#include <QJsonObject>
#include <QString>

#include <optional>
#include <span>

namespace agogic::reports {

// What someone needs in order to repeat a result, or to cite it.

/// The program's version, the settings, and the name and hash of each file that the recordings are made from. It has
/// no folders, since a figure is published. Throws `FileError`.
[[nodiscard]] QJsonObject provenanceOf(std::span<const Source> sources, std::span<const RecordingPtr> recordings,
                                       const ProjectSettings& settings);

/// A paragraph for a paper on how these recordings were analysed, and the works to cite. It is in English. The metric
/// is none unless recordings were compared.
[[nodiscard]] QString methodsText(std::span<const RecordingPtr> recordings, const ProjectSettings& settings,
                                  std::optional<comparison::DistanceMetric> by, const comparison::Scope& scope = {});

} // namespace agogic::reports

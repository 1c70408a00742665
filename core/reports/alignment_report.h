#pragma once

#include "core/reports/recording_report.h"

// As reports.h, for scores and the notes aligned to them. The names are public: add, never rename.
namespace agogic::reports {

/// Throws `FileError` if the recording has no alignment.
[[nodiscard]] Report alignmentReport(const Recording& recording);
/// Throws `FileError`.
void saveMatchFile(const QString& path, const Recording& recording);

/// With every repeat taken.
[[nodiscard]] Report notationReport(const Notation& notation);

} // namespace agogic::reports

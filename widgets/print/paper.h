#pragma once

#include <QPageSize>

namespace agogic::widgets {

enum class Paper { A4, Letter };

/// What the user's country prints on.
[[nodiscard]] Paper usualPaper();
[[nodiscard]] inline QPageSize pageSizeOf(Paper paper) {
    return QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter);
}

} // namespace agogic::widgets

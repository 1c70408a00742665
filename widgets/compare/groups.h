#pragma once

#include "core/document/recording.h"
#include "widgets/charts/chart.h"

namespace agogic::widgets {

/// The values that recordings have in a column of the manifest, each with the number of its colour and marker. More
/// than a theme has colours for could not be told apart, so only the most frequent count.
class Groups {
public:
    Groups() = default;
    Groups(QString column, std::span<const RecordingPtr> recordings);

    /// In order. Empty if there is no column.
    [[nodiscard]] const QStringList& names() const { return names_; }
    /// None for a recording that is in none of them.
    [[nodiscard]] std::optional<int> numberOf(const Recording& recording) const;
    /// "Russian (12)"
    [[nodiscard]] QString labelOf(int number) const;

    void paintMarker(QPainter& painter, QPointF centre, const Recording& recording, const Theme& theme,
                     double radius = 3.2) const;
    [[nodiscard]] std::vector<LegendEntry> markerKey(const Theme& theme) const;

private:
    QString column_;
    QStringList names_;
    std::map<QString, std::size_t> counts_;
    std::size_t restCount_ = 0;
};

} // namespace agogic::widgets

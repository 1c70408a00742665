#include "widgets/compare/groups.h"

#include "core/base/messages/number_text.h"
#include "core/comparison/selection.h"
#include "widgets/charts/markers.h"

namespace agogic::widgets {
namespace {

constexpr double restRadiusShare = 0.65;

} // namespace

Groups::Groups(QString column, std::span<const RecordingPtr> recordings) : column_(std::move(column)) {
    if (column_.isEmpty())
        return;
    for (const RecordingPtr& recording : recordings)
        ++counts_[comparison::valueIn(column_, *recording)];
    counts_.erase(QString());
    for (const auto& each : counts_)
        names_ << each.first;
    std::ranges::stable_sort(names_, std::greater(), [this](const QString& name) { return counts_[name]; });
    names_ = names_.mid(0, Theme::groupColourCount);
    std::ranges::sort(names_, naturalCollator());
    restCount_ = recordings.size();
    for (const QString& name : names_)
        restCount_ -= counts_[name];
}

std::optional<int> Groups::numberOf(const Recording& recording) const {
    const qsizetype index = names_.isEmpty() ? -1 : names_.indexOf(comparison::valueIn(column_, recording));
    return index < 0 ? std::nullopt : std::optional(static_cast<int>(index));
}

QString Groups::labelOf(int number) const {
    return QStringLiteral("%1 (%2)").arg(names_[number], QString::number(counts_.at(names_[number])));
}

void Groups::paintMarker(QPainter& painter, QPointF centre, const Recording& recording, const Theme& theme,
                         double radius) const {
    if (const std::optional<int> number = numberOf(recording))
        drawMarker(painter, centre, *number, theme.groupColour(*number), theme, radius);
    else if (names_.isEmpty())
        drawMarker(painter, centre, 0, mix(theme.mutedInk, theme.paper, 0.2), theme, 0.8 * radius);
    else
        drawMarker(painter, centre, 0, theme.faintInk, theme, restRadiusShare * radius);
}

std::vector<LegendEntry> Groups::markerKey(const Theme& theme) const {
    std::vector<LegendEntry> legend;
    legend.reserve(static_cast<std::size_t>(names_.size()) + 1);
    for (int number = 0; number < names_.size(); ++number)
        legend.push_back(markerLegend(labelOf(number), number, theme.groupColour(number), theme));
    if (!names_.isEmpty() && restCount_ > 0)
        legend.push_back({Text::tr("the rest (%1)").arg(restCount_),
                          [theme](QPainter& painter, const QRectF& box) {
                              drawMarker(painter, box.center(), 0, theme.faintInk, theme, restRadiusShare * 3.2);
                          },
                          8});
    return legend;
}

} // namespace agogic::widgets

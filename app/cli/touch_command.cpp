#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/analysis/touch/touch_within.h"
#include "core/base/messages/number_text.h"
#include "core/reports/touch_report.h"

namespace agogic::app {
namespace {

QString touchSummary(const Recording& recording, const analysis::TouchAnalysis& touch) {
    QList<QStringList> rows;
    for (const auto& [dimension, series] : touch.series)
        rows.push_back(
            {QStringLiteral("%1 (%2)").arg(analysis::dimensionTitle(dimension), analysis::dimensionUnit(dimension)),
             decimalText(analysis::shownFactorOf(dimension) * analysis::typicalOf(dimension, series.values), 0)});
    return overviewLine(recording.knownTimeline()) + tableLines(rows);
}

} // namespace

Outcome runTouch(Session& session) {
    const comparison::Scope& scope = session.invocation().collection.scope;
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor&) {
        analysis::TouchAnalysis touch = analysis::analyseTouch(recording).orThrow();
        if (!scope.isWhole())
            touch = analysis::touchWithin(std::move(touch), scope.rangesIn(recording), recording.knownTimeline());
        if (touch.series.empty())
            throw recording.error(Text::tr("it plays too little of “%1”.").arg(scope.text()));
        return Outcome{reports::touchReport(recording, touch),
                       (scope.isWhole() ? QString() : Text::tr("  Only: %1\n").arg(scope.text())) +
                           touchSummary(recording, touch)};
    });
}

} // namespace agogic::app

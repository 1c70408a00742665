#pragma once

#include "app/options/usage.h"
#include "widgets/score_options.h"

#include <QCommandLineParser>

namespace agogic::app {

void addScoreOptions(QCommandLineParser& parser);

/// What is to be drawn on a printed score.
struct ScoreChoices {
    widgets::ScoreOptions options;
    /// Which time through each bar, from 1. With none, the first that was whole.
    std::optional<std::size_t> time;
};

/// Throws `UsageError`.
[[nodiscard]] ScoreChoices readScoreChoices(const QCommandLineParser& parser);

} // namespace agogic::app

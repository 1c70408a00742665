#pragma once

#include "app/cli/options/collection_options.h"
#include "app/cli/options/figure_options.h"
#include "app/cli/options/lesson_options.h"
#include "app/cli/options/mark_options.h"
#include "app/cli/options/piece_options.h"
#include "app/cli/options/score_options.h"
#include "app/options/input_options.h"
#include "core/document/beat_editing.h"
#include "core/versions/smoothing_amount.h"
#include "core/versions/versions.h"

namespace agogic::app {

/// A parsed command line.
struct Invocation {
    QString command;
    InputOptions input;
    bool json = false;
    bool strict = false;
    unsigned threads = 0;
    QString csvPath;
    QString outputPath;
    /// None for the original.
    std::optional<versions::VersionKind> versionKind;
    double smoothing = versions::usualSmoothing;
    versions::Rendering rendering;
    analysis::UncertaintyMode uncertainty = analysis::UncertaintyMode::Ignored;
    bool withSplines = false;
    QStringList trainingPaths;
    MarkOptions marks;
    CollectionOptions collection;
    LessonOptions lesson;
    ScoreChoices score;
    FigureChoices figure;
    PieceOptions pieces;
    std::vector<BeatEdit> edits;
    QString portName;
    std::optional<double> seconds;
    /// If set, it is printed and nothing is run: the help, or the program's version.
    QString reply;
    /// That of a report, which is for people even where the rest is for programs.
    QString language;
    /// If set, the other takes that are open serve only as references.
    TakeId onlyTake;
};

/// Throws `UsageError`.
[[nodiscard]] Invocation parseInvocation(const QStringList& arguments);

} // namespace agogic::app

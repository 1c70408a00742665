#pragma once

#include "app/options/input_options.h"
#include "core/analysis/beat_editing.h"
#include "core/analysis/versions.h"
#include "core/dynamics/basis_model.h"

namespace agogic {

/// A parsed command line.
struct Invocation {
    QString command;
    InputOptions input;
    bool json = false;
    bool strict = false;
    unsigned threads = 0;
    QString csvPath;
    QString outputPath;
    Version version = Version::Smoothed;
    Rendering rendering;
    std::optional<BasisChoice> basis;
    std::vector<BeatEdit> edits;
    QString portName;
    std::optional<double> seconds;
    /// If set, it is printed and nothing is run: the help, or the program's version.
    QString reply;
};

/// Throws `UsageError`.
[[nodiscard]] Invocation parseInvocation(const QStringList& arguments);

} // namespace agogic

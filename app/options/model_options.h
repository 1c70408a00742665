#pragma once

#include "app/options/usage.h"
#include "core/analysis/model_settings.h"

namespace agogic {

/// What both programs are told about the models. What is given overrules a project's settings.
struct ModelOptions {
    std::optional<Priors> priors;
    std::optional<TempoModel> model;
    std::optional<SectionChoice> sections;
    /// As `--prior` takes them.
    QStringList priorEdits;
    /// 0 for the usual length.
    std::optional<double> phraseBars;
    std::optional<BasisChoice> basis;

    /// Throws `UsageError` for a bad edit of the priors.
    [[nodiscard]] ModelSettings overruling(ModelSettings settings) const;
};

void addModelOptions(QCommandLineParser& parser);

/// With `takesBars`, a value of `--sections` that is no name is left to the caller. Throws `UsageError`.
[[nodiscard]] ModelOptions readModelOptions(const QCommandLineParser& parser, bool takesBars);

} // namespace agogic

#pragma once

#include "app/options/usage.h"
#include "core/document/model_settings.h"

namespace agogic::app {

/// What both programs are told about the models. What is given overrules a project's settings.
struct ModelOptions {
    std::optional<Priors> priors;
    std::optional<models::TempoModel> model;
    std::optional<SectionChoice> sections;
    /// As `--prior` takes them.
    QStringList priorEdits;
    std::optional<bool> keepsLilt;
    std::optional<GivenParameters> given;
    /// The open recording whose parameters all are to take, once it has been fitted.
    QString lender;
    /// 0 for the usual length.
    std::optional<double> phraseBars;
    std::optional<models::BasisChoice> basis;

    /// Throws `UsageError` for a bad edit of the priors.
    [[nodiscard]] ModelSettings overruling(ModelSettings settings) const;
};

void addModelOptions(QCommandLineParser& parser);

/// With `takesBars`, what names a place or a recording is left to the caller: a value of `--sections` that is no name,
/// and `--parameters-of` with no table. Throws `UsageError`, and `FileError` for a bad table of parameters.
[[nodiscard]] ModelOptions readModelOptions(const QCommandLineParser& parser, bool takesBars);

} // namespace agogic::app

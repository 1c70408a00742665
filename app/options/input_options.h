#pragma once

#include "app/options/model_options.h"
#include "core/document/project/project.h"
#include "core/import/cache/result_cache.h"

namespace agogic::app {

/// What both programs are told about the files to open.
struct InputOptions {
    std::vector<SourceRequest> requests;
    /// If given, they overrule a project's.
    ModelOptions models;
    std::optional<Feature> feature;
    QString searchFolder;
    /// As `--cache` gives it: a folder, "none", or empty.
    QString cacheFolder;

    [[nodiscard]] QStringList paths() const;
    /// Unless the option says otherwise, the usual cache serves a project, and files that `areOpenedAgain`.
    [[nodiscard]] importing::ResultCache cacheFor(bool areOpenedAgain) const;
    [[nodiscard]] ProjectSettings overruling(ProjectSettings settings) const;
};

/// Under the plain C locale, Qt complains on standard error at every run. Call it before the application is made.
void useUtf8Locale();

/// Without a desktop, Qt remarks on things that a script's author can do nothing about.
void printOnlyUsefulMessages();

void addInputOptions(QCommandLineParser& parser);

/// `takesBars` is as for `readModelOptions`. Throws `UsageError`.
[[nodiscard]] InputOptions readInputOptions(const QCommandLineParser& parser, const QStringList& files,
                                            bool takesBars = false);

} // namespace agogic::app

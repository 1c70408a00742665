#pragma once

#include "core/project/project.h"

#include <QCommandLineParser>

namespace agogic {

class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// What both programs are told about the files to open.
struct InputOptions {
    std::vector<SourceRequest> requests;
    /// If given, they overrule a project's.
    std::optional<Priors> priors;
    std::optional<Feature> feature;
    QString searchFolder;

    [[nodiscard]] QStringList paths() const;
    [[nodiscard]] ProjectSettings overruling(ProjectSettings settings) const;
};

/// Under the plain C locale, Qt complains on standard error at every run. Call it before the application is made.
void useUtf8Locale();

void addInputOptions(QCommandLineParser& parser);

/// Throws `UsageError`.
[[nodiscard]] InputOptions readInputOptions(const QCommandLineParser& parser, const QStringList& files);

/// The option's value, which must be one of `choices`; the first if it is not given. Throws `UsageError`.
[[nodiscard]] QString choiceOf(const QCommandLineParser& parser, const QString& option, const QStringList& choices);

} // namespace agogic

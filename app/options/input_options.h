#pragma once

#include "core/analysis/phrase_analysis.h"
#include "core/analysis/source.h"

#include <QCommandLineParser>

namespace agogic {

class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// What both programs are told about the files to open.
struct InputOptions {
    std::vector<SourceRequest> requests;
    Priors priors = Priors::Adaptive;
    Feature feature = Feature::Tempo;

    [[nodiscard]] QStringList paths() const;
};

/// Under the plain C locale, Qt complains on standard error at every run. Call it before the application is made.
void useUtf8Locale();

void addInputOptions(QCommandLineParser& parser);

/// Throws `UsageError`.
[[nodiscard]] InputOptions readInputOptions(const QCommandLineParser& parser, const QStringList& files);

/// The option's value, which must be one of `choices`; the first if it is not given. Throws `UsageError`.
[[nodiscard]] QString choiceOf(const QCommandLineParser& parser, const QString& option, const QStringList& choices);

} // namespace agogic

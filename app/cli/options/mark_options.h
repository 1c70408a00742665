#pragma once

#include "app/cli/options/bar_option.h"
#include "app/options/usage.h"

namespace agogic::app {

/// What `--state`, `--sections` and `--boundaries` say that the players meant. A bar stands for each time that it is
/// played.
class MarkOptions {
public:
    MarkOptions() = default;
    /// Throws `UsageError`.
    explicit MarkOptions(const QCommandLineParser& parser);

    [[nodiscard]] bool isEmpty() const {
        return overrides_.empty() && !sections_ && boundaries_.empty() && !forgetsSections_;
    }
    /// Throws `UsageError` if a recording that is named is not among them.
    void checkNames(std::span<const RecordingPtr> recordings) const;
    /// Its own intentions, with these laid over them. Throws `FileError` if it lacks one of the bars.
    [[nodiscard]] Intentions appliedTo(const Recording& recording) const;

private:
    struct BarOverride {
        BarNumbers bars;
        std::optional<models::TempoState> state;
    };

    struct Boundaries {
        /// Empty for all recordings.
        QString name;
        std::vector<BarBeat> places;
    };

    std::vector<BarOverride> overrides_;
    std::optional<std::vector<BarBeat>> sections_;
    std::vector<Boundaries> boundaries_;
    bool forgetsSections_ = false;
};

} // namespace agogic::app

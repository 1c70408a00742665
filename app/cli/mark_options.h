#pragma once

#include "app/cli/bar_option.h"
#include "app/options/usage.h"

namespace agogic {

/// What `--state`, `--sections` and `--boundaries` say that the players meant. A bar stands for each time that it is
/// played.
class MarkOptions {
public:
    MarkOptions() = default;
    /// Throws `UsageError`.
    explicit MarkOptions(const QCommandLineParser& parser);

    [[nodiscard]] bool isEmpty() const { return rulings_.empty() && !sections_ && !boundaries_ && !forgetsSections_; }
    /// Its own intentions, with these laid over them. Throws `FileError` if it lacks one of the bars.
    [[nodiscard]] Intentions appliedTo(const Recording& recording) const;

private:
    struct BarRuling {
        BarNumbers bars;
        std::optional<TempoState> state;
    };

    std::vector<BarRuling> rulings_;
    std::optional<std::vector<BarBeat>> sections_;
    std::optional<std::vector<BarBeat>> boundaries_;
    bool forgetsSections_ = false;
};

} // namespace agogic

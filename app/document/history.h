#pragma once

#include "core/analysis/model_settings.h"
#include "core/analysis/source.h"

#include <QUndoCommand>

#include <functional>

namespace agogic {

/// All that an edit can change. Copies share the files' contents.
struct DocumentState {
    std::vector<Source> sources;
    ModelSettings settings;

    bool operator==(const DocumentState&) const = default;
};

/// A change that has already been made when it is pushed.
class StateChange : public QUndoCommand {
public:
    using Restore = std::function<void(const DocumentState&)>;

    StateChange(const QString& text, DocumentState before, DocumentState after, Restore restore)
        : QUndoCommand(text), before_(std::move(before)), after_(std::move(after)), restore_(std::move(restore)) {}

    void undo() override {
        wasUndone_ = true;
        restore_(before_);
    }

    void redo() override {
        if (wasUndone_)
            restore_(after_);
    }

private:
    DocumentState before_;
    DocumentState after_;
    Restore restore_;
    bool wasUndone_ = false;
};

} // namespace agogic

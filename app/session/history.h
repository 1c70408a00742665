#pragma once

#include "core/document/model_settings.h"
#include "core/document/source.h"

#include <QUndoCommand>

#include <functional>

namespace agogic {

/// All that an edit can change. Copies share the files' contents.
struct DocumentState {
    std::vector<Source> sources;
    ModelSettings settings;

    bool operator==(const DocumentState&) const = default;
};

/// The later moves of one drag go on with the step that its first move began.
enum class UndoStep { Begun, Continued };

/// A change that has already been made when it is pushed.
class StateChange : public QUndoCommand {
public:
    using Restore = std::function<void(const DocumentState&)>;

    StateChange(const QString& text, DocumentState before, DocumentState after, Restore restore, UndoStep step)
        : QUndoCommand(text), before_(std::move(before)), after_(std::move(after)), restore_(std::move(restore)),
          step_(step) {}

    [[nodiscard]] int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const StateChange&>(*command);
        if (next.step_ == UndoStep::Begun || next.text() != text())
            return false;
        after_ = next.after_;
        setObsolete(after_ == before_);
        return true;
    }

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
    UndoStep step_;
    bool wasUndone_ = false;
};

} // namespace agogic

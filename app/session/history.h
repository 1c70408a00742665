#pragma once

#include "core/document/document.h"
#include "core/document/model_settings.h"
#include <QUndoCommand>
#include <functional>

namespace agogic::app {

/// All that an edit can change.
struct DocumentState : Document {
    DocumentState() = default;
    DocumentState(const Document& held, ModelSettings chosen) : Document(held), settings(std::move(chosen)) {}

    ModelSettings settings;

    bool operator==(const DocumentState&) const = default;
};

/// The later moves of one drag go on with the step that its first move began.
enum class UndoStep { Begun, Continued };

/// A change that has already been made when it is pushed. It holds the state on its other side, and undo and redo each
/// exchange that with the current one, so the history and the document cannot get out of step.
class StateChange : public QUndoCommand {
public:
    /// Gives whether the change may be redone.
    using Exchange = std::function<bool(DocumentState&)>;

    StateChange(const QString& text, DocumentState before, const DocumentState& current, Exchange exchange,
                UndoStep step)
        : QUndoCommand(text), other_(std::move(before)), current_(current), exchange_(std::move(exchange)),
          step_(step) {}

    [[nodiscard]] int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const StateChange&>(*command);
        if (next.step_ == UndoStep::Begun || next.text() != text())
            return false;
        setObsolete(other_ == current_);
        return true;
    }

    void undo() override {
        wasUndone_ = true;
        setObsolete(!exchange_(other_));
    }

    void redo() override {
        if (wasUndone_)
            exchange_(other_);
    }

private:
    DocumentState other_;
    const DocumentState& current_;
    Exchange exchange_;
    UndoStep step_;
    bool wasUndone_ = false;
};

} // namespace agogic::app

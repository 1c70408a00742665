#pragma once

#include "app/session/document_store.h"
#include "core/music/form.h"

#include <optional>

namespace agogic::app {

/// By their starts, the outer before the inner, and each once.
[[nodiscard]] Form inPageOrder(Form form);

/// As the document has it now, which the recordings may not yet.
[[nodiscard]] Form formOf(const DocumentStore& document, PieceId piece);

/// Makes one step of the history. Gives why the piece cannot have that form, or nothing.
[[nodiscard]] QString changeForm(DocumentStore& document, PieceId piece, const Form& form, const QString& undoText);

/// None unless the file is a table of sections that can be read.
[[nodiscard]] std::optional<formats::FormTable> formTableAt(const QString& path);

} // namespace agogic::app

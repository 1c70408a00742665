#pragma once

#include "app/session/document_store.h"

#include <QComboBox>

namespace agogic::app {

/// Whether the parameters of timing are fitted, taken from a table, or lent by the recording in view to all.
class ParametersChoice : public QComboBox {
    Q_OBJECT

public:
    /// `shown` gives the parameters in view, if there are any.
    ParametersChoice(DocumentStore& document, std::function<std::optional<formats::NamedParameters>()> shown);

private:
    void choose(int index);
    void askForTable();
    void give(const GivenParameters& given);
    void showSettings();

    DocumentStore& document_;
    std::function<std::optional<formats::NamedParameters>()> shown_;
};

} // namespace agogic::app

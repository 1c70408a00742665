#pragma once

#include "app/session/document.h"

#include <QComboBox>

namespace agogic {

/// Whether the parameters of timing are fitted, taken from a table, or lent by the recording in view to all.
class ParametersChoice : public QComboBox {
    Q_OBJECT

public:
    /// `shown` gives the parameters in view, if there are any.
    ParametersChoice(Document& document, std::function<std::optional<NamedParameters>()> shown);

private:
    void choose(int index);
    void askForTable();
    void give(const GivenParameters& given);
    void showSettings();

    Document& document_;
    std::function<std::optional<NamedParameters>()> shown_;
};

} // namespace agogic

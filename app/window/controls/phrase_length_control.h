#pragma once

#include "app/session/document_store.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace agogic::app {

/// How long the phrases are that are looked for, from short groups to long spans.
class PhraseLengthControl : public QWidget {
    Q_OBJECT

public:
    explicit PhraseLengthControl(DocumentStore& document, QWidget* parent = nullptr);

private:
    void showLength(std::optional<double> bars);
    void showSettings();

    DocumentStore& document_;
    QSlider* slider_;
    QLabel* length_;
    /// Since the slider was last pressed.
    bool hasMoved_ = false;
};

} // namespace agogic::app

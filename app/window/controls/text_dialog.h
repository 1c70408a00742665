#pragma once

#include <QDialog>

class QLabel;
class QPlainTextEdit;

namespace agogic::app {

/// A text to read, copy or save. It is deleted when it is closed.
class TextDialog : public QDialog {
    Q_OBJECT

public:
    /// `inputs` are the files that saving must not replace. The controls stand above the text.
    TextDialog(const QString& title, const QString& explanation, QStringList inputs, QWidget* parent,
               QLayout* controls = nullptr);

    void setText(const QString& text);

private:
    void save();

    QStringList inputs_;
    QPlainTextEdit* text_;
    QLabel* outcome_;
};

} // namespace agogic::app

#pragma once

#include "core/comparison/descriptors.h"
#include "core/comparison/scope.h"

#include <QComboBox>

namespace agogic::app {

// The choices that the Compare page and the dialog for figures share.

[[nodiscard]] QComboBox* makeChoiceBox(const QString& name, const QString& title, const QStringList& items = {});

/// The whole piece, a section of its form, or bars that are typed.
class ScopeBox : public QComboBox {
    Q_OBJECT

public:
    explicit ScopeBox(QWidget* parent = nullptr);

    void present(const Form& form, const comparison::Scope& scope);

signals:
    void chosen(const agogic::comparison::Scope& scope);

private:
    void read();

    comparison::Scope scope_;
};

/// Each of these two leaves the box alone if it holds that already, so that its list may stay open.
/// Lists the descriptors with their titles, and gives each its name as data.
void presentDescriptors(QComboBox& box, std::span<const comparison::Descriptor> listed,
                        const comparison::Descriptor& current);
/// Lists "nothing" and the columns of the recordings, each with its name as data.
void presentColumns(QComboBox& box, std::span<const RecordingPtr> recordings, const QString& current);
/// Our own columns have names for programs.
[[nodiscard]] QString columnText(const QString& column);

/// Those of the dimensions that the recordings have, and that of `current`. Without `withSummaries`, only the levels.
[[nodiscard]] std::vector<comparison::Descriptor> descriptorsOf(const comparison::PerformanceSet* performances,
                                                                const comparison::Descriptor& current,
                                                                bool withSummaries);

} // namespace agogic::app

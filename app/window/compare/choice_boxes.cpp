#include "app/window/compare/choice_boxes.h"

#include "core/comparison/selection.h"
#include "core/formats/tables/form_table.h"

#include <QAbstractItemView>
#include <QLineEdit>
#include <QToolTip>

namespace agogic::app {
namespace {

void presentItems(QComboBox& box, const QStringList& texts, const QStringList& names) {
    bool isSame = box.count() == names.size();
    for (int index = 0; isSame && index < box.count(); ++index)
        isSame = box.itemData(index) == names[index];
    if (isSame)
        return;
    box.clear();
    for (qsizetype index = 0; index < names.size(); ++index)
        box.addItem(texts[index], names[index]);
    box.view()->setMinimumWidth(box.view()->sizeHintForColumn(0) + 24);
}

} // namespace

QComboBox* makeChoiceBox(const QString& name, const QString& title, const QStringList& items) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMinimumWidth(70);
    box->addItems(items);
    return box;
}

ScopeBox::ScopeBox(QWidget* parent) : QComboBox(parent) {
    setObjectName("scope");
    setAccessibleName(tr("Part"));
    setToolTip(tr("Choose a section, or type bars, as 9-16."));
    setEditable(true);
    setInsertPolicy(NoInsert);
    setCompleter(nullptr);
    setMinimumContentsLength(11);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    present({}, {});
    connect(this, &QComboBox::activated, this, &ScopeBox::read);
    connect(lineEdit(), &QLineEdit::editingFinished, this, &ScopeBox::read);
}

void ScopeBox::present(const Form& form, const comparison::Scope& scope) {
    const bool isBeingTyped = lineEdit()->hasFocus() && lineEdit()->isModified();
    QStringList names{tr("Whole piece")};
    for (const FormSection& section : form)
        names << QString::fromStdString(section.name);
    names.removeDuplicates();
    presentItems(*this, names, names);
    scope_ = scope;
    if (isBeingTyped)
        return;
    setCurrentIndex(scope.isWhole() ? 0 : findText(scope.section));
    if (scope.bars)
        setEditText(formats::sectionBarsText(*scope.bars));
    else
        setEditText(scope.isWhole() ? names.front() : scope.section);
}

void ScopeBox::read() {
    const QString text = currentText().trimmed();
    const int index = text.isEmpty() ? 0 : findText(text, Qt::MatchFixedString);
    const comparison::Scope scope{index < 0 ? formats::parseSectionBars(text) : std::nullopt,
                                  index > 0 ? itemText(index) : QString()};
    lineEdit()->setModified(false);
    if (index < 0 && !scope.bars)
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), toolTip(), this);
    else if (std::exchange(scope_, scope) != scope)
        emit chosen(scope);
}

void presentDescriptors(QComboBox& box, std::span<const comparison::Descriptor> listed,
                        const comparison::Descriptor& current) {
    QStringList titles;
    QStringList names;
    for (const comparison::Descriptor& descriptor : listed) {
        titles << descriptor.title();
        names << descriptor.name();
    }
    presentItems(box, titles, names);
    const int index = box.findData(current.name());
    box.setCurrentIndex(index >= 0 ? index : std::max(0, box.findData(analysis::nameOf(current.dimension))));
}

QString columnText(const QString& column) {
    const QMap<QString, QString> texts{
        {"performer", ScopeBox::tr("Performer")}, {"year", ScopeBox::tr("Year")}, {"decade", ScopeBox::tr("Decade")}};
    return texts.value(column, column);
}

void presentColumns(QComboBox& box, std::span<const RecordingPtr> recordings, const QString& current) {
    QStringList names = QStringList{QString()} + comparison::columnsOf(recordings);
    if (!names.contains(current))
        names << current;
    QStringList texts{ScopeBox::tr("Nothing")};
    std::ranges::transform(names.mid(1), std::back_inserter(texts), columnText);
    presentItems(box, texts, names);
    box.setCurrentIndex(static_cast<int>(names.indexOf(current)));
}

std::vector<comparison::Descriptor> descriptorsOf(const comparison::PerformanceSet* performances,
                                                  const comparison::Descriptor& current, bool withSummaries) {
    std::vector<comparison::Descriptor> listed = comparison::allDescriptors();
    std::erase_if(listed, [&](const comparison::Descriptor& each) {
        const bool isThere = each.dimension == current.dimension || each.dimension == analysis::Dimension::Tempo ||
                             (performances != nullptr && performances->curvesOf(each.dimension) != nullptr);
        return !isThere || (!withSummaries && each.kind != comparison::Descriptor::Kind::Level);
    });
    return listed;
}

} // namespace agogic::app

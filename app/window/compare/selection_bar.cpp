#include "app/window/compare/selection_bar.h"

#include "app/window/compare/choice_boxes.h"
#include "widgets/plain_text.h"

#include "core/base/messages/number_text.h"
#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace agogic::app {

SelectionBar::SelectionBar(Comparer& comparer, QWidget* parent)
    : QFrame(parent), comparer_(comparer), measure_(makeChoiceBox("measure", tr("Measure"))), scope_(new ScopeBox),
      group_(makeChoiceBox("groupBy", tr("Group by"))), filter_(new QToolButton) {
    setObjectName("selectionBar");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 6, 12, 0);
    row->setSpacing(6);
    for (QComboBox* box : std::initializer_list<QComboBox*>{measure_, scope_, group_}) {
        row->addWidget(new QLabel(box->accessibleName()));
        row->addWidget(box);
        row->addSpacing(8);
    }
    auto* menu = new QMenu(filter_);
    filter_->setObjectName("filter");
    filter_->setAccessibleName(tr("Filter"));
    filter_->setMenu(menu);
    filter_->setPopupMode(QToolButton::InstantPopup);
    row->addWidget(filter_);
    row->addStretch();

    widgets::CompareState& state = comparer.state();
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillFilterMenu(*menu); });
    const auto choose = [this, &state] {
        widgets::CompareOptions options = state.options();
        options.descriptor = *comparison::descriptorNamed(measure_->currentData().toString());
        options.groupColumn = group_->currentData().toString();
        state.setOptions(options);
    };
    connect(measure_, &QComboBox::activated, this, choose);
    connect(group_, &QComboBox::activated, this, choose);
    connect(scope_, &ScopeBox::chosen, this, [this](const comparison::Scope& scope) {
        Comparer::Options options = comparer_.options();
        options.scope = scope;
        comparer_.setOptions(options);
    });
    connect(&state, &widgets::CompareState::contentChanged, this, &SelectionBar::present);
    present();
}

void SelectionBar::setOfSummaries(bool isOfSummaries) {
    isOfSummaries_ = isOfSummaries;
    present();
}

void SelectionBar::present() {
    const widgets::CompareState& state = comparer_.state();
    const comparison::Descriptor& descriptor = state.options().descriptor;
    const std::vector<RecordingPtr>& recordings = comparer_.recordings();
    presentDescriptors(*measure_,
                       descriptorsOf(state.comparison() ? state.comparison()->performances.get() : nullptr, descriptor,
                                     isOfSummaries_),
                       descriptor);
    presentColumns(*group_, recordings, state.options().groupColumn);
    scope_->present(recordings.empty() ? Form() : recordings.front()->form, comparer_.options().scope);

    const std::vector<comparison::Filter>& filters = comparer_.options().filters;
    QStringList conditions;
    for (const comparison::Filter& filter : filters)
        conditions << tr("%1: %2").arg(columnText(filter.column), filter.values.join(u", "));
    filter_->setToolTip(widgets::plainToolTip(conditions.join(u'\n')));
    filter_->setText(
        filters.empty()
            ? tr("All recordings")
            : tr("%1 of %2 recordings").arg(comparison::filtered(recordings, filters).size()).arg(recordings.size()));
}

void SelectionBar::fillFilterMenu(QMenu& menu) {
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.clear();
    menu.addAction(tr("All recordings"), this, [this] {
        Comparer::Options options = comparer_.options();
        options.filters.clear();
        comparer_.setOptions(options);
    });
    menu.addSeparator();
    const std::vector<comparison::Filter>& filters = comparer_.options().filters;
    for (const QString& column : comparison::columnsOf(comparer_.recordings())) {
        const auto filter = std::ranges::find(filters, column, &comparison::Filter::column);
        const QStringList admitted = filter == filters.end() ? QStringList() : filter->values;
        QStringList values = admitted;
        for (const RecordingPtr& recording : comparer_.recordings())
            values << comparison::valueIn(column, *recording);
        values.removeAll(QString());
        values.removeDuplicates();
        std::ranges::sort(values, naturalCollator());
        QMenu* submenu = menu.addMenu(columnText(column).replace(u'&', "&&"));
        submenu->setEnabled(!values.isEmpty());
        for (const QString& value : values) {
            QAction* action =
                submenu->addAction(QString(value).replace(u'&', "&&"), this,
                                   [this, column, value](bool isOn) { setFilterValue(column, value, isOn); });
            action->setCheckable(true);
            action->setChecked(admitted.contains(value));
        }
    }
}

void SelectionBar::setFilterValue(const QString& column, const QString& value, bool isAdmitted) {
    Comparer::Options options = comparer_.options();
    const auto found = std::ranges::find(options.filters, column, &comparison::Filter::column);
    QStringList& values =
        (found == options.filters.end() ? options.filters.emplace_back(comparison::Filter{column}) : *found).values;
    values.removeAll(value);
    if (isAdmitted)
        values << value;
    std::erase_if(options.filters, [](const comparison::Filter& filter) { return filter.values.isEmpty(); });
    comparer_.setOptions(options);
}

} // namespace agogic::app

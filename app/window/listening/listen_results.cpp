#include "app/window/listening/listen_results.h"

#include "app/window/controls/page_parts.h"
#include "app/window/controls/preferences.h"
#include "app/window/export/export_menu.h"
#include "core/formats/files/folder_listing.h"
#include "core/reports/lesson_tables.h"
#include "widgets/plain_text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>

namespace agogic::app {

ListenResults::ListenResults(Workspace& workspace, ExportMenu& exports)
    : session_(workspace.blind), pairs_(new QComboBox), conclusion_(makeExplanation({})),
      table_(makeReadOnlyTable("tally", tr("Results"))), method_(makeExplanation({})), file_(makeExplanation({})),
      export_(makeButton(tr("Export as CSV…"), [this, &exports] {
          exports.saveTable(export_->text(), tr("listening results"), reports::tallyTable(tallies_));
      })) {
    pairs_->setAccessibleName(tr("Pair of versions"));
    pairs_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    conclusion_->setObjectName("conclusion");
    table_->setTextElideMode(Qt::ElideMiddle);
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeTitle(tr("Results")), 1);
    heading->addWidget(export_);
    auto* foot = new QHBoxLayout;
    foot->addWidget(file_, 1);
    foot->addWidget(makeButton(tr("Another File…"), [this] { chooseFile(); }));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    layout->addLayout(heading);
    layout->addWidget(conclusion_);
    layout->addWidget(pairs_);
    layout->addWidget(table_, 1);
    layout->addWidget(method_);
    layout->addLayout(foot);

    connect(pairs_, &QComboBox::activated, this, &ListenResults::showPair);
    connect(&session_, &BlindSession::changed, this, &ListenResults::showAnswers);
    showAnswers();
}

void ListenResults::chooseFile() {
    QFileDialog dialog(this, tr("File for the Answers"), preferences::answersPath(),
                       tr("%1 files (*.%2)").arg("CSV", "csv"));
    dialog.setDefaultSuffix("csv");
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString chosen = dialog.selectedFiles().value(0);
    if (session_.useAnswersFile(QFileInfo::exists(chosen) ? chosen : formats::withSuffix(chosen, "csv")))
        preferences::setAnswersPath(session_.answersPath());
}

void ListenResults::showAnswers() {
    if (session_.isRunning())
        return;
    file_->setText(session_.answersPath().isEmpty()
                       ? QString()
                       : tr("Each answer is saved at once in “%1”.").arg(QFileInfo(session_.answersPath()).fileName()));
    file_->setToolTip(widgets::plainToolTip(QDir::toNativeSeparators(session_.answersPath())));
    tallies_ = listening::tallyOf(session_.answers());
    pairs_->clear();
    for (int index = 0; const listening::Tally& tally : tallies_) {
        if (tally.scope == listening::Tally::Scope::All) {
            const listening::Trial& last = session_.answers().back().trial;
            pairs_->addItem(listening::pairText(tally) + (tally.test == listening::BlindTest::Abx ? " (ABX)" : ""),
                            index);
            if (std::tie(tally.test, tally.baseline, tally.version) == std::tie(last.test, last.baseline, last.version))
                pairs_->setCurrentIndex(pairs_->count() - 1);
        }
        ++index;
    }
    pairs_->setVisible(!tallies_.empty());
    export_->setEnabled(!tallies_.empty());
    showPair();
}

void ListenResults::showPair() {
    table_->setRowCount(0);
    table_->setColumnCount(0);
    method_->clear();
    if (tallies_.empty()) {
        conclusion_->setText(tr("Nobody has answered yet."));
        return;
    }
    auto tally = tallies_.begin() + pairs_->currentData().toInt();
    conclusion_->setText(listening::conclusionOf(*tally));
    method_->setText(
        tally->test == listening::BlindTest::Abx
            ? tr("p is how often guessing alone would get as many right.")
            : tr("The share leaves out “similar”. p is how often chance alone would give answers as one-sided."));
    table_->setColumnCount(static_cast<int>(listening::tallyHeadings(tally->test).size()));
    table_->setHorizontalHeaderLabels(listening::tallyHeadings(tally->test));
    table_->horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    for (int row = 0; tally != tallies_.end() && (row == 0 || tally->scope != listening::Tally::Scope::All);
         ++tally, ++row) {
        table_->insertRow(row);
        for (int column = 0; const QString& text : listening::tallyCells(*tally)) {
            auto* cell = new QTableWidgetItem(text);
            QFont font = table_->font();
            font.setWeight(row == 0 ? QFont::DemiBold : QFont::Normal);
            cell->setFont(font);
            cell->setTextAlignment(column == 0 ? Qt::AlignLeft | Qt::AlignVCenter : Qt::Alignment(Qt::AlignCenter));
            cell->setToolTip(widgets::plainToolTip(tally->name));
            table_->setItem(row, column++, cell);
        }
    }
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
}

} // namespace agogic::app

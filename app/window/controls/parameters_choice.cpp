#include "app/window/controls/parameters_choice.h"

#include "app/window/controls/preferences.h"

#include <QAbstractItemView>
#include <QFileDialog>
#include <QInputDialog>

namespace agogic::app {
namespace {

/// The last is listed only while parameters are given.
enum ParametersItem { Fitted, Lend, FromTable, Given };

} // namespace

ParametersChoice::ParametersChoice(DocumentStore& document,
                                   std::function<std::optional<formats::NamedParameters>()> shown)
    : document_(document), shown_(std::move(shown)) {
    setObjectName("parametersChoice");
    setAccessibleName(tr("Parameters"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setToolTip("<p>" + tr("Fit the parameters to each recording, or hold them fixed and search only for the states. "
                          "The table of McDonald et al. goes with the published priors."));
    connect(this, &QComboBox::activated, this, &ParametersChoice::choose);
    connect(&document, &DocumentStore::entriesReplaced, this, &ParametersChoice::showSettings);
    showSettings();
}

void ParametersChoice::choose(int index) {
    if (index == Fitted)
        give({});
    else if (const std::optional<formats::NamedParameters> shown = shown_(); index == Lend && shown)
        give({{*shown}, true});
    else if (index == FromTable)
        askForTable();
    showSettings();
}

void ParametersChoice::askForTable() {
    const QString path =
        QFileDialog::getOpenFileName(window(), tr("Open a Table of Parameters"), preferences::lastFolder(),
                                     tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
    if (path.isEmpty())
        return;
    try {
        const std::vector<formats::NamedParameters> rows = formats::readParameterTable(path);
        QStringList choices{tr("Each recording's own")};
        std::ranges::transform(rows, std::back_inserter(choices), &formats::NamedParameters::performer);
        bool isChosen = false;
        const qsizetype index = choices.indexOf(QInputDialog::getItem(window(), tr("Parameters"),
                                                                      tr("Whose parameters shall the recordings take?"),
                                                                      choices, 0, false, &isChosen));
        if (isChosen)
            give(index == 0 ? GivenParameters{rows}
                            : GivenParameters{{rows[static_cast<std::size_t>(index - 1)]}, true});
    } catch (const FileError& error) {
        emit document_.problemsFound({error.message()});
    }
}

void ParametersChoice::give(const GivenParameters& given) {
    document_.changeSettings([&](ModelSettings& settings) { settings.tempo.given = given; });
}

void ParametersChoice::showSettings() {
    const GivenParameters& given = document_.settings().tempo.given;
    clear();
    addItems({tr("Fitted"), tr("These, for all recordings"), tr("From a table…")});
    if (!given.rows.empty())
        addItem(given.isForAll ? given.rows.front().performer : tr("The table's"));
    view()->setMinimumWidth(view()->sizeHintForColumn(0));
    setCurrentIndex(given.rows.empty() ? Fitted : Given);
}

} // namespace agogic::app

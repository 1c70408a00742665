#include "app/window/shell/help_menu.h"

#include "app/window/shell/guide_window.h"
#include "widgets/lanes/figure.h"

#include <QMessageBox>

namespace agogic::app {

HelpMenu::HelpMenu(QWidget* window) : QMenu(tr("&Help"), window) {
    for (const auto& [name, text] : {std::pair("teacher", tr("Guide for Teachers")),
                                     {"musicologist", tr("Guide for Musicologists")},
                                     {"listener", tr("Guide for Listeners")}})
        addAction(text, this,
                  [window, guide = name, title = text] { (new GuideWindow(guide, title, window))->show(); });
    addSeparator();
    addAction(tr("&Reading the Lanes"), QKeySequence::HelpContents, this, [this] {
        QString text;
        for (const widgets::FigureLane& lane : widgets::standardLanes())
            text += "<p><b>" + lane.chart->title() + ".</b> " + lane.chart->help();
        text +=
            tr("<p>Click to move the playhead, and drag to select bars. Space plays, A and B switch between the "
               "original and the smoothed version, L loops, and [ and ] change the speed. Ctrl+wheel zooms, and 0 "
               "shows all. R records a take. E edits the beats, T taps them during playback, and C clicks on them. "
               "S says that the selected bars were meant to be steady, and P that they are one phrase. N goes to "
               "the next performer, and X to the one that is matched, at the same place. Shift and the arrows select "
               "bars, and M comments on them.");
        QMessageBox::about(parentWidget(), tr("Reading the Lanes"), text);
    });
    addAction(tr("&About Agogic"), this, [this] {
        QMessageBox::about(
            parentWidget(), tr("About Agogic"),
            tr("<p><b>Agogic %1</b> shows and plays back how a piece was performed."
               "<p>The tempo model is that of McDonald, McBride, Gu and Raphael (2021), and the phrase "
               "model that of Guichaoua, Lascabettes and Chew (2024)."
               " The models of intervals and of voices are those of Gu and Raphael (2012), and the model "
               "of markings is that of Grachten, Cancino Chacón and Widmer."
               "<p>The German, French and Chinese texts are model-translated."
               "<p>Free software under the GNU General Public License, version 3 or later.")
                .arg(AGOGIC_VERSION));
    });
}

} // namespace agogic::app

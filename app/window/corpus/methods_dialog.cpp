#include "app/window/corpus/methods_dialog.h"

#include "app/window/controls/text_dialog.h"
#include "core/analysis/phrasing/phrase_series.h"
#include "core/reports/provenance.h"

#include <QComboBox>
#include <QFormLayout>

#include <set>

namespace agogic::app {
namespace {

enum class MethodsSubject { AllRecordings, PieceInView, RecordingInView };

QString methodsOf(const Workspace& workspace, MethodsSubject subject) {
    const int row = workspace.focus.row();
    if (row < 0)
        return {};
    const Recording& shown = *workspace.document.entries()[static_cast<std::size_t>(row)].recording;
    std::vector<RecordingPtr> recordings;
    std::set<PieceId> pieces;
    for (const Entry& entry : workspace.document.entries()) {
        const Recording& each = *entry.recording;
        const bool isMeant =
            subject == MethodsSubject::RecordingInView
                ? each.isSameTake(shown)
                : !each.isExcluded && (subject == MethodsSubject::AllRecordings || each.piece == shown.piece);
        if (isMeant && each.isAnalysable()) {
            recordings.push_back(entry.recording);
            pieces.insert(each.piece);
        }
    }
    if (recordings.empty())
        return Text::tr("None of these recordings can be analysed.");
    return reports::methodsText(recordings, {workspace.document.settings(), workspace.focus.feature()},
                                recordings.size() > pieces.size() ? std::optional(workspace.comparer.options().by)
                                                                  : std::nullopt);
}

} // namespace

void showMethodsParagraph(Workspace& workspace, QWidget* window) {
    auto* subject = new QComboBox;
    subject->setObjectName("subject");
    subject->setAccessibleName(Text::tr("Recordings"));
    subject->addItems(
        {Text::tr("All that are open"), Text::tr("Those of the piece in view"), Text::tr("The one in view")});
    auto* controls = new QFormLayout;
    controls->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    controls->addRow(Text::tr("&Recordings:"), subject);
    auto* dialog =
        new TextDialog(Text::tr("Methods Paragraph"),
                       Text::tr("How the recordings are analysed with the present settings, and the works to "
                                "cite. It is in English. Strike out what your paper does not use."),
                       workspace.document.paths(), window, controls);
    const auto show = [&workspace, dialog, subject] {
        // Each reference takes several lines here, so they are set apart.
        const QString text = methodsOf(workspace, static_cast<MethodsSubject>(subject->currentIndex()));
        dialog->setText(text.split(u'\n', Qt::SkipEmptyParts).join(u"\n\n") + u'\n');
    };
    QObject::connect(subject, &QComboBox::currentIndexChanged, dialog, show);
    show();
    // So the settings that it states cannot change under it.
    dialog->open();
}

} // namespace agogic::app

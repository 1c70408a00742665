#include "app/window/notice_area.h"

#include "app/window/meter_control.h"
#include "core/analysis/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace agogic {

NoticeArea::NoticeArea(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);

    auto* dismiss = new QPushButton(tr("Dismiss"));
    problems_ = addNotice("problems", {dismiss});
    connect(dismiss, &QPushButton::clicked, problems_.bar, &QWidget::hide);

    auto* beats = new QPushButton(tr("Open Its Beats…"));
    beatsButton_ = beats;
    needs_ = addNotice("needs", {beats});
    connect(beats, &QPushButton::clicked, this, &NoticeArea::beatsWanted);

    auto* understood = new QPushButton(tr("Dismiss"));
    warnings_ = addNotice("warnings", {understood});
    connect(understood, &QPushButton::clicked, this, [this] {
        dismissedWarnings_.push_back(warnings_.label->text());
        showRecording();
    });

    auto* control = new MeterControl(workspace);
    auto* keep = new QPushButton(tr("Keep"));
    meter_ = addNotice("assumedMeter", {control, keep});
    connect(keep, &QPushButton::clicked, control, &MeterControl::confirm);

    connect(&workspace.document, &Document::problemsFound, this, &NoticeArea::showProblems);
    connect(&workspace.view, &ViewState::sceneChanged, this, &NoticeArea::showRecording);
}

NoticeArea::Notice NoticeArea::addNotice(const QString& name, const QList<QWidget*>& controls) {
    const Notice notice{new QFrame, new QLabel};
    notice.bar->setObjectName(name);
    notice.bar->setProperty("notice", true);
    notice.label->setWordWrap(true);
    notice.label->setTextFormat(Qt::PlainText);
    notice.label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path must not push the window wider.
    notice.label->setMinimumWidth(1);
    auto* row = new QHBoxLayout(notice.bar);
    row->setContentsMargins(12, 6, 12, 6);
    row->setSpacing(10);
    row->addWidget(notice.label, 1);
    for (QWidget* control : controls)
        row->addWidget(control);
    layout()->addWidget(notice.bar);
    notice.bar->hide();
    return notice;
}

void NoticeArea::Notice::show(const QString& text) const {
    label->setText(text);
    bar->setVisible(!text.isEmpty());
}

void NoticeArea::showProblems(const QStringList& messages) {
    constexpr qsizetype mostShown = 3;
    constexpr qsizetype longestShown = 400;
    QStringList lines;
    for (const QString& message : messages.mid(0, mostShown))
        lines.push_back(message.size() > longestShown ? message.left(longestShown) + "…" : message);
    if (messages.size() > mostShown)
        lines.push_back(tr("And %1 more: point here to read them.").arg(messages.size() - mostShown));
    problems_.show(lines.join(u'\n'));
    problems_.label->setToolTip(lines == messages ? QString()
                                                  : "<p>" + messages.join(u'\n').toHtmlEscaped().replace(u'\n', "<p>"));
}

void NoticeArea::showRecording() {
    const int row = workspace_.focus.row();
    const Entry entry = row >= 0 ? workspace_.document.entries()[static_cast<std::size_t>(row)] : Entry{};
    needs_.show(entry.error);
    beatsButton_->setVisible(entry.recording && !entry.recording->timeline);
    const QString warnings = entry.recording ? entry.recording->warnings.join(u'\n') : QString();
    warnings_.show(dismissedWarnings_.contains(warnings) ? QString() : warnings);
    meter_.show(entry.recording && entry.error.isEmpty() ? assumedMeterText(*entry.recording) : QString());
}

} // namespace agogic

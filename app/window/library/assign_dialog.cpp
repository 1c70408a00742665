#include "app/window/library/assign_dialog.h"

#include "app/window/controls/page_parts.h"
#include "core/base/messages/number_text.h"
#include "core/library/student_names.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace agogic::app {
namespace {

/// It shows the name that all the takes have, if they agree.
QComboBox* makeNameChoice(const char* objectName, QStringList known, QStringList ofTakes) {
    constexpr int widthInLetters = 32;
    auto* choice = new QComboBox;
    choice->setObjectName(objectName);
    choice->setEditable(true);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(widthInLetters);
    std::ranges::sort(known, naturalCollator());
    choice->addItems(known);
    ofTakes.removeDuplicates();
    choice->setCurrentIndex(-1);
    choice->setEditText(ofTakes.size() == 1 ? ofTakes.front() : QString());
    choice->lineEdit()->setPlaceholderText(AssignDialog::tr("Leave as it is"));
    return choice;
}

} // namespace

AssignDialog::AssignDialog(const library::Catalogue& catalogue, std::span<const library::ListedTake> takes,
                           QWidget* parent)
    : QDialog(parent), model_(new QCheckBox(tr("It is the teacher's model, for all students"))) {
    setWindowTitle(takes.size() == 1 ? tr("Assign the Take") : tr("Assign %1 Takes").arg(takes.size()));
    QStringList students;
    QStringList pieces;
    for (const auto& student : catalogue.students)
        students << student.second;
    for (const auto& piece : catalogue.pieces)
        pieces << piece.second.title;
    QStringList ownStudents;
    QStringList ownPieces;
    for (const library::ListedTake& take : takes) {
        ownStudents << (take.lacksStudent() ? library::suggestedStudent(catalogue, take)
                                            : catalogue.nameOf(take.student));
        ownPieces << catalogue.titleOf(take.piece ? take.piece : take.likelyPiece);
    }
    student_ = makeNameChoice("student", students, ownStudents);
    piece_ = makeNameChoice("piece", pieces, ownPieces);
    connect(model_, &QCheckBox::toggled, student_, &QWidget::setDisabled);
    model_->setChecked(std::ranges::all_of(takes, &library::ListedTake::isModel));

    auto* form = new QFormLayout(this);
    form->addRow(makeExplanation(tr("Choose from the lists, or type a new name.")));
    form->addRow(tr("&Student:"), student_);
    form->addRow(QString(), model_);
    form->addRow(tr("&Piece:"), piece_);
    if (takes.size() == 1) {
        date_ = new QDateEdit(takes.front().date);
        date_->setDisplayFormat("d MMMM yyyy");
        date_->setCalendarPopup(true);
        form->addRow(tr("&Date:"), date_);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form->addRow(buttons);
}

library::Assignment AssignDialog::assignment() const {
    return {student_->currentText().simplified(), piece_->currentText().simplified(), model_->isChecked(),
            date_ != nullptr ? date_->date() : QDate()};
}

} // namespace agogic::app

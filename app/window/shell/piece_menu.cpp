#include "app/window/shell/piece_menu.h"

#include "app/window/corpus/form_dialog.h"
#include "core/document/piece_editing.h"
#include "widgets/plain_text.h"
#include <QDir>
#include <QFileInfo>
#include <QInputDialog>

namespace agogic::app {

PieceMenu::PieceMenu(Workspace& workspace, RecordingPtr recording, QWidget* parent)
    : QMenu(tr("Piece"), parent), workspace_(workspace), recording_(std::move(recording)) {
    setObjectName("pieceMenu");
    connect(this, &QMenu::aboutToShow, this, &PieceMenu::fill);
}

void PieceMenu::fill() {
    clear();
    qDeleteAll(findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    const widgets::ScenePtr& scene = workspace_.view.scene();
    const RecordingPtr recording = recording_ || !scene ? recording_ : scene->recording;
    const std::vector<PieceGroup>& pieces = workspace_.document.pieces();
    const auto piece =
        std::ranges::find_if(pieces, [&](const PieceGroup& each) { return recording && each.holds(*recording); });
    if (piece == pieces.end()) {
        addAction(tr("No Recording Is Open"))->setEnabled(false);
        return;
    }
    addAction(tr("Rename the Piece…"), this, [this, named = *piece] { askTitle(named); });
    addAction(tr("Form…"), this, [this, recording] {
        if (const int row = workspace_.focus.rowOf(recording); row >= 0) {
            workspace_.focus.setRow(row);
            EditingDialog::showFor<FormDialog>(workspace_, parentWidget()->window());
        }
    });
    addScores(*piece);
    addMerges(*piece);
    addSeparator();
    addMoves(tr("Move “%1” To").arg(widgets::plainLabel(recording->title)), *piece, {recording->id});
    std::vector<TakeId> ofFile;
    for (const RecordingPtr& other : piece->recordings) {
        if (other->file == recording->file)
            ofFile.push_back(other->id);
    }
    if (ofFile.size() > 1)
        addMoves(tr("Move All of %1 To").arg(widgets::plainLabel(QFileInfo(recording->path).fileName())), *piece,
                 ofFile);
}

void PieceMenu::askTitle(const PieceGroup& piece) {
    bool isAccepted = false;
    const QString title = QInputDialog::getText(parentWidget(), tr("Rename the Piece"),
                                                tr("Its title. Leave it empty to name it after its files."),
                                                QLineEdit::Normal, piece.title, &isAccepted)
                              .simplified();
    if (isAccepted && title != piece.title)
        workspace_.document.edit(tr("Renaming of a Piece"),
                                 [&](Document& document) { document.at(piece.id).title = title; });
}

void PieceMenu::addScores(const PieceGroup& piece) {
    const DocumentState& state = workspace_.document.state();
    const Piece* const stored = state.find(piece.id);
    QMenu* const menu = addMenu(tr("Score"));
    const auto add = [&](const QString& text, std::optional<ScoreId> score) {
        QAction* const action = menu->addAction(text, this, [this, id = piece.id, score] {
            workspace_.document.edit(Text::tr("Choice of Score"),
                                     [&](Document& document) { chooseScore(document, id, score); });
        });
        action->setCheckable(true);
        action->setChecked(stored != nullptr && stored->chosenScore == score);
    };
    add(tr("The One That Fits"), std::nullopt);
    add(tr("No Score"), ScoreId());
    menu->addSeparator();
    for (const Source& source : state.sources) {
        if (source.isScore() || (source.midi() != nullptr && !source.isPerformance()))
            add(widgets::plainLabel(QFileInfo(source.path).absoluteDir().dirName() + u'/' +
                                    QFileInfo(source.path).fileName()),
                source.scoreId);
    }
}

void PieceMenu::addMerges(const PieceGroup& piece) {
    QMenu* const menu = addMenu(tr("Merge With"));
    for (const PieceGroup& other : workspace_.document.pieces()) {
        if (other.id == piece.id)
            continue;
        menu->addAction(widgets::plainLabel(other.title), this, [this, id = piece.id, into = other.id] {
            workspace_.document.edit(Text::tr("Merging of Pieces"),
                                     [&](Document& document) { mergePieces(document, id, into); });
        });
    }
    menu->setEnabled(!menu->isEmpty());
}

void PieceMenu::addMoves(const QString& text, const PieceGroup& piece, const std::vector<TakeId>& takes) {
    QMenu* const menu = addMenu(text);
    const auto add = [&](const QString& title, PieceId target) {
        menu->addAction(title, this, [this, takes, target] {
            workspace_.document.edit(target ? tr("Move to Another Piece") : Text::tr("Splitting of a Piece"),
                                     [&](Document& document) { moveTakes(document, takes, target); });
        });
    };
    if (takes.size() < piece.recordings.size())
        add(tr("A New Piece"), {});
    for (const PieceGroup& other : workspace_.document.pieces()) {
        if (other.id != piece.id)
            add(widgets::plainLabel(other.title), other.id);
    }
    menu->setEnabled(!menu->isEmpty());
}

} // namespace agogic::app

#include "app/window/shell/record_menu.h"

#include "app/window/controls/preferences.h"

#include "widgets/plain_text.h"
#include <QFileDialog>
#include <QInputDialog>

namespace agogic::app {
namespace {

std::vector<Input> connectedInputs() {
    std::vector<Input> inputs;
    for (const Input::Kind kind : {Input::Kind::Midi, Input::Kind::Microphone}) {
        for (const QString& name : inputNames(kind))
            inputs.push_back({kind, name});
    }
    return inputs;
}

/// The one chosen before; else the only instrument, since it tells more than a microphone; else the only input.
std::optional<Input> plainChoice(const std::vector<Input>& inputs) {
    if (const auto chosen = std::ranges::find(inputs, preferences::inputPort(), &Input::name); chosen != inputs.end())
        return *chosen;
    const bool isPlain = inputs.size() == 1 || std::ranges::count(inputs, Input::Kind::Midi, &Input::kind) == 1;
    return isPlain ? std::optional(inputs.front()) : std::nullopt;
}

QString labelOf(const Input& input) {
    return input.kind == Input::Kind::Midi ? input.name : Text::tr("Microphone: %1").arg(input.name);
}

} // namespace

RecordMenu::RecordMenu(Workspace& workspace, QWidget* parent) : QMenu(tr("&Record"), parent), workspace_(workspace) {
    record_ = addAction(tr("Record"), Qt::Key_R, this, &RecordMenu::startOrStop);
    record_->setAutoRepeat(false);
    record_->setToolTip(tr("Record a take from a digital piano or a microphone, or stop and analyse it (R)"));
    inputs_ = addMenu(tr("Record From"));
    addAction(tr("Keep Takes In…"), this, [this] {
        const QString folder =
            QFileDialog::getExistingDirectory(parentWidget(), tr("Keep Takes In"), preferences::takesFolder());
        if (!folder.isEmpty())
            preferences::setTakesFolder(folder);
    });
    connect(inputs_, &QMenu::aboutToShow, this, &RecordMenu::listInputs);
    connect(&workspace.liveTake, &LiveTake::changed, this, &RecordMenu::showState);
}

void RecordMenu::startOrStop() {
    if (workspace_.liveTake.isRecording()) {
        workspace_.liveTake.stop();
    } else if (const std::optional<Input> input = chooseInput()) {
        workspace_.transport.setPlaying(false);
        workspace_.liveTake.start(*input, preferences::takesFolder());
    }
}

std::optional<Input> RecordMenu::chooseInput() {
    const std::vector<Input> inputs = connectedInputs();
    if (inputs.empty()) {
        emit workspace_.document.problemsFound(
            {tr("No MIDI instrument or microphone was found. Connect one, switch it on, and press Record again.")});
        return std::nullopt;
    }
    if (std::optional<Input> plain = plainChoice(inputs))
        return plain;
    QStringList labels;
    std::ranges::transform(inputs, std::back_inserter(labels), labelOf);
    bool isAccepted = false;
    const QString label =
        QInputDialog::getItem(parentWidget(), tr("Record"), tr("Record from:"), labels, 0, false, &isAccepted);
    if (!isAccepted)
        return std::nullopt;
    const Input& input = inputs[static_cast<std::size_t>(labels.indexOf(label))];
    preferences::setInputPort(input.name);
    return input;
}

void RecordMenu::listInputs() {
    inputs_->clear();
    const std::vector<Input> inputs = connectedInputs();
    const QString plain = plainChoice(inputs).value_or(Input{}).name;
    for (const Input& input : inputs) {
        QAction* action = inputs_->addAction(widgets::plainLabel(labelOf(input)), this,
                                             [name = input.name] { preferences::setInputPort(name); });
        action->setCheckable(true);
        action->setChecked(input.name == plain);
    }
    if (inputs.empty())
        inputs_->addAction(tr("No Instrument or Microphone Found"))->setEnabled(false);
}

void RecordMenu::showState() {
    record_->setText(workspace_.liveTake.isRecording() ? tr("Stop") : tr("Record"));
    inputs_->setEnabled(!workspace_.liveTake.isRecording());
}

} // namespace agogic::app

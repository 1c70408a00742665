#include "app/window/details_panel.h"

#include "core/analysis/wording.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

#include <cmath>

namespace agogic {
namespace {

QString tableRow(const QStringList& cells) {
    return "<tr><td>" + cells.join("</td><td align=right>") + "</td></tr>";
}

QString tableOf(const QString& heading, const QString& rows) {
    return "<p style='margin-bottom:2px'><b>" + heading + "</b></p><table width=100% cellspacing=0 cellpadding=1>" +
           rows + "</table>";
}

QString parametersText(const Scene& scene) {
    const TempoAnalysis& tempo = scene.analysis->tempo;
    const TempoParameters& fitted = tempo.parameters;
    const auto row = [](const QString& name, double value) {
        return tableRow({name, QString::number(value, 'f', 1).replace(u'-', "−")});
    };
    QString text = tableOf(Text::tr("Fitted, in beats a minute"),
                           row(Text::tr("Mean of new tempi"), fitted.tempoMean) +
                               row(Text::tr("Spread of new tempi"), std::sqrt(fitted.tempoVariance)) +
                               row(Text::tr("Slowing, each bar"), fitted.accelerationMean) +
                               row(Text::tr("A stress"), fitted.stressMean) +
                               row(Text::tr("Noise"), std::sqrt(fitted.noiseVariance)));
    const QStringList states{Text::tr("steady"), Text::tr("slow"), Text::tr("speed"), Text::tr("stress")};
    QString moves = tableRow(QStringList{Text::tr("<i>from</i>")} + states);
    for (const TempoState from : {TempoState::Steady, TempoState::Slowing, TempoState::Speeding}) {
        QStringList cells{states[static_cast<qsizetype>(indexOf(from))]};
        for (const double chance : fitted.transitions[indexOf(from)])
            cells.push_back(percentText(chance));
        moves += tableRow(cells);
    }
    text += tableOf(Text::tr("Chance of the next state"), moves);
    text += tableOf(Text::tr("Quality of fit"),
                    row(Text::tr("Tempo objective"), tempo.objective) +
                        row(Text::tr("Phrase log evidence"), scene.phrases().segmentation.logEvidence));
    for (const QString& warning : tempo.warnings)
        text += "<p>" + warning.toHtmlEscaped() + "</p>";
    return text;
}

} // namespace

DetailsPanel::DetailsPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), priors_(new QComboBox), parameters_(new QLabel) {
    priors_->setObjectName("priors");
    priors_->addItems({tr("Adaptive"), tr("As published")});
    priors_->setToolTip(
        tr("Adaptive priors suit any piece. The published ones reproduce the papers, which studied mazurkas."));
    parameters_->setObjectName("parameters");
    parameters_->setTextFormat(Qt::RichText);
    parameters_->setWordWrap(true);
    parameters_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* layout = new QFormLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addRow(tr("Priors"), priors_);
    layout->addRow(parameters_);

    connect(priors_, &QComboBox::activated, this,
            [this](int index) { workspace_.document.setPriors(index == 0 ? Priors::Adaptive : Priors::Paper); });
    connect(&workspace.view, &ViewState::sceneChanged, this, &DetailsPanel::showScene);
}

void DetailsPanel::showScene() {
    const ScenePtr& scene = workspace_.view.scene();
    priors_->setCurrentIndex(workspace_.document.priors() == Priors::Adaptive ? 0 : 1);
    parameters_->setText(scene && scene->analysis ? parametersText(*scene) : QString());
}

} // namespace agogic

#include "app/window/performance/details_panel.h"

#include "app/window/controls/parameters_choice.h"
#include "app/window/controls/priors_dialog.h"
#include "app/window/performance/details_text.h"
#include "core/document/wording.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace agogic::app {
namespace {

using Markings = models::BasisChoice::Markings;

/// The first is whatever the recording allows.
constexpr std::array<std::optional<models::BasisChoice>, 5> bases{
    std::nullopt, models::BasisChoice{Markings::Plain, false}, models::BasisChoice{Markings::None, true},
    models::BasisChoice{Markings::Plain, true, true}, models::BasisChoice{Markings::InContext, true, true}};

QComboBox* makeNarrowBox(const QString& name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return box;
}

} // namespace

DetailsPanel::DetailsPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), form_(new QFormLayout(this)), section_(makeNarrowBox("section")),
      parameters_(new QLabel) {
    form_->setContentsMargins(0, 0, 4, 0);
    model_ = addChoice("model", tr("Timing"), {tr("Automatic"), tr("Additive"), tr("Multiplicative"), tr("Intervals")},
                       tr("The model works on beats a minute, on their logarithm, or on the seconds between notes. "
                          "Automatic is multiplicative, or additive under the published priors."),
                       [](ModelSettings& settings, int index) {
                           settings.tempo.model =
                               index == 0 ? std::nullopt : std::optional(static_cast<models::TempoModel>(index - 1));
                       });
    priors_ = addChoice(
        "priors", tr("Priors"), {tr("Adaptive"), tr("As published")},
        tr("Adaptive priors suit any piece. The published ones reproduce the papers, which studied mazurkas."),
        [](ModelSettings& settings, int index) { settings.priors = static_cast<Priors>(index); });
    auto* given = new ParametersChoice(workspace.document, [this]() -> std::optional<formats::NamedParameters> {
        const analysis::TempoSection* section = shownSection();
        if (section == nullptr || section->intervals)
            return std::nullopt;
        const widgets::Scene& scene = *workspace_.view.scene();
        const QString& lender = scene.analysis->tempo.parametersOf;
        return formats::NamedParameters{lender.isEmpty() ? scene.recording->title : lender, section->parameters};
    });
    form_->addRow(given->accessibleName(), given);
    sections_ = addChoice(
        "sections", tr("Sections"), {tr("Automatic"), tr("By tempo marks"), tr("From the playing"), tr("None")},
        tr("Each section has a mean tempo of its own. To draw one, select its bars and use the Mark menu."),
        [](ModelSettings& settings, int index) { settings.tempo.sections = static_cast<SectionChoice>(index); });
    basis_ = addChoice(
        "basis", tr("Dynamics"),
        {tr("Markings, pitch"), tr("Markings alone"), tr("Pitch alone"), tr("Kinds, pitch"), tr("In context, pitch")},
        tr("What explains the loudness. With kinds, all markings of one kind share a weight; in context, "
           "swells are told apart by the levels around them."),
        [](ModelSettings& settings, int index) { settings.basis = bases[static_cast<std::size_t>(index)]; });
    auto* editPriors = new QPushButton(tr("Edit and Test the Priors…"));
    form_->addRow(editPriors);
    section_->setAccessibleName(tr("Show"));
    form_->addRow(section_->accessibleName(), section_);
    parameters_->setObjectName("parameters");
    parameters_->setTextFormat(Qt::RichText);
    parameters_->setWordWrap(true);
    parameters_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    form_->addRow(parameters_);

    connect(editPriors, &QPushButton::clicked, new PriorsDialog(workspace, this), &QDialog::show);
    connect(section_, &QComboBox::activated, this, &DetailsPanel::showNumbers);
    connect(&workspace.document, &DocumentStore::entriesReplaced, this, &DetailsPanel::showSettings);
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, &DetailsPanel::showScene);
    showSettings();
}

QComboBox* DetailsPanel::addChoice(const QString& name, const QString& label, const QStringList& items,
                                   const QString& help, const std::function<void(ModelSettings&, int)>& choose) {
    QComboBox* box = makeNarrowBox(name);
    box->addItems(items);
    box->setAccessibleName(label);
    box->setToolTip("<p>" + help);
    form_->addRow(label, box);
    connect(box, &QComboBox::activated, this, [this, choose](int index) {
        workspace_.document.changeSettings([&](ModelSettings& settings) { choose(settings, index); });
    });
    return box;
}

void DetailsPanel::showSettings() {
    const ModelSettings& settings = workspace_.document.settings();
    model_->setCurrentIndex(settings.tempo.model ? static_cast<int>(*settings.tempo.model) + 1 : 0);
    priors_->setCurrentIndex(static_cast<int>(settings.priors));
    sections_->setCurrentIndex(static_cast<int>(settings.tempo.sections));
    // The command line can name other bases than these.
    const auto listed =
        std::ranges::find(bases, settings.basis == models::BasisChoice{} ? std::nullopt : settings.basis);
    basis_->setPlaceholderText(basisNames(settings.basis.value_or(models::BasisChoice{})).join(u", "));
    basis_->setCurrentIndex(listed == bases.end() ? -1 : static_cast<int>(listed - bases.begin()));
}

void DetailsPanel::showScene() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    section_->clear();
    if (scene && scene->analysis) {
        const analysis::TempoAnalysis& tempo = scene->analysis->tempo;
        for (const analysis::TempoSection& section : tempo.sections)
            section_->addItem(barsText(scene->timeline.bars(), section.beats));
        section_->setCurrentIndex(static_cast<int>(&tempo.mainSection() - tempo.sections.data()));
    }
    form_->setRowVisible(section_, section_->count() > 1);
    showNumbers();
}

const analysis::TempoSection* DetailsPanel::shownSection() const {
    const auto index = static_cast<std::size_t>(section_->currentIndex());
    return section_->count() > 0 ? &workspace_.view.scene()->analysis->tempo.sections[index] : nullptr;
}

void DetailsPanel::showNumbers() {
    const analysis::TempoSection* section = shownSection();
    parameters_->setText(section != nullptr ? detailsText(*workspace_.view.scene(), *section) : QString());
}

} // namespace agogic::app

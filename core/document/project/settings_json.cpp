#include "core/document/project/settings_json.h"

#include "core/document/project/json_reader.h"

namespace agogic {
inline namespace document {
namespace {

QJsonArray jsonOfParameters(const std::vector<formats::NamedParameters>& rows) {
    QJsonArray all;
    for (const formats::NamedParameters& row : rows) {
        QJsonObject json = formats::parametersJson(row.parameters);
        json.insert(u"performer", row.performer);
        all.push_back(json);
    }
    return all;
}

formats::NamedParameters parametersOfJson(const QString& projectPath, const QJsonValue& json) {
    // A value that is missing is 0, which is a fault.
    models::TempoParameters parameters{json[u"noise_variance"].toDouble(), json[u"tempo_mean"].toDouble(),
                                       json[u"acceleration_mean"].toDouble(), json[u"stress_mean"].toDouble(),
                                       json[u"tempo_variance"].toDouble()};
    for (qsizetype from = 0; models::StateChances & row : parameters.transitions) {
        for (qsizetype to = 0; double& chance : row)
            chance = json[u"transitions"][from][to++].toDouble();
        ++from;
    }
    if (!formats::faultOf(parameters).isEmpty())
        throw damagedProject(projectPath);
    return {json[u"performer"].toString(), parameters};
}

} // namespace

QJsonObject jsonOfSettings(const ProjectSettings& settings) {
    const ModelSettings& models = settings.models;
    QJsonObject edits;
    for (const auto& [name, factor] : priorFactors)
        edits.insert(name, models.tempo.edits.*factor);
    for (const auto& [name, isOn] : priorSwitches)
        edits.insert(name, models.tempo.edits.*isOn);
    return {{"priors", priorsName(models.priors)},
            {"feature", featureName(settings.feature)},
            {"shown", settings.shown.text()},
            {"partner", settings.partner.text()},
            {"model", models.tempo.model ? tempoModelNames()[static_cast<int>(*models.tempo.model)] : QJsonValue()},
            {"sections", sectionChoiceNames()[static_cast<int>(models.tempo.sections)]},
            {"prior_edits", edits},
            {"keeps_lilt", models.tempo.keepsLilt},
            {"parameters", jsonOfParameters(models.tempo.given.rows)},
            {"parameters_for_all", models.tempo.given.isForAll},
            {"phrase_length", models.phraseBars ? *models.phraseBars : QJsonValue()},
            {"basis", models.basis ? QJsonArray::fromStringList(basisNames(*models.basis)) : QJsonValue()},
            {"share_weights", models.basis && models.basis->sharesWeights}};
}

ProjectSettings settingsOfJson(const QString& projectPath, const QJsonObject& json) {
    const JsonReader reader(projectPath);
    ModelSettings models(json[u"priors"] == priorsName(Priors::Paper) ? Priors::Paper : Priors::Adaptive);
    models.tempo.model = reader.choice<models::TempoModel>(json[u"model"], tempoModelNames());
    models.tempo.sections =
        reader.choice<SectionChoice>(json[u"sections"], sectionChoiceNames()).value_or(SectionChoice::Automatic);
    const QJsonObject edits = json[u"prior_edits"].toObject();
    for (const auto& [name, factor] : priorFactors)
        models.tempo.edits.*factor =
            reader.ifGiven(edits[name], models::PriorEdits::leastFactor, models::PriorEdits::mostFactor).value_or(1);
    for (const auto& [name, isOn] : priorSwitches)
        models.tempo.edits.*isOn = edits[name].toBool();
    models.tempo.keepsLilt = json[u"keeps_lilt"].toBool(true);
    for (const QJsonValue row : json[u"parameters"].toArray())
        models.tempo.given.rows.push_back(parametersOfJson(projectPath, row));
    models.tempo.given.isForAll = json[u"parameters_for_all"].toBool();
    models.phraseBars =
        reader.ifGiven(json[u"phrase_length"], ModelSettings::fewestPhraseBars, ModelSettings::mostPhraseBars);
    models.basis = basisOfNames(json[u"basis"].toVariant().toStringList(), json[u"share_weights"].toBool());
    if (json[u"basis"].isArray() && !models.basis)
        throw damagedProject(projectPath);
    return {models, static_cast<Feature>(std::max(qsizetype{0}, featureNames().indexOf(json[u"feature"].toString())))};
}

} // namespace document
} // namespace agogic

#include "core/document/model_settings.h"

namespace agogic {
inline namespace document {

const QStringList& tempoModelNames() {
    static const QStringList names{"additive", "multiplicative", "intervals"};
    return names;
}

const QStringList& sectionChoiceNames() {
    static const QStringList names{"auto", "marks", "found", "none"};
    return names;
}

QString priorsName(Priors priors) {
    return priors == Priors::Paper ? QStringLiteral("paper") : QStringLiteral("adaptive");
}

QStringList basisNames(const models::BasisChoice& choice) {
    QStringList names;
    if (choice.markings != models::BasisChoice::Markings::None)
        names.push_back(choice.markings == models::BasisChoice::Markings::Plain ? "dyn" : "dync");
    if (choice.pitch)
        names.push_back("pit");
    return names;
}

std::optional<models::BasisChoice> basisOfNames(const QStringList& names, bool sharesWeights) {
    using Markings = models::BasisChoice::Markings;
    models::BasisChoice choice{Markings::None, false, sharesWeights};
    for (const QString& name : names) {
        if (name == u"pit")
            choice.pitch = true;
        else if ((name == u"dyn" || name == u"dync") && choice.markings == Markings::None)
            choice.markings = name == u"dyn" ? Markings::Plain : Markings::InContext;
        else
            return std::nullopt;
    }
    return names.isEmpty() ? std::nullopt : std::optional(choice);
}

const QStringList& featureNames() {
    static const QStringList names{"tempo", "loudness", "both"};
    return names;
}

QString featureName(Feature feature) {
    return featureNames()[static_cast<int>(feature)];
}

} // namespace document
} // namespace agogic

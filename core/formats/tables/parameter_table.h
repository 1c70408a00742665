#pragma once

#include "core/models/tempo/tempo_model.h"

#include <QJsonObject>
#include <QString>

namespace agogic::formats {

/// One performer's parameters of the tempo model, in beats a minute.
struct NamedParameters {
    QString performer;
    models::TempoParameters parameters;

    bool operator==(const NamedParameters&) const = default;
};

/// Why the model cannot work with them, or empty.
[[nodiscard]] QString faultOf(const models::TempoParameters& parameters);

/// A row for each performer, as McDonald et al. publish theirs or as a batch writes its `recordings`. Throws
/// `FileError`.
[[nodiscard]] std::vector<NamedParameters> readParameterTable(const QString& path);

/// As reports and projects store them.
[[nodiscard]] QJsonObject parametersJson(const models::TempoParameters& parameters);

} // namespace agogic::formats

#pragma once

#include <QString>

namespace agogic::formats {

/// With accents for HTML's entities, as in "P&ouml;ntinen", and tidied as a name is.
[[nodiscard]] QString withoutEntities(QString name);

} // namespace agogic::formats

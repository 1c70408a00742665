#pragma once

#include "core/base/messages/message.h"

#include <QCoreApplication>
#include <QString>

namespace agogic {

/// Gives free functions a translation context: `Text::tr("...")`.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

} // namespace agogic

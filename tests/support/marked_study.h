#pragma once

#include "tests/support/lesson.h"

namespace agogic::testing {

/// A MusicXML direction of one type.
[[nodiscard]] QString direction(const QString& type);

/// Sixteen bars: p from bar 2, a crescendo through bars 5 to 8, f at 9, sfz at 11 and p at 13. Its synthetic player
/// starts at velocity 60, and at those markings falls by 20, rises by 24, and adds 10, 15 and -30.
struct MarkedStudy {
    [[nodiscard]] QByteArray musicXml() const;
    /// With the tune louder for being higher.
    [[nodiscard]] Performance performance() const;
    [[nodiscard]] QByteArray midi() const;

    Study study;
};

} // namespace agogic::testing

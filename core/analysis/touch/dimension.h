#pragma once

#include <QString>
#include <QStringList>

#include <array>
#include <cstdint>

namespace agogic::analysis {

/// An expressive dimension: something that a player shapes through a piece. People read of it as a "measure".
enum class Dimension : std::uint8_t {
    Tempo,
    Loudness,
    Articulation,
    InnerArticulation,
    BassArticulation,
    MelodyLead,
    BassAnticipation,
    ChordSpread,
    Voicing,
    PedalDepth,
    PedalDelay,
    SoundingLength
};

inline constexpr std::array touchDimensions{
    Dimension::Articulation,     Dimension::InnerArticulation, Dimension::BassArticulation, Dimension::MelodyLead,
    Dimension::BassAnticipation, Dimension::ChordSpread,       Dimension::Voicing,          Dimension::PedalDepth,
    Dimension::PedalDelay,       Dimension::SoundingLength};

/// As options, tables and JSON name them, in the order of the enumeration.
[[nodiscard]] const QStringList& dimensionNames();
[[nodiscard]] inline QString nameOf(Dimension dimension) {
    return dimensionNames()[static_cast<int>(dimension)];
}

/// "Melody lead"
[[nodiscard]] QString dimensionTitle(Dimension dimension);
/// What people read it in, as "ms", and the factor that leads there from the seconds and shares of the tables.
[[nodiscard]] QString dimensionUnit(Dimension dimension);
[[nodiscard]] double shownFactorOf(Dimension dimension);

/// Whether two players' values are compared by their ratio, and not by their difference.
[[nodiscard]] inline bool goesByRatio(Dimension dimension) {
    return dimension == Dimension::Tempo || dimension == Dimension::Loudness;
}

} // namespace agogic::analysis

#include "core/analysis/touch/dimension.h"

#include "core/base/messages/text.h"

namespace agogic::analysis {

const QStringList& dimensionNames() {
    static const QStringList names{"tempo",
                                   "loudness",
                                   "articulation",
                                   "inner_articulation",
                                   "bass_articulation",
                                   "melody_lead",
                                   "bass_anticipation",
                                   "chord_spread",
                                   "voicing",
                                   "pedal_depth",
                                   "pedal_delay",
                                   "sounding_length"};
    return names;
}

QString dimensionTitle(Dimension dimension) {
    const std::array titles{Text::tr("Tempo"),
                            Text::tr("Loudness"),
                            Text::tr("Articulation, melody"),
                            Text::tr("Articulation, inner voices"),
                            Text::tr("Articulation, bass"),
                            Text::tr("Melody lead"),
                            Text::tr("Bass anticipation"),
                            Text::tr("Chord spread"),
                            Text::tr("Voicing"),
                            Text::tr("Pedal depth"),
                            Text::tr("Pedal delay"),
                            Text::tr("Sounding length, melody")};
    return titles[static_cast<std::size_t>(dimension)];
}

QString dimensionUnit(Dimension dimension) {
    switch (dimension) {
    case Dimension::Tempo:
        return Text::tr("beats a minute");
    case Dimension::Loudness:
        return Text::tr("velocity");
    case Dimension::Articulation:
    case Dimension::InnerArticulation:
    case Dimension::BassArticulation:
    case Dimension::SoundingLength:
        return Text::tr("% of the written length");
    case Dimension::Voicing:
        return Text::tr("velocity steps");
    case Dimension::PedalDepth:
        return Text::tr("% of the way down");
    default:
        return Text::tr("ms");
    }
}

double shownFactorOf(Dimension dimension) {
    constexpr std::array factors{1, 1, 100, 100, 100, 1000, 1000, 1000, 1, 100, 1000, 100};
    return factors[static_cast<std::size_t>(dimension)];
}

} // namespace agogic::analysis

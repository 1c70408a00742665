#include "core/document/finding_kind.h"

namespace agogic {
inline namespace document {

const QStringList& findingKindNames() {
    static const QStringList names{
        "slowing",   "speeding",      "tempo_change", "hesitation", "uneven",   "drift",        "fermata",
        "restart",   "skip",          "unobserved",   "slips",      "balance",  "articulation", "hands_apart",
        "pedal",     "overall_tempo", "departure",    "phrase_end", "octave",   "rhythm",       "shaping",
        "well_done", "pace",          "phrasing",     "unfollowed", "practice", "intonation",   "vibrato"};
    return names;
}

QString nameOf(FindingKind kind) {
    return findingKindNames()[static_cast<int>(kind)];
}

} // namespace document
} // namespace agogic

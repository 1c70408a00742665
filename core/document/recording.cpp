#include "core/document/recording.h"

namespace agogic {
inline namespace document {

FileError Recording::error(const QString& cause) const {
    return {column > 0 ? Text::tr("%1, column “%2”").arg(path, name) : path, cause};
}

TimeRange Recording::playedRange() const {
    if (performance->notes.empty())
        return {0, sound ? sound->seconds : 0};
    return {performance->notes.front().start, performance->end()};
}

const Timeline& Recording::knownTimeline() const {
    if (!timeline)
        throw error(refusal.isEmpty() ? Text::tr("it has too few notes to find a beat in.") : refusal);
    return *timeline;
}

const Alignment& Recording::knownAlignment() const {
    if (alignment && !hasAlignedNotes())
        throw error(Text::tr("only its beats are aligned, since another recording cannot say which notes are right. "
                             "Give it a written score."));
    if (!alignment)
        throw error(refusal.isEmpty() ? Text::tr("only a take that is opened with its score has aligned notes.")
                                      : refusal);
    return *alignment;
}

const Timeline& Recording::analysableTimeline() const {
    const Timeline& known = knownTimeline();
    if (known.size() < fewestOnsets) {
        const QString cause =
            Text::tr("it has too few onsets to analyse: %1, where %2 are needed.").arg(known.size()).arg(fewestOnsets);
        throw beatsFile == file ? error(cause) : FileError(beatsPath, cause);
    }
    return known;
}

} // namespace document
} // namespace agogic

#include "core/document/source.h"

#include "core/align/midi_grid.h"

#include <QFileInfo>

namespace agogic {
inline namespace document {

bool Source::isPerformance() const {
    return sound() != nullptr || (midi() != nullptr && align::judgeTiming(*midi()) != align::MidiTiming::OnGrid);
}

Source readSource(const SourceRequest& request, const QByteArray& bytes) {
    const formats::TableKind kind =
        request.role == SourceRole::Loudness ? formats::TableKind::Loudness : formats::TableKind::Any;
    Source source{request, std::make_shared<const formats::InputFile>(formats::readInput(request.path, bytes, kind)),
                  bytes};
    if (!source.fileDate.isValid() && !request.path.startsWith(u":/"))
        source.fileDate = QFileInfo(request.path).lastModified().date();
    const formats::OnsetTable* table = source.table();
    const auto isSilent = [](const Measure& measure) { return measure.notes.empty(); };
    if ((source.midi() != nullptr && source.midi()->performance.notes.empty()) ||
        (source.score() != nullptr && std::ranges::all_of(source.score()->notation, isSilent)))
        throw FileError(request.path, Text::tr("it has too few notes to analyse: none."));
    if (request.role != SourceRole::Detect && source.discography() != nullptr)
        throw FileError(request.path, Text::tr("it is a discography, which only names the recordings."));
    if (request.role == SourceRole::Score &&
        (table != nullptr || source.marks() != nullptr || source.manifest() != nullptr || source.forms() != nullptr))
        throw FileError(
            request.path,
            Text::tr("it is a table, and a score must be MusicXML, MEI, Humdrum kern, MIDI or a recording."));
    if (request.role == SourceRole::Beats && (table == nullptr || table->times.empty()))
        throw FileError(request.path, Text::tr("it is not a table of beat times."));
    if (request.role == SourceRole::Loudness && (table == nullptr || table->loudness.empty()))
        throw FileError(request.path, Text::tr("it is not a table of loudness values."));
    return source;
}

} // namespace document
} // namespace agogic

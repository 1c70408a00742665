#include "core/import/form_import.h"

#include "core/base/tolerances.h"
#include "core/formats/files/file_access.h"
#include "core/formats/text/names.h"
#include "core/import/file_names.h"

#include <algorithm>
#include <cmath>
#include <memory>

namespace agogic::importing {
namespace {

/// A label with no length lasts until the next. A section that was labelled in both times through is kept once.
Form formOfLabels(const QString& path, std::span<const formats::Label> labels, const Recording& recording) {
    const Timeline& timeline = recording.knownTimeline();
    const double end = timeline.span().to + 1;
    Form form;
    for (auto label = labels.begin(); label != labels.end(); ++label) {
        const auto next = std::find_if(
            label, labels.end(), [&](const formats::Label& other) { return other.seconds.from > label->seconds.from; });
        const double untilNext = next == labels.end() ? end : timeline.beatAt(next->seconds.from).value();
        const double to =
            label->seconds.to > label->seconds.from ? timeline.beatAt(label->seconds.to).value() : untilNext;
        const double from = std::max(timeline.beatAt(label->seconds.from), timeline.span().from);
        if (from >= end)
            throw FileError(path, Text::tr("the label “%1” lies after the end of %2. Import the labels with the "
                                           "recording that they were made on.")
                                      .arg(label->text, recording.title));
        const FormSection section = sectionOver(label->text.toStdString(), {from, std::min(to, end)}, timeline);
        const auto isSame = [&](const FormSection& other) {
            return other.name == section.name && other.bars.movement == section.bars.movement &&
                   other.bars.first <= section.bars.last && section.bars.first <= other.bars.last &&
                   std::abs(other.bars.first - section.bars.first) <= 1;
        };
        if (std::ranges::none_of(form, isSame))
            form.push_back(section);
    }
    return form;
}

const Form* formOfTitle(const formats::FormTable& table, const QString& title) {
    const auto found = std::ranges::find(table.forms, formats::nameKey(title),
                                         [](const auto& each) { return formats::nameKey(each.first); });
    return found == table.forms.end() ? nullptr : &found->second;
}

} // namespace

Form formOfRehearsalMarks(const Recording& recording) {
    if (!recording.writtenScore)
        throw recording.error(Text::tr("it has no written score to take rehearsal marks from."));
    const Notation& notation = recording.writtenScore->notation;
    Form form;
    const auto addMarks = [&](const Measure& measure, int bar) {
        for (const Marking& marking : measure.markings) {
            // A mark at the end of a measure stands over the bar line, and one within it at an upbeat.
            const bool isAtEnd = marking.position > 0 && marking.position > measure.length - positionTolerance;
            const int first = isAtEnd ? bar + 1 : bar;
            const double beats = std::max(marking.position, 0.0) / measure.meter.quartersPerBeat();
            const FormSection section{marking.text,
                                      {first, first, measure.movement.number},
                                      isAtEnd ? 1 : 1 + std::floor(beats + beatTolerance)};
            if (marking.kind == Marking::Kind::Rehearsal && !marking.text.empty() &&
                std::ranges::count(form, section.bars, &FormSection::bars) == 0)
                form.push_back(section);
        }
    };
    // A table may count its bars through the repeats.
    for (const MeasureBeats& lent : recording.lentMeasures)
        addMarks(notation[lent.measure],
                 recording.timeline->bars().barAt((lent.beats.from + lent.beats.to) / 2).number);
    for (std::size_t index = 0; recording.lentMeasures.empty() && index < notation.size(); ++index)
        addMarks(notation[index], notation[index].number);
    if (form.empty())
        throw FileError(recording.writtenScore->path, Text::tr("it has no rehearsal marks."));
    formats::closeSections(form);
    return form;
}

Form formInFile(const QString& path, const Recording& recording, const QString& pieceTitle) {
    const auto sections = formats::readSections(path, formats::readWholeFile(path));
    if (const auto* labels = std::get_if<std::vector<formats::Label>>(&sections))
        return formOfLabels(path, *labels, recording);
    const auto& table = std::get<formats::FormTable>(sections);
    if (table.forms.size() == 1)
        return table.forms.begin()->second;
    if (const Form* form = formOfTitle(table, pieceTitle))
        return *form;
    throw FileError(path, Text::tr("it has no sections for the piece “%1”.").arg(pieceTitle));
}

void followFormTable(const Source& table, Collection& collection) {
    const std::map<QString, Form>& forms = table.forms()->forms;
    std::vector<PieceGroup> pieces = collection.groups();
    bool isUsed = false;
    for (const PieceGroup& piece : pieces) {
        if (const Form* form = formOfTitle(*table.forms(), piece.title)) {
            setForm(collection, piece.id, *form);
            isUsed = true;
        }
    }
    if (isUsed)
        return;
    if (pieces.size() > 1)
        std::erase_if(
            pieces, [&](const PieceGroup& piece) { return !shareFolder(piece.recordings.front()->path, table.path); });
    if (forms.size() != 1 || pieces.size() != 1)
        throw FileError(table.path, Text::tr("it names sections, but does not say of which open piece. Open it with "
                                             "one piece, or give it a column “piece” with the titles."));
    setForm(collection, pieces.front().id, forms.begin()->second);
}

void setForm(Collection& collection, PieceId piece, const Form& form) {
    collection.at(piece).form = form;
    for (RecordingPtr& recording : collection.recordings) {
        if (recording->piece != piece)
            continue;
        auto changed = std::make_shared<Recording>(*recording);
        changed->form = form;
        recording = std::move(changed);
    }
}

} // namespace agogic::importing

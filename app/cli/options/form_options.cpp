#include "app/cli/options/form_options.h"

#include "core/formats/files/file_access.h"
#include "core/formats/tables/form_table.h"
#include "core/formats/text/names.h"
#include "core/import/form_import.h"

namespace agogic::app {
namespace {

FormSection parseNamedSection(const QString& text) {
    std::optional<FormSection> section = formats::parseSectionBars(text.section(u'=', 0, 0));
    const QString name = formats::tidyName(text.section(u'=', 1));
    if (!section || name.isEmpty())
        throw UsageError(Text::tr("--name takes bars and their name, as 9-16=Trio, not “%1”.").arg(text));
    section->name = name.toStdString();
    return *section;
}

/// Labels are on the clock of the first recording that has beats.
const Recording& firstTimedOf(const PieceGroup& piece) {
    const auto found =
        std::ranges::find_if(piece.recordings, [](const RecordingPtr& each) { return each->timeline.has_value(); });
    return found == piece.recordings.end() ? *piece.recordings.front() : **found;
}

/// It is enough that one of the pieces has such marks.
void takeRehearsalMarks(importing::Collection& collection) {
    std::exception_ptr failure;
    bool isUsed = false;
    for (const PieceGroup& piece : collection.groups()) {
        try {
            importing::setForm(collection, piece.id, importing::formOfRehearsalMarks(firstTimedOf(piece)));
            isUsed = true;
        } catch (const FileError&) {
            failure = failure ? failure : std::current_exception();
        }
    }
    if (failure && !isUsed)
        std::rethrow_exception(failure);
}

void takeFormFile(const QString& path, importing::Collection& collection) {
    const std::vector<PieceGroup> pieces = collection.groups();
    if (pieces.size() == 1) {
        const PieceGroup& piece = pieces.front();
        importing::setForm(collection, piece.id, importing::formInFile(path, firstTimedOf(piece), piece.title));
        return;
    }
    auto sections = formats::readSections(path, formats::readWholeFile(path));
    auto* const table = std::get_if<formats::FormTable>(&sections);
    if (table == nullptr)
        throw FileError(path, Text::tr("its labels are of one recording, and %1 pieces are open.").arg(pieces.size()));
    importing::followFormTable({{path}, std::make_shared<const formats::InputFile>(std::move(*table))}, collection);
}

} // namespace

void addFormOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"form",
         Text::tr("The sections of the piece: a table, labels made on the first recording, marks for the score's "
                  "rehearsal marks, or none."),
         "FILE"},
        {"name", Text::tr("Name a section of the piece. May be repeated."), "9-16=Trio"},
    });
}

FormOptions::FormOptions(const QCommandLineParser& parser) : source_(parser.value("form")) {
    std::ranges::transform(parser.values("name"), std::back_inserter(named_), parseNamedSection);
}

QStringList FormOptions::paths() const {
    return source_.isEmpty() || source_ == u"marks" || source_ == u"none" ? QStringList() : QStringList{source_};
}

void FormOptions::applyTo(importing::Collection& collection) const {
    if (source_ == u"marks")
        takeRehearsalMarks(collection);
    else if (!paths().isEmpty())
        takeFormFile(source_, collection);
    if (source_ != u"none" && named_.empty())
        return;
    for (const PieceGroup& piece : collection.groups()) {
        Form form = source_ == u"none" ? Form() : collection.at(piece.id).form;
        for (const FormSection& section : named_) {
            // The same bars are renamed, so that a project may be saved twice with the same options.
            std::erase_if(form, [&](FormSection other) {
                other.name = section.name;
                return other == section;
            });
            form.push_back(section);
        }
        importing::setForm(collection, piece.id, form);
    }
}

} // namespace agogic::app

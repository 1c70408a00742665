#include "app/session/forms.h"

#include "core/base/messages/limits.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/native_path.h"
#include "core/formats/tables/form_table.h"

#include <QFileInfo>

#include <cmath>
#include <tuple>

namespace agogic::app {

Form inPageOrder(Form form) {
    std::ranges::sort(form, {}, [](const FormSection& section) {
        return std::tuple(section.bars.movement, section.bars.first, section.firstBeat, -section.bars.last,
                          -section.lastBeat.value_or(HUGE_VAL), section.name);
    });
    form.erase(std::unique(form.begin(), form.end()), form.end());
    return form;
}

Form formOf(const DocumentStore& document, PieceId piece) {
    const Piece* const stored = document.state().find(piece);
    return stored != nullptr ? inPageOrder(stored->form) : Form();
}

QString changeForm(DocumentStore& document, PieceId piece, const Form& form, const QString& undoText) {
    // A project that broke either rule could not be opened again.
    if (std::ssize(form) > mostOf(Limit::Sections))
        return Text::tr("A piece can have at most %1 sections.").arg(mostOf(Limit::Sections));
    for (const FormSection& section : form) {
        if (const QString bars = formats::sectionBarsText(section); !formats::parseSectionBars(bars))
            return Text::tr("“%1” is no range of bars, such as 9-16.").arg(bars);
    }
    document.edit(undoText, [&](Document& edited) { edited.at(piece).form = inPageOrder(form); });
    return {};
}

std::optional<formats::FormTable> formTableAt(const QString& path) {
    // The window waits for this, so it reads nothing longer than the most sections would need.
    constexpr qint64 mostBytes = 256 << 10;
    static const QStringList suffixes{"csv", "tsv", "txt", "xlsx"};
    const QFileInfo file(path);
    if (!suffixes.contains(file.suffix().toLower()) || !formats::isPlainFile(path) || file.size() > mostBytes)
        return std::nullopt;
    try {
        const Source source = readSource({path}, formats::readWholeFile(path));
        return source.forms() != nullptr ? std::optional(*source.forms()) : std::nullopt;
    } catch (const FileError&) {
        return std::nullopt;
    }
}

} // namespace agogic::app

#include "widgets/charts/form_bands.h"

#include "core/comparison/scope.h"
#include "core/document/wording.h"

#include <QFontMetricsF>
#include <QTextBoundaryFinder>

namespace agogic::widgets {
namespace {

constexpr double formRowPixels = 16;

/// "FS" for "First subject", and "A′" or "V12" for "A′" and "Variation 12".
QString initialsOf(const QString& name) {
    QString initials;
    for (const QString& word : name.split(u' ', Qt::SkipEmptyParts)) {
        const qsizetype first = QTextBoundaryFinder(QTextBoundaryFinder::Grapheme, word).toNextBoundary();
        initials += word.left(first).toUpper();
        for (const QChar letter : word.mid(first)) {
            if (letter.isDigit() || QStringView(u"′″'").contains(letter))
                initials += letter;
        }
    }
    return initials;
}

/// It is the same wherever the name comes, and no other name of the form has it.
QString abbreviationOf(const PlacedSection& section, std::span<const PlacedSection> form) {
    const QString name = QString::fromStdString(section.name);
    QString initials = initialsOf(name);
    std::vector<std::string> alike;
    for (const PlacedSection& other : form) {
        if (initialsOf(QString::fromStdString(other.name)) == initials && std::ranges::count(alike, other.name) == 0)
            alike.push_back(other.name);
    }
    if (alike.size() == 1 || initials == name)
        return initials;
    return initials + QChar(u'a' + static_cast<int>(std::ranges::find(alike, section.name) - alike.begin()) % 26);
}

/// Empty if not even the abbreviation fits.
QString bandLabelOf(std::span<const PlacedSection> form, const PlacedSection& section, double pixels) {
    const auto fits = [&](const QString& text) {
        return QFontMetricsF(chartFont(11)).horizontalAdvance(text) + 2 <= pixels;
    };
    if (QString name = QString::fromStdString(section.name); fits(name))
        return name;
    const QString abbreviation = abbreviationOf(section, form);
    return fits(abbreviation) ? abbreviation : QString();
}

std::pair<double, double> endsOf(const Frame& frame, const PlacedSection& section) {
    return {std::max(frame.x(section.beats.from), frame.area().left()),
            std::min(frame.x(section.beats.to), frame.area().right())};
}

} // namespace

double formHeightOf(const Scene& scene) {
    return formRowPixels * levelCountOf(scene.form);
}

void paintFormBand(QPainter& painter, std::span<const PlacedSection> form, const PlacedSection& section,
                   const Theme& theme, double top, std::pair<double, double> ends) {
    const QRectF band(ends.first + 0.5, top + formRowPixels * section.level, ends.second - ends.first - 1,
                      formRowPixels - 2);
    if (band.width() <= 0)
        return;
    const double greyShare = 0.08 + 0.08 * (section.theme % 3);
    painter.fillRect(band, mix(theme.paper, theme.isGrey ? theme.ink : theme.groupColour(section.theme),
                               theme.isGrey ? greyShare : 0.24));
    painter.setFont(chartFont(11));
    painter.setPen(theme.ink);
    painter.drawText(band, Qt::AlignCenter | Qt::TextDontClip, bandLabelOf(form, section, band.width()));
}

void paintFormBands(QPainter& painter, const Frame& frame, double top) {
    for (const PlacedSection& section : frame.scene().form)
        paintFormBand(painter, frame.scene().form, section, frame.theme(), top, endsOf(frame, section));
}

QString formKeyOf(const Frame& frame) {
    QStringList entries;
    for (const PlacedSection& section : frame.scene().form) {
        const auto [left, right] = endsOf(frame, section);
        const QString name = QString::fromStdString(section.name);
        const QString label = bandLabelOf(frame.scene().form, section, right - left - 1);
        if (!label.isEmpty() && label != name)
            entries << Text::tr("%1: %2").arg(label, name);
    }
    entries.removeDuplicates();
    return entries.join(u"; ");
}

const PlacedSection* formBandAt(const Scene& scene, double beat, double depth) {
    const auto found = std::ranges::find_if(scene.form, [&](const PlacedSection& section) {
        return section.beats.contains(beat) && section.level == static_cast<int>(std::floor(depth / formRowPixels));
    });
    return found == scene.form.end() ? nullptr : &*found;
}

QString sectionText(const Scene& scene, const PlacedSection& section) {
    return Text::tr("%1: %2").arg(comparison::labelOf(section, scene.form),
                                  barsText(scene.timeline.bars(), section.beats));
}

} // namespace agogic::widgets

#pragma once

#include "widgets/figures/lettering.h"
#include "widgets/figures/panels.h"

#include <QJsonObject>

namespace agogic::widgets {

/// How a figure is to look on paper. Lengths are in millimetres.
struct FigureLook {
    static constexpr double oneColumn = 85;
    static constexpr double twoColumns = 175;
    static constexpr double leastLength = 40;
    static constexpr double mostLength = 600;
    static constexpr double leastPoints = 7;
    static constexpr double mostPoints = 24;

    double width = oneColumn;
    /// With none, it is as high as suits its content.
    std::optional<double> height;
    /// The size of its smallest type.
    double points = leastPoints;
    bool isGrey = false;
    /// With none, it has the usual one. An empty one is left out.
    std::optional<QString> title;
    bool showsLegend = true;
};

/// One panel, laid out for print. It is drawn in units of which 11 make the type size, so that the same code serves
/// the screen and paper.
class PanelFigure {
public:
    /// It copies what it needs of the source.
    PanelFigure(FigurePanel panel, const FigureSource& source, FigureLook look);

    /// Why it cannot be printed so, as a sentence; empty if it can. Only then may the rest be used.
    [[nodiscard]] const QString& fault() const { return fault_; }
    /// What a look at it would show to be amiss, or empty.
    [[nodiscard]] const QString& warning() const { return warning_; }

    [[nodiscard]] QString usualTitle() const;
    [[nodiscard]] QSizeF size() const { return size_; }
    [[nodiscard]] QSizeF millimetres() const { return size_ * millimetresInUnit(); }
    void paint(QPainter& painter) const;
    [[nodiscard]] Lettering lettering() const;
    [[nodiscard]] QByteArray numbers() const { return panel_.numbers({&compare_, &view_}); }

    /// As PDF, SVG, or PNG at 600 dots an inch. Its own choices are added to the provenance. Throws `FileError`.
    void save(const QString& path, QJsonObject provenance) const;

private:
    [[nodiscard]] double millimetresInUnit() const;
    [[nodiscard]] const ViewState& axis() const { return panel_.board != nullptr ? compare_.axis() : view_; }
    void adoptLane(const FigureSource& source);
    void adoptBoard(const FigureSource& source);
    void layOut();
    /// These two give their height, and with no painter they only measure.
    double paintHead(QPainter* painter) const;
    double paintFoot(QPainter* painter) const;
    [[nodiscard]] QJsonObject choices() const;

    FigurePanel panel_;
    FigureLook look_;
    CompareState compare_;
    ViewState view_;
    QSizeF size_;
    QRectF body_;
    QString fault_;
    QString warning_;
};

} // namespace agogic::widgets

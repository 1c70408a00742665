#pragma once

#include "widgets/score/score_sheet.h"

#include <QAbstractScrollArea>
#include <QImage>
#include <QVariantAnimation>

#include <map>

namespace agogic::widgets {

/// The score in systems as wide as the window, which scroll, with its key above them.
class ScoreView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit ScoreView(ViewState& view, QWidget* parent = nullptr);

    /// It is shown while the scene has its score. Until one of the wanted width comes, it is scaled to fit.
    void setEngraving(ScoreGeometryPtr geometry);
    /// In staff spaces, for the present size and zoom.
    [[nodiscard]] int wantedSystemWidth() const;

    /// Null while there is nothing to show.
    [[nodiscard]] const ScoreSheet* sheet() const { return sheet_ ? &*sheet_ : nullptr; }
    /// Of a system's room, in the viewport.
    [[nodiscard]] QPointF originOf(std::size_t system) const;
    /// In the viewport. None unless that time through its measure is shown.
    [[nodiscard]] std::optional<QRectF> headOf(analysis::PlayedNoteIndex note) const;

signals:
    void wantedWidthChanged();
    void zoomRequested(double factor);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void scrollContentsBy(int across, int down) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// A system as it was last drawn, with the times through that it shows.
    struct Tile {
        QImage image;
        std::vector<std::optional<std::size_t>> times;
    };
    struct Cursor {
        QRectF box;
        QColor colour;
        bool isFrame = false;
    };

    void layOut();
    void layOutIfChanged();
    [[nodiscard]] double sheetWidth() const;
    /// The nearest to a height in the viewport.
    [[nodiscard]] std::size_t systemAt(double y) const;
    [[nodiscard]] std::optional<std::size_t> systemOf(double beat) const;
    [[nodiscard]] std::optional<double> beatAt(QPointF point) const;
    [[nodiscard]] Hit hitAt(QPointF point) const;
    [[nodiscard]] const QImage& tileOf(std::size_t system);
    [[nodiscard]] std::vector<Cursor> cursorsOf(std::size_t system) const;
    void moveCursors();
    void bringIntoSight(double beat);
    void selectTo(QPointF point);
    void describeChosenNote();

    ViewState& view_;
    QWidget* key_;
    ScoreGeometryPtr geometry_;
    std::optional<ScoreSheet> sheet_;
    /// What the sheet was made for. The scene is held because the sheet refers to it.
    ScenePtr sheetScene_;
    unsigned sheetRevision_ = 0;
    double laidOutWidth_ = 0;
    bool isLayingOut_ = false;
    /// One for each system, and one for the end.
    std::vector<double> tops_;
    std::map<std::size_t, Tile> tiles_;
    QRegion cursorRegion_;
    std::optional<std::size_t> soundingSystem_;
    QVariantAnimation glide_;
    QPointF pressPoint_;
    std::optional<double> pressBeat_;
    bool isDragging_ = false;
};

} // namespace agogic::widgets

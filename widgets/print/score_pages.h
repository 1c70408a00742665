#pragma once

#include "widgets/print/paper.h"
#include "widgets/review_items.h"
#include "widgets/score/score_sheet.h"

namespace agogic::widgets {

/// How a score is to be printed.
struct ScorePrinting {
    Paper paper = Paper::A4;
    engraving::EngraverPtr engraver;
    importing::ResultCache cache;
    ScoreOptions options;
    /// With none, the first time that each measure was played whole.
    std::optional<ShownTimes> times;
    /// For the colouring that needs one.
    comparison::ComparisonPtr comparison;
};

/// A score with the playing on it, laid out on paper in pixels of 1/96 inch. The findings and comments that a page
/// marks are written out at its foot. One thread may use it, and it need not be the UI thread.
class ScorePages {
public:
    /// The scene must have a played score. Throws `engraving::EngravingError`.
    ScorePages(const ScenePtr& scene, const ScorePrinting& printing, const Monitor& monitor = {});

    [[nodiscard]] std::size_t count() const { return pages_.size(); }
    [[nodiscard]] Colouring colouring() const { return shownColouring(view_); }
    /// The noteheads on the pages, and those of them that lead to a note of the analysis.
    [[nodiscard]] std::pair<std::size_t, std::size_t> noteCounts() const;

    void paint(QPainter& painter, std::size_t page) const;
    /// A PDF has all the pages. Of SVG and PNG there is a file for each, and those after the first are numbered. Gives
    /// the paths. Throws `FileError`.
    QStringList save(const QString& path) const;

private:
    struct Leaf {
        std::size_t firstSystem = 0;
        std::size_t endSystem = 0;
        /// Into the items.
        std::vector<std::size_t> footnotes;
        /// What its heading, systems and footnotes take.
        double height = 0;
    };

    void paginate();
    [[nodiscard]] std::pair<std::size_t, std::size_t> printedSystems() const;
    /// With no painter these only measure, as `paintKeys` does.
    double paintHeading(QPainter* painter) const;
    double paintFootnote(QPainter* painter, std::size_t item) const;
    /// A system of many staves is made smaller to fit a page.
    [[nodiscard]] double shrinkageOf(std::size_t system) const;

    ViewState view_;
    QSize paper_;
    QSizeF room_;
    std::optional<ScoreSheet> sheet_;
    std::vector<ReviewItem> items_;
    std::vector<Leaf> pages_;
};

} // namespace agogic::widgets

#pragma once

#include "app/session/page_choice.h"
#include "widgets/print/score_pages.h"

#include <deque>

namespace agogic::app {

/// Has the score in view engraved for the page in front: as one line for the lanes, or in systems. It gives the view
/// what the colours on that score need. For the UI thread only.
class EngravingStore : public QObject {
    Q_OBJECT

public:
    /// With no engraver, no score is ever shown.
    EngravingStore(engraving::EngraverPtr engraver, const DocumentStore& document, widgets::ViewState& view,
                   Comparer& comparer, const PageChoice& pages);

    /// The score that a player is being followed on. It is engraved in systems, in place of the view's; null ends that.
    void setLiveScore(std::shared_ptr<const formats::ScoreFile> score);
    [[nodiscard]] bool hasLiveScore() const { return liveScore_ && engraver_ && liveScore_ != failed_; }
    /// In staff spaces.
    void setSystemWidth(int width);
    /// The latest of the score in view, which may still be of another width. Null until there is one.
    [[nodiscard]] const widgets::ScoreGeometryPtr& systems() const { return systems_; }

    /// Why the score in view could not be engraved, or empty.
    [[nodiscard]] QString fault() const { return failed_ && failed_ == score() ? fault_ : QString(); }
    /// That, or why the recording in view has no score to engrave.
    [[nodiscard]] QString absence() const;
    void tryAgain();

    /// As the view shows it.
    [[nodiscard]] widgets::ScorePrinting printing(widgets::Paper paper) const;
    [[nodiscard]] bool isBusy() const { return jobs_.isBusy(); }

signals:
    void changed();

private:
    using ScorePtr = std::shared_ptr<const formats::ScoreFile>;
    struct Order {
        ScorePtr score;
        std::optional<int> systemWidth;

        bool operator==(const Order&) const = default;
    };

    /// Null if there is none to engrave.
    [[nodiscard]] ScorePtr score() const;
    [[nodiscard]] std::optional<Order> wanted() const;
    void refresh();
    void adopt(const widgets::ScoreGeometryPtr& geometry);
    void followPage();
    void shareComparison();

    engraving::EngraverPtr engraver_;
    const DocumentStore& document_;
    widgets::ViewState& view_;
    Comparer& comparer_;
    const PageChoice& pages_;
    ScorePtr liveScore_;
    int systemWidth_ = 0;
    std::optional<Order> ordered_;
    widgets::ScoreGeometryPtr systems_;
    /// The latest few, so that going back to a page or a piece takes no time.
    std::deque<widgets::ScoreGeometryPtr> recent_;
    ScorePtr failed_;
    QString fault_;
    /// A score opens once at a zoom at which it can be read. These are that score and that zoom.
    std::weak_ptr<const formats::ScoreFile> opened_;
    std::optional<BeatRange> openingZoom_;
    JobRunner jobs_;
};

} // namespace agogic::app

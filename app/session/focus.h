#pragma once

#include "app/session/colour_book.h"
#include "app/session/document_store.h"
#include "core/comparison/performance_set.h"
#include "widgets/view_state.h"

namespace agogic::app {

/// Which of the document's recordings is shown and which it is matched with. It keeps the view's scene up to date.
class Focus : public QObject {
    Q_OBJECT

public:
    Focus(DocumentStore& document, widgets::ViewState& view, QObject* parent = nullptr);

    /// -1 while nothing is open.
    [[nodiscard]] int row() const { return rowOf(shown_); }
    /// -1 for one that is not open.
    [[nodiscard]] int rowOf(const RecordingPtr& recording) const;
    /// Choosing the partner makes the two change places.
    void setRow(int row);

    /// Unless the user has chosen: another recording of the piece, else its own loudness, else its smoothed version.
    [[nodiscard]] widgets::Partner partner() const;
    /// -1 unless the partner is another recording.
    [[nodiscard]] int partnerRow() const { return rowOf(partner().recording); }
    void setPartner(widgets::Partner::Kind kind, int row = -1);

    /// -1 for a recording that has never been in view.
    [[nodiscard]] int colourOf(const Recording& recording) const { return colours_.colourOf(recording); }

    [[nodiscard]] Feature feature() const { return feature_; }
    void setFeature(Feature feature);

    /// What version B should be. The scene says what it is.
    [[nodiscard]] versions::VersionKind versionKind() const { return versionKind_; }
    void setVersionKind(versions::VersionKind versionKind);
    [[nodiscard]] double smoothing() const { return smoothing_; }
    void setSmoothing(double amount);
    /// What `VersionKind::Synthesis` makes, and from what.
    void setSynthesis(comparison::PerformanceSetPtr performances, const versions::Recipe& recipe);

    /// The other recordings that could be B.
    [[nodiscard]] std::vector<RecordingPtr> takesForB() const;
    /// It is B for each recording of its piece, until a version is chosen again.
    void setTakeB(RecordingPtr take);

    void setClicks(bool clicksOnBeats);
    /// Shows a take that is being recorded, in place of the document's; null ends that.
    void showLive(RecordingPtr take, double seconds);

    /// The view does not yet show what has been chosen.
    [[nodiscard]] bool isBusy() const { return builder_.isBusy(); }

signals:
    void changed();

private:
    [[nodiscard]] const Entry& entryAt(int row) const { return document_.entries()[static_cast<std::size_t>(row)]; }
    void choose(int row);
    void choiceChanged();
    void buildScene();

    DocumentStore& document_;
    widgets::ViewState& view_;
    RecordingPtr shown_;
    RecordingPtr shownBefore_;
    ColourBook colours_;
    std::optional<widgets::Partner::Kind> chosenKind_;
    RecordingPtr chosenPartner_;
    RecordingPtr takeB_;
    Feature feature_ = Feature::Both;
    versions::VersionKind versionKind_ = versions::VersionKind::Timing;
    double smoothing_ = versions::usualSmoothing;
    comparison::PerformanceSetPtr performances_;
    versions::Recipe recipe_;
    bool clicksOnBeats_ = false;
    bool isLive_ = false;
    JobRunner builder_;
};

} // namespace agogic::app

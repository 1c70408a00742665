#pragma once

#include "app/session/focus.h"
#include "core/comparison/pieces.h"
#include "core/comparison/selection.h"
#include "widgets/compare/compare_state.h"

namespace agogic::app {

/// Keeps the comparison of the piece in view up to date, while the Compare page is shown or version B needs it.
/// For the UI thread only.
class Comparer : public QObject {
    Q_OBJECT

public:
    /// What is worked out, apart from the document's settings.
    struct Options {
        comparison::DistanceMetric by = comparison::DistanceMetric::Phrasing;
        /// A recording as the reference is the one in view.
        comparison::VariationChoice variation;
        bool acrossPieces = false;
        /// It is of the piece in view, and is dropped when another comes into view.
        comparison::Scope scope;
        std::vector<comparison::Filter> filters;

        bool operator==(const Options&) const = default;
    };

    Comparer(DocumentStore& document, Focus& focus, QObject* parent = nullptr);

    [[nodiscard]] widgets::CompareState& state() { return state_; }
    /// Those of the piece in view, with the ones that are left out.
    [[nodiscard]] const std::vector<RecordingPtr>& recordings() const { return piece_.recordings; }

    /// Whether the Compare page is the one in front.
    [[nodiscard]] bool isShown() const { return isShown_; }
    void setShown(bool isShown);
    /// While this is set, the piece is compared for the sake of the colours on its score.
    void setWantedOnScore(bool isWanted);

    [[nodiscard]] const Options& options() const { return options_; }
    void setOptions(const Options& options);
    /// For another part of the piece in view, which must have been compared. Any thread may call what it gives.
    [[nodiscard]] std::function<comparison::ComparisonRequest()> requestWithin(const comparison::Scope& scope) const;
    /// Makes it version B.
    void setRecipe(const versions::Recipe& recipe);

    [[nodiscard]] bool isBusy() const { return jobs_.isBusy(); }
    void cancel();
    [[nodiscard]] bool wasCancelled() const { return wasCancelled_; }
    void goOn();
    [[nodiscard]] JobRunner& jobs() { return jobs_; }

signals:
    void shownChanged();

private:
    /// All that a job depends on.
    struct Order {
        std::vector<PieceGroup> pieces;
        comparison::FeaturePlan plan;
        Options options;
        RecordingPtr reference;
        importing::ResultCache cache;
        bool testsStability = false;

        bool operator==(const Order& other) const {
            return std::tie(pieces, plan, options, reference, testsStability) ==
                   std::tie(other.pieces, other.plan, other.options, other.reference, other.testsStability);
        }

        /// With those of the piece's recordings that pass the filters, and can be compared in that part of it.
        [[nodiscard]] comparison::ComparisonRequest requestFor(const PieceGroup& piece,
                                                               const comparison::Scope& scope) const;
    };

    void refresh();
    void work(const Job& job, const Order& order, const RecordingPtr& shown,
              std::vector<comparison::ComparisonPtr> known);
    void compareAcross(const Job& job, const Order& order, std::span<const PieceGroup> pieces,
                       std::vector<comparison::ComparisonPtr> known);
    void adopt(const PieceGroup& piece, const comparison::ComparisonPtr& comparison);
    void showCompareIfManyCame(int firstNewRow);

    DocumentStore& document_;
    Focus& focus_;
    widgets::CompareState state_;
    bool isShown_ = false;
    bool isWantedOnScore_ = false;
    bool wasCancelled_ = false;
    Options options_;
    versions::Recipe recipe_;
    std::optional<Order> ordered_;
    /// The recording that was in view then.
    RecordingPtr orderedFor_;
    PieceGroup piece_;
    /// The latest of each piece, of which much can be used again.
    std::vector<comparison::ComparisonPtr> known_;
    std::size_t entryCount_ = 0;
    JobRunner jobs_;
};

} // namespace agogic::app

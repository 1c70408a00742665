#include "app/session/comparer.h"

#include "core/document/correspondence.h"

#include <numeric>

namespace agogic::app {
namespace {

auto findOfPiece(std::vector<comparison::ComparisonPtr>& known, const QString& title) {
    return std::ranges::find(known, title,
                             [](const comparison::ComparisonPtr& each) { return each->performances->title; });
}

void remember(std::vector<comparison::ComparisonPtr>& known, const comparison::ComparisonPtr& comparison) {
    const auto old = findOfPiece(known, comparison->performances->title);
    (old == known.end() ? known.emplace_back() : *old) = comparison;
}

} // namespace

Comparer::Comparer(DocumentStore& document, Focus& focus, QObject* parent)
    : QObject(parent), document_(document), focus_(focus) {
    connect(&document, &DocumentStore::entriesReplaced, this, &Comparer::showCompareIfManyCame);
    connect(&focus, &Focus::changed, this, &Comparer::refresh);
    connect(&jobs_, &JobRunner::failed, this, [this](const QString& message) { state_.setAbsence(message); });
}

void Comparer::showCompareIfManyCame(int firstNewRow) {
    // Two are a student and a teacher, who want to see one take closely.
    constexpr std::size_t fewestForPage = 3;
    const std::vector<Entry>& entries = document_.entries();
    const bool haveManyCome = entries.size() >= std::exchange(entryCount_, entries.size()) + fewestForPage;
    if (entries.empty()) {
        setShown(false);
    } else if (firstNewRow >= 0 && haveManyCome) {
        const Recording& first = *entries[static_cast<std::size_t>(firstNewRow)].recording;
        const auto isOfItsPiece = [&](const Entry& entry) { return areComparable(first, *entry.recording); };
        if (std::cmp_greater_equal(std::ranges::count_if(entries, isOfItsPiece), fewestForPage))
            setShown(true);
    }
}

void Comparer::setShown(bool isShown) {
    if (std::exchange(isShown_, isShown) == isShown)
        return;
    refresh();
    emit shownChanged();
}

void Comparer::setWantedOnScore(bool isWanted) {
    if (std::exchange(isWantedOnScore_, isWanted) != isWanted)
        refresh();
}

void Comparer::cancel() {
    wasCancelled_ = wasCancelled_ || isBusy();
    jobs_.cancel();
}

void Comparer::goOn() {
    if (wasCancelled_)
        ordered_.reset();
    refresh();
}

void Comparer::setOptions(const Options& options) {
    options_ = options;
    refresh();
}

void Comparer::setRecipe(const versions::Recipe& recipe) {
    recipe_ = recipe;
    focus_.setSynthesis(state_.comparison() ? state_.comparison()->performances : nullptr, recipe);
    if (focus_.versionKind() != versions::VersionKind::Synthesis)
        focus_.setVersionKind(versions::VersionKind::Synthesis);
}

void Comparer::refresh() {
    if (focus_.row() < 0) {
        wasCancelled_ = false;
        jobs_.cancel();
        ordered_.reset();
        known_.clear();
        piece_ = {};
        state_.setAbsence({});
        focus_.setSynthesis(nullptr, recipe_);
        return;
    }
    if (!isShown_ && !isWantedOnScore_ && focus_.versionKind() != versions::VersionKind::Synthesis)
        return;
    const RecordingPtr shown = document_.entries()[static_cast<std::size_t>(focus_.row())].recording;
    const Order order{document_.pieces(),
                      {document_.settings(), focus_.feature()},
                      options_,
                      options_.variation.against == comparison::VariationChoice::Against::Recording ? shown : nullptr};

    if (order == ordered_ && (shown == orderedFor_ || (piece_.holds(*shown) && piece_.holds(*orderedFor_))))
        return;
    if (!piece_.holds(*shown)) {
        piece_ = {};
        state_.setAbsence(tr("Analysing…"));
    }
    if (!ordered_ || order.pieces != ordered_->pieces || order.plan != ordered_->plan ||
        order.options.by != ordered_->options.by)
        state_.setAcross(nullptr);
    wasCancelled_ = false;
    ordered_ = order;
    orderedFor_ = shown;
    jobs_.start([this, order, shown, known = known_](const Job& job) { work(job, order, shown, known); });
}

void Comparer::work(const Job& job, const Order& order, const RecordingPtr& shown,
                    std::vector<comparison::ComparisonPtr> known) {
    const std::vector<PieceGroup> pieces = comparison::comparableGroupsOf(order.pieces);
    const auto own = std::ranges::find_if(pieces, [&](const PieceGroup& piece) { return piece.holds(*shown); });
    if (own == pieces.end() || own->included().empty()) {
        job.finish([this, piece = own == pieces.end() ? PieceGroup{} : *own] { adopt(piece, nullptr); });
        return;
    }
    const auto compared = [&](const PieceGroup& piece, const std::function<void(comparison::ComparisonPtr)>& show) {
        comparison::ComparisonRequest request{piece.title, piece.included(), order.plan, order.options.by,
                                              order.options.variation};
        const auto reference = std::ranges::find(request.recordings, order.reference);
        request.variation.reference = reference == request.recordings.end()
                                          ? 0
                                          : static_cast<std::size_t>(reference - request.recordings.begin());
        const auto earlier = findOfPiece(known, piece.title);
        return comparison::compare(request, job.monitor(), earlier == known.end() ? nullptr : earlier->get(), show);
    };
    const auto show = [&](const comparison::ComparisonPtr& comparison) {
        job.deliver([this, piece = *own, comparison] { adopt(piece, comparison); });
    };
    const comparison::ComparisonPtr ofOwn = compared(*own, show);
    show(ofOwn);
    if (!order.options.acrossPieces)
        return;
    std::vector<comparison::ComparisonPtr> all;
    for (const PieceGroup& piece : pieces) {
        if (piece.included().size() < 2)
            continue;
        const comparison::ComparisonPtr comparison = &piece == &*own ? ofOwn : compared(piece, {});
        all.push_back(comparison);
        job.deliver([this, comparison] { remember(known_, comparison); });
    }
    job.finish([this, across = std::make_shared<const comparison::AcrossPieces>(all, job.monitor())] {
        state_.setAcross(across);
    });
}

void Comparer::adopt(const PieceGroup& piece, const comparison::ComparisonPtr& comparison) {
    piece_ = piece;
    if (!comparison) {
        state_.setAbsence(piece.recordings.empty() ? tr("This recording has no beats to compare.")
                                                   : tr("All recordings of this piece are left out."));
        return;
    }
    remember(known_, comparison);
    // Those of thousands of recordings would fill the memory, so the oldest go unless all are needed.
    const auto addSize = [](std::size_t sum, const comparison::ComparisonPtr& each) {
        return sum + each->featureSets.size();
    };
    while (!options_.acrossPieces && known_.size() > 1 &&
           std::accumulate(known_.begin(), known_.end(), std::size_t{0}, addSize) > document_.mostAnalysed())
        known_.erase(known_.begin() + (known_.front() == comparison ? 1 : 0));
    state_.setComparison(comparison);
    focus_.setSynthesis(comparison->performances, recipe_);
}

} // namespace agogic::app

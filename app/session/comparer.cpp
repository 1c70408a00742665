#include "app/session/comparer.h"

#include "core/document/correspondence.h"

#include <numeric>

namespace agogic::app {
namespace {

auto findOfPiece(std::vector<comparison::ComparisonPtr>& known, const QString& title) {
    return std::ranges::find(known, title,
                             [](const comparison::ComparisonPtr& each) { return each->performances->title; });
}

const comparison::Comparison* earlierOf(std::vector<comparison::ComparisonPtr>& known, const QString& title) {
    const auto earlier = findOfPiece(known, title);
    return earlier == known.end() ? nullptr : earlier->get();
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

std::function<comparison::ComparisonRequest()> Comparer::requestWithin(const comparison::Scope& scope) const {
    return [order = *ordered_, piece = piece_, scope] { return order.requestFor(piece, scope); };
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
    if (orderedFor_ && orderedFor_->piece != shown->piece)
        options_.scope = {};
    const Order order{document_.pieces(),
                      {document_.settings(), focus_.feature()},
                      options_,
                      options_.variation.against == comparison::VariationChoice::Against::Recording ? shown : nullptr,
                      document_.cache(),
                      isShown_};

    if (order == ordered_ && (shown == orderedFor_ || (piece_.holds(*shown) && piece_.holds(*orderedFor_))))
        return;
    if (!piece_.holds(*shown)) {
        piece_ = {};
        state_.setAbsence(tr("Analysing…"));
    }
    if (!ordered_ || order.pieces != ordered_->pieces || order.plan != ordered_->plan ||
        order.options.by != ordered_->options.by || order.options.filters != ordered_->options.filters)
        state_.setAcross(nullptr);
    wasCancelled_ = false;
    ordered_ = order;
    orderedFor_ = shown;
    jobs_.start([this, order, shown, known = known_](const Job& job) { work(job, order, shown, known); });
}

comparison::ComparisonRequest Comparer::Order::requestFor(const PieceGroup& piece,
                                                          const comparison::Scope& scope) const {
    comparison::ComparisonRequest request{piece.title,
                                          comparison::filtered(piece.included(), options.filters),
                                          plan,
                                          options.by,
                                          options.variation,
                                          0,
                                          scope,
                                          false,
                                          cache};
    std::erase_if(request.recordings, [&](const RecordingPtr& each) {
        return !comparison::whyNotComparable(*each, scope, options.by).isEmpty();
    });
    const auto found = std::ranges::find(request.recordings, reference);
    request.variation.reference =
        found == request.recordings.end() ? 0 : static_cast<std::size_t>(found - request.recordings.begin());
    return request;
}

void Comparer::work(const Job& job, const Order& order, const RecordingPtr& shown,
                    std::vector<comparison::ComparisonPtr> known) {
    const std::vector<PieceGroup> pieces = comparison::comparableGroupsOf(order.pieces);
    const auto found = std::ranges::find_if(pieces, [&](const PieceGroup& piece) { return piece.holds(*shown); });
    const PieceGroup own = found == pieces.end() ? PieceGroup{} : *found;
    comparison::ComparisonRequest request = order.requestFor(own, order.options.scope);
    const auto show = [&](const comparison::ComparisonPtr& comparison) {
        job.deliver([this, own, comparison] { adopt(own, comparison); });
    };
    if (request.recordings.empty()) {
        show(nullptr);
        return;
    }
    const comparison::ComparisonPtr first =
        comparison::compare(request, job.monitor(), earlierOf(known, own.title), show);
    show(first);
    remember(known, first);
    if (order.options.acrossPieces)
        compareAcross(job, order, pieces, std::move(known));
    // It comes last, since it takes a second analysis and changes no picture.
    request.testsStability = order.testsStability;
    if (request.testsStability && first->clustering && first->stability == comparison::Stability{})
        show(comparison::compare(request, job.monitor(), first.get()));
}

void Comparer::compareAcross(const Job& job, const Order& order, std::span<const PieceGroup> pieces,
                             std::vector<comparison::ComparisonPtr> known) {
    std::vector<comparison::ComparisonPtr> all;
    for (const PieceGroup& piece : pieces) {
        const comparison::ComparisonRequest request = order.requestFor(piece, {});
        if (request.recordings.size() < 2)
            continue;
        all.push_back(comparison::compare(request, job.monitor(), earlierOf(known, piece.title)));
        job.deliver([this, comparison = all.back()] { remember(known_, comparison); });
    }
    job.deliver([this, across = std::make_shared<const comparison::AcrossPieces>(all, job.monitor())] {
        state_.setAcross(across);
    });
}

void Comparer::adopt(const PieceGroup& piece, const comparison::ComparisonPtr& comparison) {
    piece_ = piece;
    if (!comparison) {
        const QString noneLeft = piece.included().empty() ? tr("All recordings of this piece are left out.")
                                                          : tr("No recording of this piece passes the filter, plays "
                                                               "that part and has what the distance goes by.");
        state_.setAbsence(piece.recordings.empty() ? tr("This recording has no beats to compare.") : noneLeft);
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

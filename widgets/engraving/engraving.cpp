#include "widgets/engraving/engraving.h"

#include "core/base/messages/text.h"
#include "core/engraving/prepared_score.h"
#include "widgets/engraving/svg_page.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QIODevice>

#include <algorithm>
#include <utility>

namespace agogic::widgets {
namespace {

using engraving::EngravingOrder;
using PageUse = std::function<void(const QByteArray& svg)>;

/// The pages for one order, on the disk or from the engraver.
class OrderedPages {
public:
    OrderedPages(engraving::Engraver& engraver, EngravingOrder order, const importing::ResultCache& cache)
        : engraver_(engraver), order_(std::move(order)), cache_(cache) {
        const QByteArray version = cache.isOn() ? engraver.version() : QByteArray();
        if (version.isEmpty())
            return;
        key_ = "engraving " + version + ' ' + QByteArray::number(static_cast<int>(order_.encoding)) + ' ' +
               QByteArray::number(order_.systemWidth.value_or(0)) + ' ' +
               QCryptographicHash::hash(order_.text, QCryptographicHash::Sha256).toHex();
        if (const std::optional<QByteArray> stored = cache.read(key_)) {
            QDataStream stream(*stored);
            stream >> packed_;
        }
    }

    [[nodiscard]] bool areCached() const { return !packed_.isEmpty(); }

    void forEach(const Monitor& monitor, const PageUse& use) {
        if (areCached()) {
            for (const QByteArray& page : std::as_const(packed_))
                use(qUncompress(page));
            return;
        }
        engraver_.engrave(order_, monitor, [&](const QByteArray& svg) {
            use(svg);
            if (!key_.isEmpty())
                packed_.push_back(qCompress(svg, 1));
        });
        if (packed_.isEmpty())
            return;
        QByteArray stored;
        QDataStream stream(&stored, QIODevice::WriteOnly);
        stream << packed_;
        cache_.write(key_, stored);
    }

private:
    engraving::Engraver& engraver_;
    EngravingOrder order_;
    const importing::ResultCache& cache_;
    QByteArray key_;
    QByteArrayList packed_;
};

void appendSystems(Engraving& result, const QByteArray& svg, const ScoreLinks& links, std::size_t firstMeasure,
                   const Monitor& monitor) {
    if (!result.systems.empty())
        firstMeasure = std::max(firstMeasure, result.systems.back()->bars.back().measure + 1);
    for (EngravedSystemPtr& system : readSvgPage(svg, links, firstMeasure, monitor))
        result.systems.push_back(std::move(system));
}

/// Leaves only the systems that the rest of the score cannot change.
void keepSettled(std::vector<EngravedSystemPtr>& systems, std::size_t settledMeasures) {
    if (!systems.empty())
        systems.pop_back();
    while (!systems.empty() && systems.back()->bars.back().measure >= settledMeasures)
        systems.pop_back();
}

} // namespace

EngravingPtr engrave(engraving::Engraver& engraver, const formats::ScoreFile& score, std::optional<int> systemWidth,
                     const importing::ResultCache& cache, const Monitor& monitor,
                     const std::function<void(EngravingPtr)>& showSoFar) {
    const engraving::PreparedScore prepared = engraving::prepare(score, systemWidth);
    const ScoreLinks links(score);
    Engraving result{prepared.title, prepared.composer, systemWidth, {}, false};
    std::size_t shown = 0;
    const auto show = [&](const Engraving& soFar) {
        if (showSoFar && soFar.systems.size() > shown) {
            shown = soFar.systems.size();
            showSoFar(std::make_shared<const Engraving>(soFar));
        }
    };
    const auto isLast = [&](const EngravedSystem& system) {
        return !systemWidth || system.bars.back().measure + 1 >= score.notation.size();
    };

    for (const engraving::ScoreSection& section : prepared.sections) {
        OrderedPages pages(engraver, {score.encoding, section.text, systemWidth}, cache);
        if (showSoFar && prepared.opening && section.firstMeasure == 0 && !pages.areCached()) {
            Engraving opening = result;
            engraver.engrave({score.encoding, prepared.opening->text, systemWidth}, monitor,
                             [&](const QByteArray& svg) { appendSystems(opening, svg, links, 0, monitor); });
            if (systemWidth)
                keepSettled(opening.systems, prepared.opening->settledMeasures);
            show(opening);
        }
        pages.forEach(monitor, [&](const QByteArray& svg) {
            appendSystems(result, svg, links, section.firstMeasure, monitor);
            if (result.systems.empty() || isLast(*result.systems.back()))
                return;
            monitor.report(static_cast<double>(result.systems.back()->bars.back().measure) /
                           static_cast<double>(score.notation.size()));
            show(result);
        });
    }
    if (result.systems.empty())
        throw engraving::EngravingError(Text::tr("This score has no bars to engrave."));
    result.isWhole = true;
    return std::make_shared<const Engraving>(std::move(result));
}

} // namespace agogic::widgets

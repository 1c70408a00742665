#include "core/base/messages/sentences.h"
#include "core/base/messages/text.h"
#include "core/feedback/practice/practice_words.h"
#include "widgets/metrics.h"
#include "widgets/page_file.h"
#include "widgets/practice/practice_map.h"

#include <qcustomplot.h>

#include <algorithm>

namespace agogic::widgets {

void savePracticeMap(const QString& path, const Recording& recording, const feedback::PracticeLog& practice,
                     QSize size) {
    constexpr std::size_t mostTold = 3;
    constexpr int printScale = 2;
    if (practice.attempts.empty())
        throw recording.error(feedback::noAttemptsText(recording).shown());
    QStringList lines{sentencesOf({feedback::overviewText(practice), feedback::untouchedText(practice)}).shown()};
    for (const feedback::PractisedPassage& passage :
         std::span(practice.passages).first(std::min(mostTold, practice.passages.size())))
        lines << Text::tr("%1: %2").arg(feedback::spanText(practice, passage.bars).shown(),
                                        feedback::passageStory(practice, passage).shown());
    const auto paint = [&](QCPPainter& painter, bool /*isVector*/) {
        const Theme theme = Theme::light();
        QRectF box = QRectF({}, size).adjusted(metrics::titleIndent, Page::titleHeight + 4, -metrics::rightMargin, -12);
        painter.setFont(chartFont(13));
        painter.setPen(theme.ink);
        QRectF words;
        painter.drawText(box, Qt::AlignBottom | Qt::TextWordWrap, lines.join(u'\n'), &words);
        box.setBottom(std::max(words.top() - 12, box.center().y()));
        PracticeMap(practice, box, PracticeMap::wholeTimeOf(practice)).paint(painter, theme, {});
    };
    savePages(path, {{size, recording.title, Text::tr("Practice"), paint}}, printScale);
}

} // namespace agogic::widgets

#include "app/handout/web_progress.h"

#include "core/feedback/lessons/passages.h"
#include "core/feedback/lessons/progress_words.h"
#include "widgets/print/phone_lines.h"
#include "widgets/print/progress_figure.h"

#include <array>

namespace agogic::app {
namespace {

WebPage::Excerpt excerptOf(const feedback::TakePassage& passage) {
    return {std::make_shared<const versions::PlaybackSequence>(versions::sequenceOf(*passage.take->recording, {})),
            passage.seconds};
}

Html thenAndNowButton(WebPage& page, const std::vector<feedback::TakePassage>& passages) {
    if (passages.empty())
        return {};
    return page.addButtons({{Text::tr("Then and now"), {excerptOf(passages.front()), excerptOf(passages.back())}}});
}

Html measuresTable(const feedback::TakeHistory& history) {
    Html rows;
    for (const char* cell = "th"; const QStringList& row : feedback::measureRows(history)) {
        Html cells;
        for (const QString& text : row)
            cells += tag(cell, text);
        rows += tag("tr", cells);
        cell = "td";
    }
    return tag("table", rows);
}

Html progressFigure(WebPage& page, const feedback::TakeHistory& history) {
    const QSizeF size(widgets::PhoneLines::width, widgets::progressFigureHeight);
    return page.picture(page.addPicture(size, [&](QPainter& painter) {
        widgets::paintProgressFigure(painter, {{}, size}, history, widgets::Theme::light());
    }));
}

Html markedHeading(const QString& text, const Message& mark, const QString& styleClass) {
    return tag("h3",
               tag("span", {{"class", "place"}}, text) + tag("span", {{"class", "mark " + styleClass}}, mark.shown()));
}

} // namespace

void appendAssignments(WebPage& page, std::span<const feedback::Assignment> assignments,
                       const analysis::AnalysisPtr& take) {
    static constexpr std::array styleClasses{"done", "better", "not-yet", "unjudged", "better"};
    page.append(tag("h2", feedback::assignmentsHeading(assignments)));
    for (const feedback::Assignment& each : assignments)
        page.append(tag("article", {{"class", "assignment"}},
                        markedHeading(each.place.shown(), feedback::outcomeText(each.outcome),
                                      styleClasses[static_cast<std::size_t>(each.outcome)]) +
                            paragraph("words", each.text.shown()) + paragraph("aside", each.evidence.shown()) +
                            thenAndNowButton(page, feedback::thenAndNow(each.origin, each.originBeats, take))));
    page.append(paragraph("aside", feedback::assignmentsCaveat()));
}

void appendProgress(WebPage& page, const feedback::TakeHistory& history) {
    // In the order of the trends.
    static constexpr std::array styleClasses{"done", "better", "unjudged", "not-yet", "not-yet", "unjudged"};
    page.append(progressFigure(page, history) + measuresTable(history));
    const std::vector<feedback::TroubleSpot> spots = feedback::mainSpots(history);
    if (!spots.empty())
        page.append(tag("h2", Text::tr("Trouble spots")));
    for (const feedback::TroubleSpot& spot : spots)
        page.append(tag("article", {{"class", "spot"}},
                        markedHeading(feedback::spotTitle(history, spot), feedback::trendText(spot.trend),
                                      styleClasses[static_cast<std::size_t>(spot.trend)]) +
                            paragraph("aside", feedback::spotNote(history, spot)) +
                            paragraph("aside", feedback::spotCourse(spot)) +
                            thenAndNowButton(page, feedback::thenAndNow(history, spot))));
}

void saveWebSummary(const QString& path, const QString& title, std::span<const feedback::TakeHistory> pieces,
                    const Monitor& monitor) {
    WebPage page(title);
    page.append(tag("h1", title));
    for (const feedback::TakeHistory& history : pieces) {
        page.append(tag("h2", feedback::pieceTitle(history)));
        for (const QString& sentence : feedback::termSummary(history))
            page.append(paragraph("words", sentence));
        const analysis::AnalysisPtr& first = history.takes.front();
        const std::vector<feedback::TakePassage> openings =
            feedback::thenAndNow(first, first->recording->knownTimeline().span(), history.takes.back());
        if (!openings.empty())
            page.append(page.addButtons({{Text::tr("The first take"), {excerptOf(openings.front())}},
                                         {Text::tr("The latest take"), {excerptOf(openings.back())}}}));
        appendProgress(page, history);
    }
    page.save(path, monitor);
}

} // namespace agogic::app

#include "core/import/lessons.h"

#include "core/base/messages/number_text.h"
#include "core/base/parallel.h"
#include "core/import/takes.h"
#include "core/music/excerpt.h"

namespace agogic::importing {
namespace {

bool mayBeLesson(const Draft& draft) {
    return draft.take == draft.source && !draft.recording.standsIn && !draft.recording.timeline;
}

struct Search {
    const Draft* draft = nullptr;
    const Reference* score = nullptr;
    std::shared_ptr<const Alignment> found;
};

std::vector<Search> searchesOf(const std::vector<Draft>& drafts, std::span<const Reference> scores) {
    std::vector<Search> searches;
    for (const Draft& draft : drafts) {
        if (!mayBeLesson(draft) || draft.take->corrections.ignoresScores)
            continue;
        for (const Reference& score : scores) {
            if (score.source != draft.take && score.isMeantAsScore() &&
                (draft.take->isNew || score.source->isNew || score.source->scoreId == draft.entry->score))
                searches.push_back({&draft, &score, nullptr});
        }
    }
    return searches;
}

/// `found` are one file's, with the score that its take is linked to first, and then those that match most notes.
void addTakes(Document& document, FileId file, std::span<const Search> found) {
    if (std::ranges::any_of(found, [](const Search& search) { return search.found->excerpt.empty(); }))
        return;
    for (const Search& search : found) {
        const Excerpt& excerpt = search.found->excerpt;
        const auto same = std::ranges::find_if(document.takes, [&](const Take& take) {
            return take.file == file && overlapMostly(take.excerpt, excerpt);
        });
        if (same == document.takes.end())
            document.takes.push_back({.id = TakeId::create(), .file = file, .excerpt = excerpt});
        else if (same->excerpt.empty())
            same->excerpt = excerpt;
    }
}

void addDraftsOfTakes(Draft whole, Document& document, std::vector<Draft>& drafts) {
    std::vector<Take*> takes;
    for (Take& take : document.takes) {
        if (take.id == whole.recording.id ||
            (mayBeLesson(whole) && take.file == whole.take->id && !take.excerpt.empty()))
            takes.push_back(&take);
    }
    std::ranges::stable_sort(
        takes, {}, [](const Take* take) { return take->excerpt.empty() ? Seconds() : take->excerpt.front().from; });
    whole.sharesFile = takes.size() > 1;
    // Each keeps its own notes later, so the whole file's need not be copied.
    if (whole.sharesFile)
        whole.recording.performance = Performance{};
    for (Take* take : takes)
        identify(drafts.emplace_back(whole), *take, document);
}

} // namespace

void splitLessons(Document& document, std::vector<Draft>& drafts, std::span<const Reference> scores,
                  ResultsByFile& results, unsigned threads, const Monitor& monitor) {
    std::vector<Search> searches = searchesOf(drafts, scores);
    forEachInParallel(searches.size(), threads, monitor, [&](std::size_t index, const Monitor& own) {
        Search& search = searches[index];
        search.found = results.at(search.draft->take->id).attempt(*search.score, own).alignment;
    });
    std::erase_if(searches, [](const Search& search) { return !search.found; });
    std::ranges::stable_sort(searches, std::greater(), [](const Search& search) {
        return std::tuple(search.draft, search.score->source->scoreId == search.draft->entry->score,
                          search.found->count(NoteLabel::Matched));
    });
    for (auto first = searches.begin(); first != searches.end();) {
        const auto end =
            std::find_if(first, searches.end(), [&](const Search& each) { return each.draft != first->draft; });
        addTakes(document, first->draft->take->id, {first, end});
        first = end;
    }
    for (Draft& draft : std::exchange(drafts, {}))
        addDraftsOfTakes(std::move(draft), document, drafts);
}

void titleExcerpts(std::vector<Draft>& drafts) {
    for (Draft& draft : drafts) {
        if (Recording& recording = draft.recording; draft.sharesFile && !recording.excerpt.empty())
            recording.title = Text::tr("%1, from %2", "a title and a time")
                                  .arg(recording.title, clockText(recording.excerpt.front().from));
    }
}

} // namespace agogic::importing

#include "core/import/assembly.h"

#include "core/base/parallel.h"
#include "core/formats/files/native_path.h"
#include "core/import/cache/cached.h"
#include "core/import/companions.h"
#include "core/import/imported_marks.h"
#include "core/import/lessons.h"
#include "core/import/placement.h"
#include "core/import/reference.h"
#include "core/import/sound_drafts.h"
#include "core/import/takes.h"

namespace agogic::importing {
namespace {

/// Hashing an hour of sound takes seconds, so a file whose length and time are known is not hashed again.
formats::FileDigest digestOfSound(const Source& source, const ResultCache& disk, const Monitor& monitor) {
    const formats::SoundFile& file = *source.sound();
    if (source.savedDigest && source.savedDigest->bytes == file.bytes && source.savedDigest->modified == file.modified)
        return *source.savedDigest;
    const QByteArray key = "digest" + packed(QFileInfo(file.path).absoluteFilePath().toUtf8(), file.bytes,
                                             file.modified.toMSecsSinceEpoch());
    return {cached(disk, key, [&] { return formats::digestOfFile(file.path, monitor).sha256; }), file.bytes,
            file.modified};
}

/// Only the files that a project links to, and the sound whose results are to be cached.
void digestFiles(std::span<Source> sources, const OpeningOptions& options, const Monitor& monitor) {
    std::vector<Source*> wanted;
    for (Source& source : sources) {
        if (!source.digest && source.content &&
            (source.savedDigest || (source.sound() != nullptr && options.disk.isOn())))
            wanted.push_back(&source);
    }
    forEachInParallel(wanted.size(), options.threads, monitor, [&](std::size_t index, const Monitor& own) {
        Source& source = *wanted[index];
        if (source.sound() == nullptr)
            source.digest = {formats::sha256Of(source.bytes), source.bytes.size(), {}};
        else if (QFileInfo(source.path).isReadable())
            source.digest = digestOfSound(source, options.disk, own);
    });
}

/// A new score takes over the pins that wait under its name, and shares those of an older edition of itself.
void handOverPins(std::span<Source> sources) {
    for (Source& pinned : sources) {
        std::map<QString, TimingPins>& pins = pinned.corrections.pins;
        if (pins.empty())
            continue;
        const std::map<QString, TimingPins> before = pins;
        for (const Source& score : sources) {
            if (const auto waiting = before.find(waitingPinKeyOf(score.path));
                waiting != before.end() && score.isNew && &score != &pinned) {
                pins.insert({pinKeyOf(score.scoreId), waiting->second});
                pins.erase(waiting->first);
            }
            for (const Source& older : sources) {
                if (const auto own = before.find(pinKeyOf(older.scoreId));
                    own != before.end() && isNewerEdition(score, older))
                    pins.insert({pinKeyOf(score.scoreId), own->second});
            }
        }
    }
}

void warnOfChangedFiles(const Document& document, Recording& recording) {
    for (const Source& source : document.sources) {
        if (source.hasChanged() && recording.isMadeFrom(source.id))
            recording.warnings << Message::tr("%1 has changed since the project was saved, so corrections and comments "
                                              "may no longer be in their places.")
                                      .arg(QFileInfo(source.path).fileName());
    }
}

} // namespace

void assemble(Collection& collection, const OpeningOptions& options, const Monitor& monitor) {
    constexpr double listeningShare = 0.85;
    std::erase_if(collection.cache, [&](const auto& each) {
        return std::ranges::count(collection.sources, each.first, &Source::content) == 0;
    });
    for (const Source& source : collection.sources) {
        if (source.sound() != nullptr)
            collection.cache[source.content].disk = options.disk;
    }
    digestFiles(collection.sources, options, monitor.withListener({}));
    handOverPins(collection.sources);

    std::vector<Skipped> skipped;
    std::vector<Draft> drafts = draftsOf(collection.sources, skipped, monitor);
    listenToDrafts(drafts, collection.cache, skipped, options.threads, monitor.forPart(0, listeningShare));
    pairTakesWithBeats(collection, drafts, skipped);
    skipSilence(drafts, skipped);
    identifyTakes(collection, drafts);
    placeTakes(collection, drafts, collection.cache, options.threads, monitor.forPart(listeningShare, 1));
    explainWhatHasNoMusic(drafts);
    lendScores(collection.sources, drafts, skipped, options.threads, monitor.withListener({}));
    measureLoudness(drafts);
    attachLoudness(collection.sources, drafts, skipped);
    annotateDrafts(collection, drafts);
    attachMarks(collection.sources, drafts, skipped);
    titleExcerpts(drafts);
    makeNamesDistinct(drafts);
    for (Draft& draft : drafts) {
        draft.isRelinked = draft.isRelinked || draft.source->isNew || collection.at(draft.recording.file).isNew;
        warnOfChangedFiles(collection, draft.recording);
    }
    groupIntoPieces(collection, drafts, options.inDoubt);

    const bool lacksChosenScore = std::ranges::any_of(drafts, [&](const Draft& draft) {
        return draft.chosenScore != collection.at(draft.recording.piece).chosenScore;
    });
    // A MIDI file that turned out to be a score is no take.
    std::erase_if(collection.takes,
                  [](const Take& take) { return !take.piece && take.annotations == Annotations{} && !take.performer; });
    collection.prune();
    for (Source& source : collection.sources)
        source.isNew = source.isNew && !source.content;
    // A new take has joined a piece whose score the user has chosen, and must be aligned to that.
    if (lacksChosenScore) {
        assemble(collection, options, monitor);
        return;
    }
    std::ranges::copy(skipped, std::back_inserter(collection.skipped));
    for (Draft& draft : drafts) {
        draft.recording.form = collection.at(draft.recording.piece).form;
        collection.recordings.push_back(std::make_shared<const Recording>(std::move(draft.recording)));
    }
}

} // namespace agogic::importing

#include "core/formats/midi/midi_reader.h"

#include "core/base/interpolation.h"
#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/base/messages/number_text.h"
#include "core/formats/midi/layered_keys.h"
#include "core/formats/midi/midi_events.h"
#include "core/music/growing_performance.h"

#include <array>
#include <deque>
#include <map>

namespace agogic::formats {
namespace {

bool isKeyDown(MidiMessage message) {
    return message.kind() == MidiMessage::NoteOn && message.second > 0;
}

bool isOfKey(MidiMessage message) {
    return message.kind() == MidiMessage::NoteOn || message.kind() == MidiMessage::NoteOff;
}

/// A track that is named as a click, and a channel that is set to a woodblock or a drum, join the drums, unless that
/// would leave no music. Gives whether there were any.
bool moveClicksToDrums(TickEvents& events) {
    constexpr std::uint8_t firstPercussion = 115;
    constexpr std::uint8_t lastPercussion = 119;
    std::array<bool, 16> isPercussion{};
    std::vector<MidiMessage*> clicks;
    bool hasMusic = false;
    for (auto& [timed, track] : events.messagesAndTracks) {
        MidiMessage& message = timed.message;
        if (message.kind() == MidiMessage::Program)
            isPercussion[message.channel()] = message.first >= firstPercussion && message.first <= lastPercussion;
        if (!isOfKey(message) || message.channel() == MidiMessage::drumChannel)
            continue;
        if (isPercussion[message.channel()] || events.clickTracks.contains(track))
            clicks.push_back(&message);
        else
            hasMusic = true;
    }
    for (MidiMessage* click : hasMusic ? clicks : std::vector<MidiMessage*>())
        *click = MidiMessage::make(click->kind(), MidiMessage::drumChannel, click->first, click->second);
    return hasMusic && !clicks.empty();
}

/// By channel and pitch: the notes that have not ended, oldest first.
using HeldKeys = std::map<std::pair<int, int>, std::deque<std::size_t>>;

/// A note that starts at this very tick stays, since the order of one tick's events across tracks means nothing.
void releaseChannel(int channel, double tick, HeldKeys& held, std::vector<std::pair<Note, std::uint16_t>>& notes) {
    for (auto key = held.lower_bound({channel, 0}); key != held.end() && key->first.first == channel;) {
        std::deque<std::size_t>& sounding = key->second;
        for (; !sounding.empty() && notes[sounding.front()].first.start < tick; sounding.pop_front())
            notes[sounding.front()].first.end = tick;
        key = sounding.empty() ? held.erase(key) : std::next(key);
    }
}

/// A key struck again while held gives two notes, released in the order struck. But where a key lacks releases, that
/// would hand each to the note before, so there a stroke ends the last. One that nothing ends lasts to the end.
Score pairNotes(const TickEvents& events, std::vector<std::uint16_t>& tracks) {
    const auto keyOf = [](MidiMessage message) { return std::pair<int, int>(message.channel(), message.first); };
    std::map<std::pair<int, int>, int> unreleased;
    for (const auto& [timed, track] : events.messagesAndTracks) {
        if (isOfKey(timed.message))
            unreleased[keyOf(timed.message)] += isKeyDown(timed.message) ? 1 : -1;
    }
    Score score;
    std::vector<std::pair<Note, std::uint16_t>> notes;
    HeldKeys held;
    for (const auto& [timed, track] : events.messagesAndTracks) {
        const auto& [tick, message] = timed;
        if (releasesAllKeys(message))
            releaseChannel(message.channel(), tick, held, notes);
        if (!isOfKey(message)) {
            score.controls.push_back({tick, message});
            continue;
        }
        std::deque<std::size_t>& sounding = held[keyOf(message)];
        if (!sounding.empty() && (!isKeyDown(message) || unreleased[keyOf(message)] > 0)) {
            notes[sounding.front()].first.end = tick;
            notes[sounding.front()].first.releaseVelocity = isKeyDown(message) ? 0 : message.second;
            sounding.pop_front();
        }
        if (isKeyDown(message)) {
            sounding.push_back(notes.size());
            notes.push_back({{tick, events.lastTick, message.first, message.second, message.channel()}, track});
        }
    }
    std::ranges::stable_sort(notes, {}, [](const auto& each) { return std::pair(each.first.start, each.first.pitch); });
    for (const auto& [note, track] : notes) {
        score.notes.push_back(note);
        tracks.push_back(track);
    }
    return score;
}

void buildTempoMap(const TickEvents& events, double ticksPerQuarter, MidiFile& file) {
    constexpr double defaultMicroseconds = 500000;
    file.mapQuarters = {0};
    file.mapSeconds = {0};
    double microseconds = defaultMicroseconds;
    const auto runTo = [&](double quarters) {
        file.mapSeconds.push_back(file.mapSeconds.back() + (quarters - file.mapQuarters.back()) * microseconds / 1e6);
        file.mapQuarters.push_back(quarters);
    };
    for (const auto& [tick, next] : events.microsecondsPerQuarter) {
        if (tick > 0 && next != microseconds)
            runTo(tick / ticksPerQuarter);
        microseconds = next;
    }
    runTo(std::max(file.mapQuarters.back(), events.lastTick / ticksPerQuarter) + 1);
}

double smpteTicksPerSecond(std::uint32_t division) {
    const std::uint32_t frames = 256 - (division >> 8);
    return (frames == 29 ? 30000.0 / 1001 : frames) * (division & 0xFFU);
}

/// A flawed file that has no notes left is refused.
void reportFlaws(const TickEvents& events, double ticksPerQuarter, MidiFile& file) {
    if (file.score.notes.empty() && (events.isCutShort || events.flawTick))
        throw FileError(file.path, events.isCutShort ? Text::tr("the MIDI file is cut short. Copy or save it again.")
                                                     : Text::tr("the MIDI data is damaged."));
    if (events.isCutShort)
        file.warnings << Message::tr("The MIDI file is cut short, so notes may be missing.");
    if (events.flawTick)
        file.warnings << Message::tr("The MIDI data has a flaw at %1. The rest was read.")
                             .arg(clockText(
                                 readPolyline(file.mapQuarters, file.mapSeconds, *events.flawTick / ticksPerQuarter)));
}

} // namespace

bool looksLikeMidi(const QByteArray& bytes) {
    // A Macintosh may have put 128 bytes of its own first.
    return bytes.startsWith("MThd") || bytes.mid(128, 5) == QByteArray("MThd", 5) ||
           (bytes.startsWith("RIFF") && bytes.mid(8, 4) == "RMID");
}

MidiFile readMidi(const QString& path, const QByteArray& bytes) {
    TickEvents events = readTickEvents(path, bytes);
    MidiFile file;
    file.path = path;
    file.type = events.type;
    const std::uint32_t division = events.division;

    checkLimit(path, Limit::Notes, std::ranges::count_if(events.messagesAndTracks, [](const auto& each) {
                   return isKeyDown(each.first.message);
               }));
    std::ranges::stable_sort(events.messagesAndTracks, {}, [](const auto& each) { return each.first.time; });
    if (moveClicksToDrums(events))
        file.warnings << Message::tr("A click track is played, but left out of the analysis.");

    // SMPTE ticks are absolute; calling half a second a quarter lets the default tempo convert them.
    const bool smpte = division >= 0x8000;
    const double ticksPerQuarter = smpte ? smpteTicksPerSecond(division) / 2 : division;
    if (ticksPerQuarter <= 0)
        throw FileError(path, Text::tr("the MIDI data is damaged."));
    if (smpte)
        events.microsecondsPerQuarter.clear();
    file.ticksPerQuarter = smpte ? 0 : static_cast<int>(division);
    buildTempoMap(events, ticksPerQuarter, file);
    for (const auto& [tick, meter] : events.meters) {
        if (file.meters.empty() || file.meters.back().meter != meter || file.meters.size() == 1)
            file.meters.push_back({tick / ticksPerQuarter, meter});
    }
    for (const auto& [tick, text] : events.markers)
        file.markers.emplace_back(readPolyline(file.mapQuarters, file.mapSeconds, tick / ticksPerQuarter), text);
    file.score =
        pairNotes(events, file.tracks).retimed<InQuarters>([&](double tick) { return tick / ticksPerQuarter; });
    file.performance = file.score.retimed<InSeconds>(
        [&](double quarters) { return readPolyline(file.mapQuarters, file.mapSeconds, quarters); });

    constexpr double mostHours = 24;
    constexpr double mostQuarters = 1e6;
    if (file.performance.end() > mostHours * 3600 || file.score.end() > mostQuarters)
        throw FileError(path, Text::tr("it lasts longer than %1 hours, so its timing must be damaged.").arg(mostHours));
    reportFlaws(events, ticksPerQuarter, file);
    mergeLayeredKeys(file);
    return file;
}

} // namespace agogic::formats

#pragma once

#include "core/formats/scores/mei/mei_events.h"

#include <span>

namespace agogic::formats {

/// The quarter notes of a `dur` such as "8" or "breve", or 0 if it is none.
[[nodiscard]] double meiQuarters(std::string_view duration, int dots = 0);

/// Voices are numbered as in MusicXML for the piano: from 1, from 5 and so on. Further layers come after them all.
[[nodiscard]] int meiVoiceOf(int staff, int layer);

/// Places what the layers hold in time, measure by measure.
class MeiLayers {
public:
    MeiLayers(const XmlFile& origin, pugi::xml_node music, MeiStaves& staves, std::vector<MeiEvent>& events);

    /// Adds the measure's events, and gives its length, which is 0 if it has only whole-bar rests. Throws `FileError`.
    [[nodiscard]] double read(pugi::xml_node measure, std::size_t index);

private:
    /// What the elements around an event do to it.
    struct Context {
        double scale = 1;
        bool isGrace = false;
        bool isInTuplet = false;
        int looseTuplet = 0;
    };
    struct TupletSpan {
        std::string_view endId;
        double scale = 1;
        int looseTuplet = 0;
    };
    struct Layer {
        MeiStaff* staff = nullptr;
        std::size_t measure = 0;
        int voice = 1;
        std::vector<MeiEvent> events;
        /// Each with the number of events before it.
        std::vector<std::pair<std::size_t, KeySignature>> keys;
        double leastLength = 0;
    };
    /// What a voice carries from one measure to the next.
    struct Voice {
        std::string_view duration = "4";
        std::vector<TupletSpan> spans;
        /// By measure: the first of its events, and their number.
        std::map<std::size_t, std::pair<std::size_t, std::size_t>> measures;
        /// A repeat of several measures goes on until then, that far back.
        std::size_t repeatsUntil = 0;
        std::size_t repeatDistance = 0;
    };

    /// Within a measure, by staff and position.
    using KeyChanges = std::map<std::pair<int, double>, KeySignature>;

    void readStaff(pugi::xml_node staff, std::string_view name, std::size_t measure, std::vector<Layer>& layers);
    void readChildren(pugi::xml_node parent, Context context, Layer& layer);
    void readTuplet(pugi::xml_node tuplet, Context context, Layer& layer);
    void readEvent(pugi::xml_node node, Context context, Layer& layer);
    [[nodiscard]] double writtenLength(pugi::xml_node node, Layer& layer);
    void followSpans(pugi::xml_node node, Context& context, Layer& layer);
    void readShorthand(pugi::xml_node node, Layer& layer);
    [[nodiscard]] std::span<const MeiEvent> earlier(const Layer& layer, std::size_t distance);
    void repeat(std::span<const MeiEvent> events, Layer& layer);
    void repeatLast(double quarters, Layer& layer);
    void scaleMarkedTuplets(Layer& layer);
    void addHeads(MeiEvent& event, const MeiStaff& staff, const KeySignature& key);
    void add(MeiEvent event, Layer& layer);
    void keep(Layer& layer, const KeyChanges& keys);
    [[nodiscard]] static KeySignature keyAt(const KeyChanges& keys, const MeiStaff& staff, double position);

    const XmlFile& origin_;
    MeiStaves& staves_;
    std::vector<MeiEvent>& events_;
    /// By the id of their first note.
    std::multimap<std::string_view, pugi::xml_node> tupletSpans_;
    /// The measure that each id is in, for those at which a span ends.
    std::map<std::string_view, pugi::xml_node> spanEnds_;
    std::map<int, Voice> voices_;
    int looseTuplets_ = 0;
    qint64 eventCount_ = 0;
    qint64 headCount_ = 0;
};

} // namespace agogic::formats

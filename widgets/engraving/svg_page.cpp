#include "widgets/engraving/svg_page.h"

#include "core/base/messages/text.h"
#include "core/engraving/prepared_score.h"
#include "core/engraving/xml_editing.h"
#include "widgets/engraving/svg_geometry.h"
#include "widgets/engraving/svg_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>
#include <utility>

namespace agogic::widgets {
namespace {

using engraving::isAmong;
using ShapeKind = EngravedShape::Kind;

/// The SVG's units in a staff space, with the options that the helper sets.
constexpr double unitsPerSpace = 180;

/// The first of its classes, which is the name of its element in MEI.
std::string_view classOf(pugi::xml_node node) {
    const std::string_view classes = node.attribute("class").value();
    return classes.substr(0, classes.find(' '));
}

double numberAt(pugi::xml_node node, const char* attribute) {
    return svgNumber(node.attribute(attribute).value());
}

double widthOf(pugi::xml_node page) {
    const std::vector<double> box = svgNumbers(page.child("svg").attribute("viewBox").value());
    return box.size() == 4 ? box[2] / unitsPerSpace : std::numeric_limits<double>::max();
}

/// Empty if it is not an element that draws one.
QPainterPath outlineOf(pugi::xml_node node) {
    const std::string_view name = node.name();
    if (name == "path")
        return svgPath(node.attribute("d").value());
    if (name == "polygon" || name == "polyline")
        return svgPath(std::string("M") + node.attribute("points").value() + (name == "polygon" ? "Z" : ""));
    QPainterPath path;
    if (name == "ellipse") {
        path.addEllipse(QPointF(numberAt(node, "cx"), numberAt(node, "cy")), numberAt(node, "rx"),
                        numberAt(node, "ry"));
    } else if (name == "rect") {
        const QRectF box(numberAt(node, "x"), numberAt(node, "y"), numberAt(node, "width"), numberAt(node, "height"));
        path.addRoundedRect(box, numberAt(node, "rx"), numberAt(node, "rx"));
    }
    return path;
}

std::optional<int> printedStep(pugi::xml_node note) {
    const std::string_view name = note.attribute("data-pname").value();
    const std::size_t letter = std::string_view("cdefgab").find(name);
    const int octave = note.attribute("data-oct").as_int(-1);
    if (name.size() != 1 || letter == std::string_view::npos || octave < 0 || octave > 9)
        return std::nullopt;
    return 7 * octave + static_cast<int>(letter);
}

EngravedSignature::Kind clefOf(std::string_view code) {
    using enum EngravedSignature::Kind;
    if ((code >= "E050" && code < "E05C") || code == "E07A")
        return GClef;
    if ((code >= "E05C" && code < "E062") || code == "E07B")
        return CClef;
    return (code >= "E062" && code < "E069") || code == "E07C" ? FClef : OtherClef;
}

/// What an element takes from those around it.
struct SvgContext {
    QTransform toSpaces;
    SvgTextStyle style;
    /// The class of the nearest group that has one.
    std::string_view group;
    /// The number of the staff that it is drawn on.
    int staff = 0;
    std::optional<std::size_t> note;
    int depth = 0;
};

class PageReader {
public:
    PageReader(pugi::xml_node page, const ScoreLinks& links, std::size_t firstMeasure, const Monitor& monitor)
        : links_(links), monitor_(monitor), page_{musicFontOf(page), widthOf(page)}, nextMeasure_(firstMeasure) {
        for (const pugi::xml_node glyph : page.child("defs").children()) {
            QPainterPath& outline = outlines_[glyph.attribute("id").value()];
            outline.setFillRule(Qt::WindingFill);
            for (const pugi::xml_node part : glyph.children())
                outline.addPath(svgTransform(part.attribute("transform").value()).map(outlineOf(part)));
        }
        read(page.child("svg"), {.toSpaces = QTransform::fromScale(1 / unitsPerSpace, 1 / unitsPerSpace)});
    }

    [[nodiscard]] std::vector<EngravedSystemPtr> takeSystems() { return std::move(systems_); }

private:
    void read(pugi::xml_node node, SvgContext context) {
        constexpr int deepest = 64;
        if (++context.depth > deepest || isAmong(node.attribute("visibility").value(), {"hidden"}))
            return;
        if (const pugi::xml_attribute transform = node.attribute("transform"); !transform.empty())
            context.toSpaces = svgTransform(transform.value()) * context.toSpaces;
        const std::string_view name = node.name();
        if (name == "g" || name == "svg" || name == "a")
            readGroup(node, context);
        else if (name == "use")
            addGlyph(node, context);
        else if (name == "text")
            addSvgText(node, context.style, context.toSpaces, page_, system_);
        else
            addOutline(node, context);
    }

    void readGroup(pugi::xml_node node, SvgContext& context) {
        const std::string_view kind = classOf(node);
        if (!kind.empty())
            context.group = kind;
        // This is Verovio's style sheet.
        context.style.isBold = context.style.isBold || isAmong(kind, {"ending", "fing", "reh", "tempo"});
        context.style.isItalic = context.style.isItalic || isAmong(kind, {"dir", "dynam", "mNum"});
        context.style = context.style.within(node);
        context.staff = node.attribute(kind == "staff" ? "data-n" : "data-staff").as_int(context.staff);
        opensKey_ = opensKey_ || kind == "keySig";
        if (kind == "system")
            beginSystem();
        else if (kind == "measure")
            beginBar(node);
        else if (kind == "note")
            beginNote(node, context);
        else if (kind == "mNum" && !renumber(node))
            return;
        else if (isAmong(kind, {"artic", "verse", "syl"}))
            context.note.reset();
        for (const pugi::xml_node child : node.children())
            read(child, context);
        if (kind == "system")
            endSystem();
        else if (kind == "note")
            endNote();
    }

    void beginSystem() {
        system_ = {};
        staves_.clear();
        music_ = {};
    }

    void beginBar(pugi::xml_node node) {
        monitor_.throwIfCancelled();
        std::optional<std::size_t> measure = engraving::measureOfId(node.attribute("id").value());
        if (!measure) {
            const auto linkOf = [&](pugi::xml_node each) { return links_.noteOf(each.attribute("id").value()); };
            if (const auto note = linkOf(node.find_node([&](pugi::xml_node each) { return linkOf(each).has_value(); })))
                measure = note->measure;
        }
        const std::size_t last = std::max<std::size_t>(links_.notation().size(), 1) - 1;
        system_.bars.push_back({.measure = std::min(measure.value_or(nextMeasure_), last)});
        nextMeasure_ = system_.bars.back().measure + 1;
    }

    /// False if no number should be shown.
    [[nodiscard]] bool renumber(pugi::xml_node node) const {
        const pugi::xml_node digits = node.find_node([](auto each) { return each.type() == pugi::node_pcdata; });
        if (system_.bars.empty() || links_.notation().empty())
            return false;
        const int number = links_.notation()[system_.bars.back().measure].number;
        return number > 1 && pugi::xml_node(digits).set_value(std::to_string(number).c_str());
    }

    void beginNote(pugi::xml_node node, SvgContext& context) {
        context.note = system_.notes.size();
        // Until the system ends, `staff` holds the staff's number.
        system_.notes.push_back({.written = links_.noteOf(node.attribute("id").value()),
                                 .staff = static_cast<std::size_t>(std::max(context.staff, 0)),
                                 .step = printedStep(node)});
        firstShapeOfNote_ = system_.shapes.size();
    }

    /// One with no head is not drawn as a note.
    void endNote() {
        if (system_.notes.empty() || !system_.notes.back().head.isNull())
            return;
        system_.notes.pop_back();
        for (std::size_t index = firstShapeOfNote_; index < system_.shapes.size(); ++index)
            system_.shapes[index].note.reset();
    }

    void addGlyph(pugi::xml_node node, const SvgContext& context) {
        std::string_view id = node.attribute("href").value();
        id.remove_prefix(id.starts_with('#') ? 1 : 0);
        const QTransform& place = context.toSpaces;
        const auto [entry, isNew] = glyphs_.try_emplace({id, {place.m11(), place.m12(), place.m21(), place.m22()}});
        auto& [path, box] = entry->second;
        if (isNew) {
            path = QTransform(place.m11(), place.m12(), place.m21(), place.m22(), 0, 0).map(outlines_[id]);
            box = path.boundingRect();
        }
        const QPointF origin = place.map(QPointF(numberAt(node, "x"), numberAt(node, "y")));
        const ShapeKind kind = context.group == "notehead" ? ShapeKind::Notehead : ShapeKind::Glyph;
        if (path.isEmpty())
            return;
        addSignature(id.substr(0, 4), context);
        add({kind, path, origin, box.translated(origin)}, context);
    }

    /// `code` is that of the next shape's glyph in SMuFL. Until the system ends, `staff` holds the staff's number.
    void addSignature(std::string_view code, const SvgContext& context) {
        const auto staff = static_cast<std::size_t>(std::max(context.staff, 0));
        if (context.group == "clef") {
            system_.signatures.push_back({clefOf(code), staff, system_.shapes.size()});
        } else if (isAmong(context.group, {"keySig", "keyAccid"})) {
            if (system_.signatures.empty() || std::exchange(opensKey_, false))
                system_.signatures.push_back({EngravedSignature::Kind::Key, staff, system_.shapes.size()});
            system_.signatures.back().sharps += (code == "E262" ? 1 : 0) - (code == "E260" ? 1 : 0);
        }
    }

    void addOutline(pugi::xml_node node, const SvgContext& context) {
        EngravedShape shape{.path = context.toSpaces.map(outlineOf(node))};
        if (shape.path.isEmpty())
            return;
        const double width = numberAt(node, "stroke-width");
        shape.strokeWidth = std::max(0.0, width) / unitsPerSpace;
        shape.isFilled = shape.path.elementCount() > 2 && !isAmong(node.attribute("fill").value(), {"none"}) &&
                         svgNumber(node.attribute("fill-opacity").value(), 1) > 0;
        const std::string_view cap = node.attribute("stroke-linecap").value();
        shape.cap = cap == "round" ? Qt::RoundCap : cap == "square" ? Qt::SquareCap : Qt::FlatCap;
        for (const double length : svgNumbers(node.attribute("stroke-dasharray").value()))
            shape.dashes.push_back(std::max(length / std::max(width, 1.0), 0.1));
        if (shape.dashes.size() % 2 != 0)
            shape.dashes += QList(shape.dashes);
        const QRectF middle = shape.path.boundingRect();
        const double rim = shape.strokeWidth / 2;
        shape.box = middle.adjusted(-rim, -rim, rim, rim);
        if (isAmong(node.name(), {"ellipse"})) {
            shape.kind = ShapeKind::Glyph;
            shape.origin = middle.center();
            shape.path.translate(-shape.origin);
        } else if (context.group == "staff") {
            shape.kind = ShapeKind::StaffLine;
            addStaffLine(middle, context.staff);
        }
        add(std::move(shape), context);
    }

    void addStaffLine(const QRectF& line, int number) {
        EngravedStaff& staff = staves_.try_emplace(number, EngravedStaff{line.top(), line.top()}).first->second;
        staff = {std::min(staff.top, line.top()), std::max(staff.bottom, line.top())};
        if (!system_.bars.empty()) {
            system_.bars.back().left = line.left();
            system_.bars.back().right = line.right();
        }
    }

    void add(EngravedShape shape, const SvgContext& context) {
        if (context.note && *context.note < system_.notes.size())
            shape.note = context.note;
        // Brackets around a head come after it.
        if (shape.kind == ShapeKind::Notehead && shape.note && system_.notes[*shape.note].head.isNull())
            system_.notes[*shape.note].head = shape.box;
        else if (shape.kind == ShapeKind::Notehead)
            shape.kind = ShapeKind::Glyph;
        if (system_.bars.size() == 1 && isAmong(context.group, {"clef", "keySig", "keyAccid", "meterSig"}))
            signatures_.push_back(shape.box.right());
        else if (isAmong(context.group, {"notehead", "accid", "rest", "mRest", "multiRest"}))
            music_ |= shape.box;
        system_.shapes.push_back(std::move(shape));
    }

    /// A clef may also change within the first bar.
    void skipSignatures(EngravedBar& bar) {
        for (const double right : std::exchange(signatures_, {})) {
            if (right < bar.right && (music_.isNull() || right <= music_.left()))
                bar.left = std::max(bar.left, right);
        }
    }

    void endSystem() {
        if (system_.bars.empty() || staves_.empty())
            return;
        skipSignatures(system_.bars.front());
        const QPointF shift(0, -staves_.begin()->second.top);
        for (const auto& [number, staff] : staves_)
            system_.staves.push_back({staff.top + shift.y(), staff.bottom + shift.y()});
        const auto indexOfStaff = [&](std::size_t number) {
            const auto place = std::distance(staves_.begin(), staves_.lower_bound(static_cast<int>(number)));
            return std::min(static_cast<std::size_t>(place), staves_.size() - 1);
        };
        for (EngravedNote& note : system_.notes) {
            note.head.translate(shift);
            note.staff = indexOfStaff(note.staff);
        }
        for (EngravedSignature& signature : system_.signatures)
            signature.staff = indexOfStaff(signature.staff);
        for (EngravedShape& shape : system_.shapes) {
            if (shape.kind == ShapeKind::Line || shape.kind == ShapeKind::StaffLine)
                shape.path.translate(shift);
            else
                shape.origin += shift;
            shape.box.translate(shift);
            system_.box |= shape.box;
        }
        for (EngravedText& text : system_.texts) {
            text.origin += shift;
            text.box.translate(shift);
            system_.box |= text.box;
        }
        systems_.push_back(std::make_shared<const EngravedSystem>(std::exchange(system_, {})));
    }

    const ScoreLinks& links_;
    const Monitor& monitor_;
    SvgTextPage page_;
    std::map<std::string_view, QPainterPath> outlines_;
    /// Each outline at each size and angle that it is used at, with its box.
    std::map<std::pair<std::string_view, std::array<double, 4>>, std::pair<QPainterPath, QRectF>> glyphs_;
    std::vector<EngravedSystemPtr> systems_;
    std::size_t nextMeasure_;

    EngravedSystem system_;
    /// By number.
    std::map<int, EngravedStaff> staves_;
    /// The right edges of the clefs, keys and time signatures in the first bar.
    std::vector<double> signatures_;
    /// Around the notes and rests.
    QRectF music_;
    std::size_t firstShapeOfNote_ = 0;
    bool opensKey_ = false;
};

} // namespace

ScoreLinks::ScoreLinks(const formats::ScoreFile& score) : notation_(score.notation) {
    for (std::size_t measure = 0; measure < notation_.size(); ++measure) {
        for (std::size_t note = 0; note < notation_[measure].notes.size(); ++note)
            notes_.try_emplace(engraving::noteId(score, measure, note), NoteIndex{measure, note});
    }
    notes_.erase(std::string());
}

std::optional<NoteIndex> ScoreLinks::noteOf(const std::string& id) const {
    const auto found = notes_.find(id);
    return found == notes_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<EngravedSystemPtr> readSvgPage(const QByteArray& svg, const ScoreLinks& links, std::size_t firstMeasure,
                                           const Monitor& monitor) {
    pugi::xml_document document;
    if (!document.load_buffer(svg.constData(), static_cast<std::size_t>(svg.size()),
                              pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8) ||
        document.child("svg").empty())
        throw engraving::EngravingError(Text::tr("The engraver gave an answer that makes no sense."));
    return PageReader(document.child("svg"), links, firstMeasure, monitor).takeSystems();
}

} // namespace agogic::widgets

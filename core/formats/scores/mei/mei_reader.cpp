#include "core/formats/scores/mei/mei_reader.h"

#include "core/base/messages/limits.h"
#include "core/formats/scores/measures.h"
#include "core/formats/scores/mei/mei_controls.h"
#include "core/formats/scores/mei/mei_document.h"
#include "core/formats/scores/mei/mei_layers.h"
#include "core/formats/scores/mei/mei_notes.h"
#include "core/formats/scores/score_completion.h"
#include "core/formats/scores/small_notes.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace agogic::formats {
namespace {

// NOLINTBEGIN(misc-no-recursion): the depth of XML is limited
/// Walks through the movements, sections and measures.
class MeiReader {
public:
    MeiReader(const XmlFile& origin, ScoreFile& file)
        : origin_(origin), file_(file), notation_(file.notation), music_(meiMusicOf(origin)), staves_(origin),
          layers_(origin, music_, staves_, content_.events) {}

    void read() {
        readChildren(music_);
        if (notation_.empty())
            throw FileError(file_.path, Text::tr("this MEI file has no measures. Only common music notation is read."));
        for (double start = 0; Measure & measure : notation_) {
            mendLength(measure);
            content_.measureStarts.push_back(std::exchange(start, start + measure.length));
        }
        applyMeiControls(content_, notation_, forms_);
        writeMeiNotes(origin_, content_, notation_);
        numberMeasures(notation_, forms_, numbers_);
        claimSmallNotes(notation_);
        completeScore(file_, forms_, statedRoutes());
    }

private:
    using Range = std::pair<std::size_t, std::size_t>;

    void readChildren(pugi::xml_node parent) {
        for (const pugi::xml_node node : parent.children()) {
            const std::string_view name = node.name();
            if (name == "measure")
                readMeasure(node);
            else if (name == "scoreDef" || name == "staffDef")
                staves_.define(node);
            else if (name == "mdiv")
                readMovement(node);
            else if (name == "section" || name == "ending" || name == "score")
                readSection(node);
            else if (name == "parts" && parent.child("score").empty())
                readParts(node);
            else if (name == "body" || name == "group" || name == "music")
                readChildren(node);
        }
    }

    void readMovement(pugi::xml_node division) {
        title_ = QString::fromUtf8(division.attribute("label").value()).simplified();
        staves_.startScore(false);
        readChildren(division);
    }

    /// Each part goes through the same measures.
    void readParts(pugi::xml_node parts) {
        const std::size_t first = next_;
        for (const pugi::xml_node part : parts.children("part")) {
            staves_.startScore(std::exchange(next_, first) != first);
            readChildren(part);
        }
        next_ = notation_.size();
    }

    void readSection(pugi::xml_node section) {
        const std::size_t first = next_;
        const bool isNew = first == notation_.size();
        readChildren(section);
        ranges_[section] = {first, next_};
        if (const std::string_view id = attributeOf(section, "xml:id"); !id.empty())
            sections_.try_emplace(id, section);
        if (isNew && !section.child("expansion").empty()) {
            // It takes the place of the lists within it.
            while (!expanded_.empty() && ranges_[expanded_.back()].first >= first)
                expanded_.pop_back();
            expanded_.push_back(section);
        }
        if (isElement(section, "ending"))
            markEnding(section, first);
    }

    void markEnding(pugi::xml_node ending, std::size_t first) {
        std::vector<int> passes = passesOf(QString::fromUtf8(ending.attribute("label").value()));
        if (passes.empty())
            passes = passesOf(QString::fromUtf8(ending.attribute("n").value()));
        if (passes.empty()) {
            const bool followsOne = first > 0 && !notation_[first - 1].signs.endings.empty();
            passes = {followsOne ? std::min(notation_[first - 1].signs.endings.back() + 1, mostPasses) : 1};
        }
        for (std::size_t index = first; index < next_; ++index)
            notation_[index].signs.endings = passes;
    }

    void readBarline(std::string_view style, std::size_t before) {
        FormSigns& form = forms_[before];
        form.startsRepeatAfter = form.startsRepeatAfter || style == "rptstart" || style == "rptboth";
        const bool endsRepeat = style == "rptend" || style == "rptboth";
        if (endsRepeat)
            notation_[before].signs.timesPlayed = form.timesPlayed = 2;
        if (style == "end" || style == "heavy" || style == "dblheavy")
            form.barline = FormSigns::Barline::Final;
        else if (endsRepeat || style == "dbl")
            form.barline = FormSigns::Barline::Double;
    }

    void readMeasure(pugi::xml_node node) {
        const std::size_t index = next_++;
        if (index == notation_.size()) {
            checkLimit(file_.path, Limit::Bars, std::ssize(notation_) + 1);
            notation_.emplace_back();
            forms_.emplace_back().movementTitle = std::exchange(title_, std::nullopt);
            const std::optional<int> label = barNumberOf(node.attribute("label").value());
            numbers_.push_back(label ? label : barNumberOf(node.attribute("n").value()));
        }
        Measure& measure = notation_[index];
        measure.length = std::max(measure.length, layers_.read(node, index));
        measure.meter = staves_.meter();
        measure.isUnmetred = staves_.isUnmetred();
        forms_[index].statesMeter = staves_.takeMeterChange() || forms_[index].statesMeter;
        const std::string_view left = attributeOf(node, "left");
        measure.signs.startsRepeat = measure.signs.startsRepeat || left == "rptstart" || left == "rptboth";
        if (index > 0)
            readBarline(left, index - 1);
        readBarline(attributeOf(node, "right"), index);
        for (const pugi::xml_node child : node.children()) {
            if (!isElement(child, "staff"))
                keepControl(child, index);
        }
    }

    void keepControl(pugi::xml_node node, std::size_t measure) {
        MeiControl control{node, measure};
        for (const std::string_view name : itemsOf(node, "staff")) {
            if (const std::optional<int> rank = staves_.rankOf(name);
                rank && std::ranges::count(control.staves, *rank) == 0)
                control.staves.push_back(*rank);
        }
        content_.controls.push_back(std::move(control));
    }

    /// False if a list names what is no section.
    bool appendRoute(pugi::xml_node section, Route& route, int depth) {
        constexpr int deepest = 16;
        const std::vector<std::string_view> list = itemsOf(section.child("expansion"), "plist");
        checkLimit(file_.path, Limit::Cells, steps_ += 1 + std::ssize(list));
        for (const std::string_view reference : list) {
            const auto found = sections_.find(referredId(reference));
            if (found == sections_.end() || depth == deepest || !appendRoute(found->second, route, depth + 1))
                return false;
        }
        if (!list.empty())
            return true;
        std::size_t index = ranges_[section].first;
        for (const pugi::xml_node child : section.children()) {
            checkLimit(file_.path, Limit::Cells, ++steps_);
            if (isElement(child, "measure")) {
                checkLimit(file_.path, Limit::Bars, std::ssize(route) + 1);
                route.push_back(index++);
            } else if (const auto inner = ranges_.find(child); inner != ranges_.end()) {
                if (!appendRoute(child, route, depth))
                    return false;
                index = inner->second.second;
            }
        }
        return true;
    }

    std::vector<StatedRoute> statedRoutes() {
        std::vector<StatedRoute> routes;
        for (const pugi::xml_node section : expanded_) {
            StatedRoute stated{ranges_[section].first, ranges_[section].second};
            if (!appendRoute(section, stated.route, 0))
                stated.route.clear();
            // A list need not name the measures before its first section.
            if (!stated.route.empty())
                stated.first = std::max(stated.first, std::ranges::min(stated.route));
            routes.push_back(std::move(stated));
        }
        return routes;
    }

    const XmlFile& origin_;
    ScoreFile& file_;
    Notation& notation_;
    pugi::xml_node music_;
    MeiContent content_;
    MeiStaves staves_;
    MeiLayers layers_;
    std::vector<FormSigns> forms_;
    std::vector<std::optional<int>> numbers_;
    /// The index of the measure to come.
    std::size_t next_ = 0;
    /// Of a movement whose first measure is to come.
    std::optional<QString> title_;
    /// The measures of each section and ending.
    std::map<pugi::xml_node, Range> ranges_;
    std::map<std::string_view, pugi::xml_node> sections_;
    /// The outermost sections that have an expansion.
    std::vector<pugi::xml_node> expanded_;
    qint64 steps_ = 0;
};
// NOLINTEND(misc-no-recursion)

} // namespace

bool looksLikeMei(QStringView text) {
    static const QRegularExpression root(
        QStringLiteral(R"(<(\w+:)?mei(Corpus)?[\s>]|<music\s[^<>]*music-encoding\.org)"));
    return text.left(20000).toString().contains(root);
}

ScoreFile readMei(const QString& path, const QString& text) {
    ScoreFile file{.path = path, .encoding = ScoreEncoding::Mei, .text = text.toUtf8()};
    const XmlFile origin(path, file.text);
    file.text = normaliseMei(origin).value_or(file.text);
    dropEditorialMarkup(meiMusicOf(origin));
    MeiReader(origin, file).read();
    return file;
}

} // namespace agogic::formats

#include "widgets/engraving/svg_geometry.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

namespace agogic::widgets {
namespace {

void skipSeparators(std::string_view& text) {
    while (!text.empty() && (text.front() == ',' || text.front() == '+' || (text.front() >= 0 && text.front() <= ' ')))
        text.remove_prefix(1);
}

std::optional<double> takeNumber(std::string_view& text) {
    constexpr double largest = 1e10;
    skipSeparators(text);
    double number = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (fault != std::errc() || !(std::abs(number) < largest))
        return std::nullopt;
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return number;
}

class PathTracer {
public:
    explicit PathTracer(std::string_view text) : text_(text) { path_.setFillRule(Qt::WindingFill); }

    QPainterPath trace() {
        for (skipSeparators(text_); !text_.empty() && takeCommand(); skipSeparators(text_)) {
        }
        return path_;
    }

private:
    bool takeCommand() {
        constexpr std::string_view commands = "MLHVCSQTZmlhvcsqtz";
        constexpr std::array<std::size_t, 9> counts{2, 2, 1, 1, 6, 4, 4, 2, 0};
        const char before = command_;
        if (const std::size_t found = commands.find(text_.front()); found != std::string_view::npos) {
            text_.remove_prefix(1);
            isRelative_ = found >= counts.size();
            command_ = commands[found % counts.size()];
        } else if (command_ == 'Z') {
            return false;
        } else if (command_ == 'M') {
            command_ = 'L';
        }
        for (std::size_t index = 0; index < counts[commands.find(command_)]; ++index) {
            const std::optional<double> number = takeNumber(text_);
            if (!number)
                return false;
            numbers_[index] = *number;
        }
        draw(before);
        return true;
    }

    void draw(char before) {
        const QPointF here = path_.currentPosition();
        const auto point = [&](std::size_t index) {
            return QPointF(numbers_[2 * index], numbers_[2 * index + 1]) + (isRelative_ ? here : QPointF());
        };
        const auto mirrored = [&](char one, char other) {
            return before == one || before == other ? 2 * here - control_ : here;
        };
        switch (command_) {
        case 'M':
            path_.moveTo(point(0));
            break;
        case 'L':
            path_.lineTo(point(0));
            break;
        case 'H':
            path_.lineTo(point(0).x(), here.y());
            break;
        case 'V':
            path_.lineTo(here.x(), numbers_[0] + (isRelative_ ? here.y() : 0));
            break;
        case 'C':
            path_.cubicTo(point(0), point(1), point(2));
            control_ = point(1);
            break;
        case 'S':
            path_.cubicTo(mirrored('C', 'S'), point(0), point(1));
            control_ = point(0);
            break;
        case 'Q':
            control_ = point(0);
            path_.quadTo(control_, point(1));
            break;
        case 'T':
            control_ = mirrored('Q', 'T');
            path_.quadTo(control_, point(0));
            break;
        default:
            path_.closeSubpath();
        }
    }

    std::string_view text_;
    QPainterPath path_;
    char command_ = 'Z';
    bool isRelative_ = false;
    std::array<double, 6> numbers_{};
    /// The last control point of the last curve.
    QPointF control_;
};

} // namespace

std::vector<double> svgNumbers(std::string_view text) {
    std::vector<double> numbers;
    while (const std::optional<double> number = takeNumber(text))
        numbers.push_back(*number);
    return numbers;
}

double svgNumber(std::string_view text, double otherwise) {
    return takeNumber(text).value_or(otherwise);
}

QTransform svgTransform(std::string_view text) {
    QTransform transform;
    for (std::size_t open = text.find('('); open != std::string_view::npos; open = text.find('(')) {
        const std::string_view name = text.substr(0, open);
        text.remove_prefix(open + 1);
        std::vector<double> values = svgNumbers(text);
        const std::size_t given = values.size();
        values.resize(6);
        if (name.ends_with("translate"))
            transform.translate(values[0], values[1]);
        else if (name.ends_with("scale"))
            transform.scale(values[0], values[given > 1 ? 1 : 0]);
        else if (name.ends_with("rotate"))
            transform.translate(values[1], values[2]).rotate(values[0]).translate(-values[1], -values[2]);
        else if (name.ends_with("matrix"))
            transform = QTransform(values[0], values[1], values[2], values[3], values[4], values[5]) * transform;
    }
    return transform;
}

QPainterPath svgPath(std::string_view text) {
    return PathTracer(text).trace();
}

} // namespace agogic::widgets

#include "core/formats/scores/kern/kern_token.h"

#include <algorithm>
#include <cmath>
#include <string_view>

namespace agogic::formats {
namespace {

constexpr std::string_view kernDigits = "0123456789";

/// Takes the run of these signs from the start of the text.
std::string_view takeRun(std::string_view& text, std::string_view signs) {
    const std::string_view run = text.substr(0, text.find_first_not_of(signs));
    text.remove_prefix(run.size());
    return run;
}

double valueOfDigits(std::string_view digits) {
    double value = 0;
    for (const char digit : digits)
        value = 10 * value + (digit - '0');
    return value;
}

/// "4." is a dotted quarter, "0" a breve, "00" a long, and "3%2" two thirds of a whole note.
std::optional<double> kernQuarters(std::string_view token) {
    const std::size_t start = token.find_first_of(kernDigits);
    if (start == std::string_view::npos)
        return std::nullopt;
    std::string_view rest = token.substr(start);
    const std::string_view digits = takeRun(rest, kernDigits);
    const double reciprocal = valueOfDigits(digits);
    double wholes = reciprocal > 0 ? 1 / reciprocal : std::exp2(static_cast<double>(digits.size()));
    if (!takeRun(rest, "%").empty())
        wholes *= valueOfDigits(takeRun(rest, kernDigits));
    return 4 * wholes * (2 - std::exp2(-static_cast<double>(std::ranges::count(rest, '.'))));
}

void readKernPitch(std::string_view token, const KernSignifiers& signifiers, KernNote& note) {
    constexpr std::size_t mostSigns = 12;
    const std::size_t start = token.find_first_of("abcdefgABCDEFG");
    if (start == std::string_view::npos)
        return;
    std::string_view rest = token.substr(start);
    const char letter = rest.front();
    const bool isHigh = letter >= 'a';
    const auto count = static_cast<int>(std::min(takeRun(rest, {&letter, 1}).size(), mostSigns));
    const auto step = static_cast<int>(std::string_view(isHigh ? "c d ef g a b" : "C D EF G A B").find(letter));
    const std::string_view after = rest.substr(0, mostSigns);
    note.written.alter = static_cast<int>(std::ranges::count(after, '#') - std::ranges::count(after, '-'));
    note.key = 12 * (isHigh ? 4 + count : 5 - count) + step + note.written.alter;
    takeRun(rest, "#-nXy");
    if (!rest.empty())
        note.staffShift =
            static_cast<int>(rest.front() == signifiers.below) - static_cast<int>(rest.front() == signifiers.above);
}

} // namespace

KernNote parseKernNote(QByteArrayView token, const KernSignifiers& signifiers) {
    const std::string_view text(token.data(), static_cast<std::size_t>(token.size()));
    const auto has = [&](std::string_view signs) { return text.find_first_of(signs) != std::string_view::npos; };
    KernNote note;
    WrittenNote& written = note.written;
    // A rest's letters only place it on the staff. "R" is an unpitched note, or else the turn that ends a trill.
    if (!has("r") && (!has("R") || has("Tt")))
        readKernPitch(text, signifiers, note);
    note.quarters = kernQuarters(text);
    written.isGrace = has("qQ");
    written.startsTie = has("[_");
    written.endsTie = has("]_");
    written.isRolled = has(":");
    const bool isHidden = text.find("yy") != std::string_view::npos;
    const bool isSmall = has({&signifiers.cue, 1});
    written.isCue = isHidden || isSmall;
    written.isUnprinted = isHidden;
    if (has("Tt"))
        written.ornament = Ornament::Trill;
    else if (has("S$"))
        written.ornament = Ornament::Turn;
    else if (has("MmWw"))
        written.ornament = Ornament::Mordent;
    note.slursOpened = static_cast<int>(std::ranges::count(text, '('));
    note.slursClosed = static_cast<int>(std::ranges::count(text, ')'));
    note.hasDot = has("'`");
    note.hasFermata = has(";");
    note.hasSforzando = has("z");
    return note;
}

} // namespace agogic::formats

#include "core/formats/scores/form_signs.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace agogic::formats {
namespace {

/// The measures that carry one kind of sign.
class SignIndex {
public:
    SignIndex(std::span<const FormSigns> forms, FormSigns::Sign FormSigns::*sign) {
        for (std::size_t index = 0; index < forms.size(); ++index) {
            if (const FormSigns::Sign& name = forms[index].*sign) {
                all_.insert(index);
                byName_[*name].insert(index);
            }
        }
    }

    /// Those of that name, or all if the name is empty or none has it.
    [[nodiscard]] const std::set<std::size_t>& called(const std::string& name) const {
        const auto named = byName_.find(name);
        return name.empty() || named == byName_.end() ? all_ : named->second;
    }

private:
    std::set<std::size_t> all_;
    std::map<std::string, std::set<std::size_t>> byName_;
};

class JumpResolver {
public:
    JumpResolver(Notation& notation, std::span<const FormSigns> forms)
        : notation_(notation), forms_(forms), segnos_(forms, &FormSigns::segno), codas_(forms, &FormSigns::coda) {}

    void resolve() {
        // No piece has so many, and each costs a walk through its bars.
        constexpr std::size_t mostJumps = 1000;
        for (std::size_t index = 0, jumps = 0; index < notation_.size() && jumps < mostJumps; ++index) {
            if (opensMovement(notation_, index))
                previous_ = std::exchange(present_, {index});
            const FormSigns& form = forms_[index];
            present_.hasWayOut = present_.hasWayOut || notation_[index].signs.fine || form.toCoda;
            if (!form.jumps())
                continue;
            ++jumps;
            // "Da capo al segno" goes back to the start.
            const std::optional<std::size_t> target =
                form.daCapo ? capo() : segnoFor(index, form.dalSegno.value_or(""));
            present_.jumps = true;
            if (target)
                link(index, *target);
        }
    }

private:
    struct Stretch {
        std::size_t start = 0;
        /// A "Fine" or a "To Coda".
        bool hasWayOut = false;
        bool jumps = false;
    };

    /// The start of the movement. But a trio that counts its own bars leads back to its minuet.
    [[nodiscard]] std::size_t capo() const {
        static const QRegularExpression middlePart(
            QStringLiteral(R"(\b(trio|alternativo|minore|maggiore)\b|\pL (II|2)$)"),
            QRegularExpression::CaseInsensitiveOption);
        const QString name = QString::fromStdString(notation_[present_.start].movement.name);
        const bool isAwaited = !previous_.jumps && (previous_.hasWayOut || name.contains(middlePart));
        return isAwaited && !present_.hasWayOut ? previous_.start : present_.start;
    }

    /// The nearest before it. Older editions repeat the sign at the jump itself.
    [[nodiscard]] std::optional<std::size_t> segnoFor(std::size_t jump, const std::string& name) const {
        const std::set<std::size_t>& signs = segnos_.called(name);
        const auto here = signs.lower_bound(jump);
        if (here != signs.begin() && *std::prev(here) >= capo())
            return *std::prev(here);
        return signs.contains(jump) ? std::optional(jump) : std::nullopt;
    }

    void link(std::size_t jump, std::size_t target) {
        notation_[jump].signs.jumpsTo = target;
        bool hasToCoda = false;
        for (std::size_t index = target; index <= jump; ++index) {
            NavigationSigns& signs = notation_[index].signs;
            signs.repeatsAfterJump = signs.repeatsAfterJump || (forms_[jump].jumpsWithRepeats && signs.timesPlayed > 0);
            if (const FormSigns::Sign& name = forms_[index].toCoda; name && !signs.codaAt) {
                hasToCoda = true;
                linkCoda(index, jump, *name);
            }
        }
        // Many scores mark the way to the coda with the coda's own sign.
        for (std::size_t index = target; index < jump && !hasToCoda; ++index) {
            hasToCoda = forms_[index].coda && !notation_[index].signs.codaAt && !codaStarts_.contains(index);
            if (hasToCoda)
                linkCoda(index, jump, forms_[index].coda.value_or(""));
        }
    }

    void linkCoda(std::size_t from, std::size_t jump, const std::string& name) {
        for (const std::set<std::size_t>* signs : {&codas_.called(name), &codas_.called({})}) {
            const auto coda = signs->upper_bound(jump);
            const bool isOwn =
                coda != signs->end() && (notation_[*coda].movement == notation_[jump].movement || *coda == jump + 1);
            if (isOwn) {
                notation_[from].signs.codaAt = *coda;
                codaStarts_.insert(*coda);
                return;
            }
        }
    }

    Notation& notation_;
    std::span<const FormSigns> forms_;
    SignIndex segnos_;
    SignIndex codas_;
    std::set<std::size_t> codaStarts_;
    /// The movement that has been reached, as far as it has, and the one before.
    Stretch present_;
    Stretch previous_;
};

} // namespace

std::vector<int> passesOf(const QString& label) {
    static const QRegularExpression range(QStringLiteral(R"((\d+)(?:\.? ?[-–] ?(\d+))?)"));
    std::vector<int> passes;
    for (const QRegularExpressionMatch& match : range.globalMatch(label)) {
        const int first = std::clamp(match.captured(1).toInt(), 1, mostPasses);
        for (int pass = first; pass <= std::clamp(match.captured(2).toInt(), first, mostPasses); ++pass) {
            if (std::ranges::count(passes, pass) == 0)
                passes.push_back(pass);
        }
    }
    return passes;
}

void readJumpWords(QString words, NavigationSigns& signs, FormSigns& form) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression denied(
        QStringLiteral(R"(\b(senza|sans|ohne|without|no) (D\. ?[CS]\b|da capo|dal segno))"), anyCase);
    static const QRegularExpression daCapo(QStringLiteral(R"(\bD\. ?C\b|\bda capo\b)"), anyCase);
    static const QRegularExpression dalSegno(QStringLiteral(R"(\bD\. ?S\b|\bdal segno\b)"), anyCase);
    static const QRegularExpression withRepeats(QStringLiteral(R"(\b(con (le )?r[ei]p|with rep|mit wiederh|avec rep))"),
                                                anyCase);
    static const QRegularExpression fine(QStringLiteral(R"(^\W*fine\W*$)"), anyCase);
    static const QRegularExpression toCoda(QStringLiteral(R"(^\W*(to|al|alla) coda\b)"), anyCase);
    static const QRegularExpression coda(QStringLiteral(R"(^\W*coda\W*$)"), anyCase);
    words.remove(denied);
    form.daCapo = form.daCapo || words.contains(daCapo);
    form.jumpsWithRepeats = form.jumpsWithRepeats || words.contains(withRepeats);
    signs.fine = signs.fine || words.contains(fine);
    for (const auto& [pattern, sign] :
         {std::pair(&dalSegno, &form.dalSegno), {&toCoda, &form.toCoda}, {&coda, &form.coda}}) {
        if (!*sign && words.contains(*pattern))
            sign->emplace();
    }
}

void resolveJumps(Notation& notation, std::span<FormSigns> forms) {
    for (std::size_t index = 1; index < notation.size(); ++index) {
        const FormSigns& before = forms[index - 1];
        notation[index].signs.startsRepeat = notation[index].signs.startsRepeat || before.startsRepeatAfter;
        if (before.segnoAfter && !before.jumps())
            forms[index].segno = before.segnoAfter;
    }
    JumpResolver(notation, forms).resolve();
}

} // namespace agogic::formats

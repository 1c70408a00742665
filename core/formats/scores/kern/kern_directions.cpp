#include "core/formats/scores/kern/kern_directions.h"

#include "core/formats/scores/direction_words.h"
#include "core/formats/scores/markings.h"
#include "core/formats/text/entities.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <utility>

namespace agogic::formats {
namespace {

QString kernText(const QByteArray& text) {
    constexpr qsizetype longest = 1000;
    return withoutEntities(QString::fromUtf8(text.left(longest)).replace("&colon;", ":").replace("\\n", " "));
}

/// The `t` of a layout comment such as "LO:TX:a:t=dolce".
QString layoutText(const QByteArray& comment) {
    for (const QByteArray& parameter : comment.split(':')) {
        if (parameter.startsWith("t="))
            return kernText(parameter.mid(2));
    }
    return {};
}

} // namespace

void KernDirections::readComment(const QByteArray& comment) {
    if (comment.startsWith("!!!OMD:")) {
        headings_.push_back({Kind::Heading, kernText(comment.mid(7))});
        return;
    }
    const QByteArray body = comment.mid(comment.startsWith("!!") ? 2 : 1);
    if (body.startsWith("LO:REH:")) {
        headings_.push_back({Kind::Rehearsal, layoutText(body)});
    } else if (body.startsWith("LO:TX:") && !body.contains(":problem")) {
        const QString text = layoutText(body);
        if (body.split(':').contains("tempo"))
            headings_.push_back({Kind::Heading, text});
        else
            (text.trimmed() == u"[segno]" ? headings_ : waiting_).push_back({Kind::Words, text});
    }
}

void KernDirections::readDynamics(const QByteArray& token, int track) {
    static const QRegularExpression parts(QStringLiteral(R"(\[\[|\]\]|[<>()\[\]]|\pL[\pL.]*)"));
    // "X" marks a sign as printed, and "y" as not.
    static const QRegularExpression editorial(QStringLiteral("[Xx]+$"));
    // No music has so many between two notes.
    if (constexpr std::size_t mostWaiting = 10'000; waiting_.size() + afterNotes_.size() > mostWaiting)
        return;
    constexpr qsizetype longest = 80;
    for (const QRegularExpressionMatch& match : parts.globalMatch(kernText(token.left(longest)))) {
        const QString part = match.captured().remove(editorial);
        if (part == u"<" || part == u">")
            waiting_.push_back({part == u"<" ? Kind::Swell : Kind::Fade, {}, track});
        else if (part == u"(" || part == u")")
            waiting_.push_back({Kind::HairpinGoesOn, {}, track});
        else if (part == u"[" || part == u"]")
            waiting_.push_back({Kind::HairpinEnd, {}, track});
        else if (part == u"[[" || part == u"]]")
            afterNotes_.push_back({Kind::HairpinEnd, {}, track});
        else if (isDynamicSign(part))
            waiting_.push_back({Kind::Dynamic, part, track});
        else if (part.size() > 2 && !part.endsWith(u'y'))
            waiting_.push_back({Kind::Words, part, track});
    }
}

void KernDirections::readTempo(const QByteArray& perMinute) {
    if (const double tempo = perMinute.toDouble(); tempo >= 1 && tempo < 1e4)
        tempo_ = QString::number(std::round(tempo));
    else if (perMinute.startsWith('[') && perMinute.endsWith(']'))
        headings_.push_back({Kind::Heading, kernText(perMinute.mid(1).chopped(1))});
}

void KernDirections::passEmptyLine() {
    ++emptyLines_;
    for (; assigned_ < waiting_.size(); ++assigned_)
        waiting_[assigned_].emptyLine = emptyLines_;
}

void KernDirections::put(const Waiting& item, double position, const Place& place, Notation& notation,
                         FormSigns& form) {
    Measure& measure = notation.back();
    const double time = place.measureStart + position;
    if (item.kind == Kind::Words || item.kind == Kind::Heading) {
        addDirection(item.text, position, item.kind == Kind::Heading, measure, form);
    } else if (item.kind == Kind::Rehearsal || item.kind == Kind::Dynamic) {
        addMarkingText(item.kind == Kind::Dynamic ? Marking::Kind::Dynamic : Marking::Kind::Rehearsal, item.text,
                       position, measure);
    } else if (item.kind == Kind::Swell || item.kind == Kind::Fade) {
        const Marking hairpin{position,
                              item.kind == Kind::Swell ? Marking::Kind::Crescendo : Marking::Kind::Diminuendo};
        hairpins_.insert_or_assign(item.track, Hairpin{notation.size() - 1, addMarking(hairpin, measure), time});
    } else if (const auto open = hairpins_.find(item.track); open != hairpins_.end()) {
        notation[open->second.measure].markings[open->second.marking].length = std::max(0.0, time - open->second.start);
        if (item.kind == Kind::HairpinEnd)
            hairpins_.erase(open);
    }
}

/// `*MM` is often only for playback. It is a metronome mark at the start, or beside words of tempo that give none.
void KernDirections::putTempo(const Place& place, Measure& measure) {
    const QString tempo = std::exchange(tempo_, {});
    if (tempo.isEmpty())
        return;
    bool isMarked = place.opensPiece;
    for (auto marking = measure.markings.rbegin();
         marking != measure.markings.rend() && marking->position == place.position; ++marking) {
        if (marking->kind == Marking::Kind::Tempo && marking->text.find('=') != std::string::npos)
            return;
        isMarked = isMarked || marking->kind == Marking::Kind::Tempo;
    }
    if (isMarked)
        addMarkingText(Marking::Kind::Tempo, metronomeMark("quarter", false, tempo), place.position, measure);
}

void KernDirections::place(const Place& place, Notation& notation, FormSigns& form) {
    if (!place.isBarline) {
        for (const Waiting& item : std::exchange(headings_, {}))
            put(item, place.position, place, notation, form);
    }
    for (const Waiting& item : std::exchange(waiting_, std::exchange(afterNotes_, {}))) {
        const double share = static_cast<double>(item.emptyLine) / (emptyLines_ + 1);
        put(item, item.emptyLine == 0 ? place.position : std::lerp(place.before, place.position, share), place,
            notation, form);
    }
    if (!place.isBarline)
        putTempo(place, notation.back());
    assigned_ = waiting_.size();
    emptyLines_ = 0;
}

} // namespace agogic::formats

#include "core/document/document.h"

#include <set>

namespace agogic {
inline namespace document {
namespace {

template <class Thing, class ThingId>
Thing& thingAt(std::vector<Thing>& things, ThingId id) {
    const auto found = std::ranges::find(things, id, &Thing::id);
    if (found == things.end())
        throw NoLongerOpen();
    return *found;
}

} // namespace

const Source* Document::find(ScoreId id) const {
    const auto found = std::ranges::find(sources, id, &Source::scoreId);
    return found == sources.end() ? nullptr : &*found;
}

Source& Document::at(FileId id) {
    return thingAt(sources, id);
}

Take& Document::at(TakeId id) {
    return thingAt(takes, id);
}

Piece& Document::at(PieceId id) {
    return thingAt(pieces, id);
}

Take& Document::takeIn(FileId file, const QString& column) {
    const auto found =
        std::ranges::find_if(takes, [&](const Take& take) { return take.file == file && take.column == column; });
    return found != takes.end() ? *found : takes.emplace_back(Take{TakeId::create(), file, column});
}

PersonId Document::personNamed(const QString& name) {
    const auto found = std::ranges::find(people, name, &Person::name);
    return found != people.end() ? found->id
                                 : people.emplace_back(Person{PersonId(QUuid::createUuidV5(QUuid(), name)), name}).id;
}

void Document::credit(TakeId take, const formats::Credit& given) {
    Take& credited = at(take);
    credited.performer = personNamed(given.pianist);
    credited.year = given.year;
    credited.annotations.isCredited = true;
}

void Document::close(FileId id) {
    const Source* const open = find(id);
    if (open == nullptr)
        return;
    const Source closed = *open;
    std::erase_if(sources, [&](const Source& source) { return source.id == id; });
    std::erase_if(takes, [&](const Take& take) { return take.file == id; });
    for (Source& source : sources) {
        if (auto pins = source.corrections.pins.extract(pinKeyOf(closed.scoreId)))
            source.corrections.pins[waitingPinKeyOf(closed.path)] = std::move(pins.mapped());
        if (source.beatsLink.file == id)
            source.beatsLink = {};
    }
    for (Take& take : takes) {
        if (take.score == closed.scoreId)
            take.score = {};
    }
    for (Piece& piece : pieces) {
        if (piece.chosenScore == closed.scoreId)
            piece.chosenScore.reset();
    }
    prune();
}

void Document::prune() {
    std::set<PieceId> played;
    std::set<PersonId> performers;
    for (const Take& take : takes) {
        played.insert(take.piece);
        performers.insert(take.performer);
    }
    std::erase_if(pieces, [&](const Piece& piece) { return !played.contains(piece.id); });
    std::erase_if(people, [&](const Person& person) { return !performers.contains(person.id); });
    for (Piece& piece : pieces) {
        if (piece.resembles == piece.id || !played.contains(piece.resembles))
            piece.resembles = {};
    }
}

bool Document::isCorrected(const Source& source) const {
    return source.corrections != Corrections{} || source.meter != MeterChoice{} ||
           std::ranges::any_of(
               takes, [&](const Take& take) { return take.file == source.id && take.annotations != Annotations{}; });
}

} // namespace document
} // namespace agogic

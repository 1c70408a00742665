#pragma once

#include "core/library/catalogue.h"

#include <QJsonArray>
#include <QJsonObject>

#include <span>

// The library's contents as the command line names and prints them.
namespace agogic::app {

enum class NameMatch { Whole, WholeOrPart };

// Each of these throws `FileError` unless exactly one fits.
[[nodiscard]] PersonId studentCalled(const library::Catalogue& catalogue, const QString& name, NameMatch match);
[[nodiscard]] PieceId pieceCalled(const library::Catalogue& catalogue, const QString& title, NameMatch match);
/// By its id, or the start of that.
[[nodiscard]] TakeId takeCalled(const library::Catalogue& catalogue, const QString& id);

using ListedTakes = std::span<const library::ListedTake* const>;

[[nodiscard]] QJsonArray listedTakesJson(const library::Catalogue& catalogue, ListedTakes takes);
/// One line for each, and one for each comment and for what is in doubt.
[[nodiscard]] QString listedTakeLines(const library::Catalogue& catalogue, ListedTakes takes);

[[nodiscard]] QJsonObject overviewJson(const library::Catalogue& catalogue);
/// The students with their pieces, then the scores, and how many takes wait in the inbox.
[[nodiscard]] QString overviewLines(const library::Catalogue& catalogue);

} // namespace agogic::app

#include "app/session/colour_book.h"

#include "widgets/theme.h"

namespace agogic::app {

int ColourBook::colourOf(const Recording& recording) const {
    const auto found = colours_.find(recording.id);
    return found == colours_.end() ? -1 : found->second;
}

void ColourBook::give(const Recording& recording, int besideColour) {
    const int family = besideColour >= 0 && besideColour % 2 == 0 ? 1 : 0;
    colours_[recording.id] =
        (family + 2 * used_[static_cast<std::size_t>(family)]++) % widgets::Theme::recordingColourCount;
}

void ColourBook::assign(const Recording& shown, const Recording* partner) {
    if (colourOf(shown) < 0)
        give(shown, partner != nullptr ? colourOf(*partner) : -1);
    if (partner != nullptr && (colourOf(*partner) < 0 || colourOf(*partner) == colourOf(shown)))
        give(*partner, colourOf(shown));
}

} // namespace agogic::app

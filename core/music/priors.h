#pragma once

namespace agogic::inline music {

enum class Priors {
    /// Scaled to the recording, so that they suit any piece.
    Adaptive,
    /// As published, on the data exactly as given.
    Paper
};

} // namespace agogic::inline music

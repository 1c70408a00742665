#pragma once

namespace agogic {
inline namespace music {

enum class Priors {
    /// Scaled to the recording, so that they suit any piece.
    Adaptive,
    /// As published, on the data exactly as given.
    Paper
};

} // namespace music
} // namespace agogic

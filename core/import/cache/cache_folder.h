#pragma once

#include <QString>

namespace agogic::importing {

/// That of `ResultCache::usual`. Empty if the user has no cache folder.
[[nodiscard]] QString usualCacheFolder();

/// Removes every result, and nothing else that the folder holds. Gives whether all of them are gone.
[[nodiscard]] bool clearCache(const QString& folder);

} // namespace agogic::importing

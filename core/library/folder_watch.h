#pragma once

#include "core/library/filing.h"

namespace agogic::library {

/// Files what is new in the watched folder. Any thread may call it, one at a time.
class FolderWatch {
public:
    /// A file is taken once it is as it was at the last look, since it may still be being written. It is taken only
    /// once, so what has been deleted from the library does not come back.
    std::vector<Filed> look(Library& library, const Monitor& monitor = {});

private:
    QStringList lastSeen_;
    QStringList refused_;
};

} // namespace agogic::library

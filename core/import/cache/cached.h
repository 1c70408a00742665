#pragma once

#include "core/import/cache/packing.h"
#include "core/import/cache/result_cache.h"

namespace agogic::importing {

/// What `make` gives, from the cache if it is there. An empty key keeps the result out of the cache.
template <class Make>
auto cached(const ResultCache& cache, const QByteArray& key, const Make& make) {
    using Result = decltype(make());
    if (const std::optional<QByteArray> bytes = key.isEmpty() ? std::nullopt : cache.read(key))
        return Unpacker(*bytes).read<Result>();
    Result result = make();
    if (!key.isEmpty() && cache.isOn())
        cache.write(key, packed(result));
    return result;
}

} // namespace agogic::importing

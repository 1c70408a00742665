#pragma once

#include "core/import/cache/fields.h"
#include <QByteArray>
#include <QByteArrayView>
#include <cstring>
#include <ranges>
#include <stdexcept>

namespace agogic::importing {

// Values as bytes, for the cache alone: the bytes suit only this build on this kind of processor.

template <class T>
concept Scalar = std::is_enum_v<T> || std::is_arithmetic_v<T> || std::is_same_v<T, Seconds> || std::is_same_v<T, Beats>;
template <class T>
concept Optional = std::is_same_v<T, std::optional<typename T::value_type>>;
template <class T>
concept Sequence = std::ranges::range<T> && !std::is_same_v<T, QString>;
template <class T>
concept FixedArray = Sequence<T> && requires {
    std::tuple_size<T>::value;
};
template <class T>
concept ScalarArray = !FixedArray<T> && std::ranges::contiguous_range<T> && Scalar<std::ranges::range_value_t<T>>;

template <class T>
void pack(const T& value, QByteArray& bytes) {
    if constexpr (Scalar<T>) {
        bytes.append(QByteArrayView(std::as_bytes(std::span(&value, 1))));
    } else if constexpr (Optional<T>) {
        pack(value.has_value(), bytes);
        if (value)
            pack(*value, bytes);
    } else if constexpr (ScalarArray<T>) {
        pack(static_cast<std::size_t>(value.size()), bytes);
        bytes.append(QByteArrayView(std::as_bytes(std::span(value))));
    } else if constexpr (Sequence<T>) {
        pack(static_cast<std::size_t>(value.size()), bytes);
        for (const auto& each : value)
            pack(each, bytes);
    } else {
        std::apply([&](const auto&... fields) { (pack(fields, bytes), ...); }, fieldsOf(value));
    }
}

/// Equal values give equal bytes.
template <class... Values>
[[nodiscard]] QByteArray packed(const Values&... values) {
    QByteArray bytes;
    (pack(values, bytes), ...);
    return bytes;
}

/// Reads what `pack` wrote. It throws `std::out_of_range` if the bytes run out.
class Unpacker {
public:
    explicit Unpacker(QByteArrayView bytes) : bytes_(bytes) {}

    template <class T>
    T read() {
        if constexpr (Scalar<T>) {
            T value{};
            std::memcpy(static_cast<void*>(&value), take(sizeof value), sizeof value);
            return value;
        } else if constexpr (Optional<T>) {
            return read<bool>() ? T(read<typename T::value_type>()) : T();
        } else if constexpr (FixedArray<T>) {
            T values{};
            std::ignore = readCount();
            std::ranges::generate(values, [this] { return read<typename T::value_type>(); });
            return values;
        } else if constexpr (ScalarArray<T>) {
            T values(static_cast<decltype(T().size())>(readCount()), typename T::value_type());
            const std::span<std::byte> room = std::as_writable_bytes(std::span(values));
            if (!room.empty())
                std::memcpy(room.data(), take(room.size()), room.size());
            return values;
        } else if constexpr (Sequence<T>) {
            T values;
            for (std::size_t left = readCount(); left > 0; --left)
                values.insert(values.end(), read<typename T::value_type>());
            return values;
        } else {
            return readFields<T>(std::type_identity<decltype(fieldsOf(std::declval<const T&>()))>());
        }
    }

private:
    template <class T, class... Fields>
    T readFields(std::type_identity<std::tuple<Fields...>> /*fields*/) {
        // Only braces have their parts read in order.
        std::tuple<std::remove_cvref_t<Fields>...> fields{read<std::remove_cvref_t<Fields>>()...};
        return std::apply(ofFields<T, std::remove_cvref_t<Fields>...>, std::move(fields));
    }

    std::size_t readCount() { return checked(read<std::size_t>()); }

    const char* take(std::size_t count) {
        return std::exchange(bytes_, bytes_.sliced(static_cast<qsizetype>(checked(count)))).data();
    }

    [[nodiscard]] std::size_t checked(std::size_t count) const {
        if (count > static_cast<std::size_t>(bytes_.size()))
            throw std::out_of_range("a cached result is cut short");
        return count;
    }

    QByteArrayView bytes_;
};

} // namespace agogic::importing

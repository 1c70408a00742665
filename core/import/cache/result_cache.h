#pragma once

#include <QByteArray>
#include <QString>
#include <atomic>
#include <memory>
#include <optional>

namespace agogic::importing {

/// A hash of the sources of the methods whose results are cached. The build writes it.
[[nodiscard]] const char* methodVersion();

/// Costly results on disk, each under a key that holds all that it depends on. Those that were used longest ago make
/// room for new ones. No fault is reported: a result that cannot be read or written is worked out again.
/// Any thread may use it, and several programs may share a folder.
class ResultCache {
public:
    static constexpr qint64 usualBytes = qint64{500} << 20;

    /// It keeps nothing.
    ResultCache() = default;
    explicit ResultCache(QString folder, qint64 mostBytes = usualBytes)
        : folder_(std::move(folder)), mostBytes_(mostBytes) {}

    /// The one in the user's cache folder, which both programs share.
    [[nodiscard]] static ResultCache usual();

    [[nodiscard]] bool isOn() const { return !folder_.isEmpty(); }

    [[nodiscard]] std::optional<QByteArray> read(const QByteArray& key) const;
    void write(const QByteArray& key, const QByteArray& result) const;

private:
    [[nodiscard]] QString pathOf(const QByteArray& key) const;
    void makeRoom() const;

    QString folder_;
    qint64 mostBytes_ = 0;
    /// Copies share it.
    std::shared_ptr<std::atomic<qint64>> bytesUntilListing_ = std::make_shared<std::atomic<qint64>>(0);
};

} // namespace agogic::importing

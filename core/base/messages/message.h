#pragma once

#include <QCoreApplication>
#include <QJsonArray>
#include <QStringList>

#include <concepts>
#include <vector>

namespace agogic {

/// A sentence that is kept with a result, such as a warning or a finding. People read it in their own language, and
/// programs in English, so it is put into words only when it is asked for.
class Message {
#ifdef ONLY_READ_BY_LUPDATE
    Q_DECLARE_TR_FUNCTIONS(Message)
#endif

public:
    Message() = default;
    /// `source` must be a literal.
    [[nodiscard]] static Message tr(const char* source, const char* meaning = nullptr);
    /// Text that is the same in every language.
    [[nodiscard]] static Message verbatim(const QString& text);

    /// With the decimal mark of the language.
    [[nodiscard]] static Message number(double value, int decimals);

    // Each fills the next of %1, %2 and so on. What is filled in is never read for more of them.
    [[nodiscard]] Message arg(const Message& part) const;
    [[nodiscard]] Message arg(const QString& text) const {
        return arg(verbatim(text));
    }
    [[nodiscard]] Message arg(std::integral auto count) const {
        return arg(QString::number(count));
    }
    [[nodiscard]] Message arg(double value, int decimals) const {
        return arg(number(value, decimals));
    }

    [[nodiscard]] QString shown() const {
        return worded(true);
    }
    [[nodiscard]] QString english() const {
        return worded(false);
    }
    [[nodiscard]] bool isEmpty() const {
        return source_ == nullptr && text_.isEmpty();
    }

    bool operator==(const Message& other) const {
        return english() == other.english();
    }

private:
    [[nodiscard]] QString worded(bool translates) const;

    const char* source_ = nullptr;
    const char* meaning_ = nullptr;
    QString text_;
    bool isNumber_ = false;
    std::vector<Message> parts_;
};

using Messages = QList<Message>;

[[nodiscard]] QStringList shownTexts(const Messages& messages);
[[nodiscard]] QJsonArray englishTexts(const Messages& messages);
void removeRepeats(Messages& messages);
/// With commas between them.
[[nodiscard]] Message listOf(const Messages& parts);

} // namespace agogic

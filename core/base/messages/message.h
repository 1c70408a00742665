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
    /// All that a message consists of, so that the cache can store it.
    struct Form {
        /// In English. Empty for text that is the same in every language.
        QByteArray source;
        QByteArray meaning;
        QString text;
        bool isNumber = false;
        std::vector<Message> parts;
    };

    Message() = default;
    explicit Message(Form form) : form_(std::move(form)) {}
    [[nodiscard]] const Form& form() const {
        return form_;
    }
    /// `source` must be a literal, so that the translation tools find it.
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
        return form_.source.isEmpty() && form_.text.isEmpty();
    }

    bool operator==(const Message& other) const {
        return english() == other.english();
    }

private:
    [[nodiscard]] QString worded(bool translates) const;

    Form form_;
};

using Messages = QList<Message>;

[[nodiscard]] QStringList shownTexts(const Messages& messages);
[[nodiscard]] QJsonArray englishTexts(const Messages& messages);
void removeRepeats(Messages& messages);
/// With commas between them.
[[nodiscard]] Message listOf(const Messages& parts);

} // namespace agogic

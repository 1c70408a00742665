#pragma once

#include <QCoreApplication>
#include <QJsonArray>
#include <QStringList>

#include <concepts>
#include <vector>

namespace agogic {

/// A sentence that is kept with a result, such as a warning or a finding. People read it in their own language, and
/// programs in English, so it is put into words only when it is asked for.
class Remark {
#ifdef ONLY_READ_BY_LUPDATE
    Q_DECLARE_TR_FUNCTIONS(Remark)
#endif

public:
    Remark() = default;
    /// `source` must be a literal.
    [[nodiscard]] static Remark tr(const char* source, const char* meaning = nullptr);
    /// Text that is the same in every language.
    [[nodiscard]] static Remark verbatim(const QString& text);

    /// With the decimal mark of the language.
    [[nodiscard]] static Remark number(double value, int decimals);

    // Each fills the next of %1, %2 and so on. What is filled in is never read for more of them.
    [[nodiscard]] Remark arg(const Remark& part) const;
    [[nodiscard]] Remark arg(const QString& text) const {
        return arg(verbatim(text));
    }
    [[nodiscard]] Remark arg(std::integral auto count) const {
        return arg(QString::number(count));
    }
    [[nodiscard]] Remark arg(double value, int decimals) const {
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

    bool operator==(const Remark& other) const {
        return english() == other.english();
    }

private:
    [[nodiscard]] QString worded(bool translates) const;

    const char* source_ = nullptr;
    const char* meaning_ = nullptr;
    QString text_;
    bool isNumber_ = false;
    std::vector<Remark> parts_;
};

using Remarks = QList<Remark>;

[[nodiscard]] QStringList shownTexts(const Remarks& remarks);
[[nodiscard]] QJsonArray englishTexts(const Remarks& remarks);
void removeRepeats(Remarks& remarks);
/// With commas between them.
[[nodiscard]] Remark listOf(const Remarks& parts);

} // namespace agogic

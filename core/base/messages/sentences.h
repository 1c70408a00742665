#pragma once

#include "core/base/messages/message.h"

namespace agogic {

/// Whole sentences, one after another. Empty ones are passed over.
[[nodiscard]] inline Message sentencesOf(const Messages& sentences) {
    Message all;
    for (const Message& sentence : sentences) {
        if (!sentence.isEmpty())
            all = all.isEmpty() ? sentence : Message::tr("%1 %2", "two sentences").arg(all).arg(sentence);
    }
    return all;
}

} // namespace agogic

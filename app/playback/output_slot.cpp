#include "app/playback/output_slot.h"

namespace agogic::app {

void OutputSlot::open(const Opener& opener) {
    silence_.clear();
    output_ = openSilent_();
    opener_.start([this, opener](const Job& job) {
        try {
            job.finish([this, output = std::shared_ptr(opener())] { adopt(output, {}); });
        } catch (const OutputError& error) {
            job.finish([this, cause = QString::fromUtf8(error.what())] { adopt(openSilent_(), cause); });
        }
    });
}

bool OutputSlot::dropIfBroken() {
    const bool isBroken = output_->isBroken();
    if (isBroken)
        adopt(openSilent_(), tr("The sound device has gone away."));
    return isBroken;
}

void OutputSlot::adopt(std::shared_ptr<Output> output, const QString& silence) {
    output_ = std::move(output);
    silence_ = silence;
    emit replaced();
}

} // namespace agogic::app

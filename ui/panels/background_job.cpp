#include "ui/panels/background_job.h"

namespace phasescope {

void BackgroundJob::start(Work work) {
    cancel();
    // It is the new thread that waits for the old one, so that the window never does.
    thread_ = std::jthread(
        [this, work = std::move(work), before = std::move(thread_)](const std::stop_token& stop) mutable {
            before = {};
            work(stop, [&](std::function<void()> call) {
                QMetaObject::invokeMethod(
                    this,
                    [stop, call = std::move(call)] {
                        if (!stop.stop_requested()) {
                            call();
                        }
                    },
                    Qt::QueuedConnection);
            });
        });
}

}  // namespace phasescope

#include "ui/panels/course/fit_runner.h"

#include <utility>

namespace phasescope {

void FitRunner::start(ModelPtr model, Observations observations, FitRequest request) {
    running_ = true;
    thread_ = std::jthread([this, model = std::move(model), observations = std::move(observations),
                            request = std::move(request)](const std::stop_token& stop) {
        const auto unlessCancelled = [this, &stop](const auto& report) {
            QMetaObject::invokeMethod(
                this,
                [stop, report] {
                    if (!stop.stop_requested()) {
                        report();
                    }
                },
                Qt::QueuedConnection);
        };
        const auto progress = [&](double fraction) {
            unlessCancelled([this, fraction] { emit progressed(fraction); });
        };
        unlessCancelled([this, fit = fitModel(*model, observations, request, {progress, stop})] {
            running_ = false;
            emit finished(fit);
        });
    });
}

void FitRunner::cancel() {
    thread_.request_stop();
    running_ = false;
}

}  // namespace phasescope

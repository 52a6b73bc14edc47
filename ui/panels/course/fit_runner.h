#pragma once

#include <thread>

#include <QObject>

#include "core/fit/fit.h"

namespace phasescope {

/// Runs one fit at a time in the background. Its signals arrive on the GUI thread.
class FitRunner : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void start(ModelPtr model, Observations observations, FitRequest request);
    /// finished() is then never emitted for the fit in progress.
    void cancel();
    bool isRunning() const { return running_; }

signals:
    void progressed(double fraction);
    void finished(const phasescope::Fit& fit);

private:
    bool running_ = false;
    std::jthread thread_;
};

}  // namespace phasescope

#pragma once

#include <functional>
#include <thread>

#include <QObject>

namespace phasescope {

/// Runs one piece of work at a time off the GUI thread.
class BackgroundJob : public QObject {
public:
    /// Has the GUI thread call the function, unless the job has been cancelled by then.
    using Post = std::function<void(std::function<void()>)>;
    using Work = std::function<void(const std::stop_token&, const Post&)>;

    /// Cancels the work before.
    void start(Work work);
    void cancel() { thread_.request_stop(); }

private:
    std::jthread thread_;
};

}  // namespace phasescope

#pragma once

#include <condition_variable>
#include <functional>
#include <future>
#include <mutex>
#include <thread>

namespace phasescope {

/// Runs one task at a time beside its owner. A new thread for each would wait a good part of a frame for a
/// processor.
class SideThread {
public:
    SideThread();
    ~SideThread();
    SideThread(const SideThread&) = delete;
    SideThread& operator=(const SideThread&) = delete;

    /// Returns when both have ended, even if one throws.
    void runBoth(const std::function<void()>& own, const std::function<void()>& aside);

private:
    void serve();

    std::mutex mutex_;
    std::condition_variable wake_;
    std::packaged_task<void()> task_;
    bool closing_ = false;
    std::thread thread_;
};

}  // namespace phasescope

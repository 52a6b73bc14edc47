#include "core/live/side_thread.h"

#include <utility>

namespace phasescope {

SideThread::SideThread() : thread_([this] { serve(); }) {}

SideThread::~SideThread() {
    {
        const std::lock_guard lock(mutex_);
        closing_ = true;
    }
    wake_.notify_one();
    thread_.join();
}

void SideThread::runBoth(const std::function<void()>& own, const std::function<void()>& aside) {
    std::unique_lock lock(mutex_);
    task_ = std::packaged_task<void()>(aside);
    std::future<void> asideEnded = task_.get_future();
    lock.unlock();
    wake_.notify_one();

    std::packaged_task<void()> ownTask(own);
    ownTask();

    lock.lock();
    std::packaged_task<void()> notBegun = std::exchange(task_, {});
    lock.unlock();
    if (notBegun.valid()) {
        notBegun();
    }
    asideEnded.get();
    ownTask.get_future().get();
}

void SideThread::serve() {
    while (true) {
        std::unique_lock lock(mutex_);
        wake_.wait(lock, [this] { return closing_ || task_.valid(); });
        if (closing_) {
            return;
        }
        std::packaged_task<void()> task = std::exchange(task_, {});
        lock.unlock();
        task();
    }
}

}  // namespace phasescope

#include "core/live/side_thread.h"

#include <latch>
#include <stdexcept>

#include <gmock/gmock.h>

namespace phasescope {
namespace {

TEST(WorkerSideThread, RunsEachTaskOnceWhicheverThreadTakesIt) {
    SideThread side;
    int own = 0;
    int aside = 0;
    for (int round = 1; round <= 500; ++round) {
        side.runBoth([&] { ++own; }, [&] { ++aside; });
        ASSERT_EQ(std::pair(own, aside), std::pair(round, round));
    }
}

TEST(WorkerSideThread, WaitsForTheOtherTaskBeforePassingOnAnException) {
    SideThread side;
    std::latch bothBegun(2);
    bool ended = false;
    const auto failing = [&] {
        bothBegun.arrive_and_wait();
        throw std::bad_alloc();
    };
    const auto slow = [&] {
        bothBegun.arrive_and_wait();
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
        ended = true;
    };
    EXPECT_THROW(side.runBoth(failing, slow), std::bad_alloc);
    EXPECT_TRUE(ended);
}

}  // namespace
}  // namespace phasescope

#include "ui/window/time_player.h"

#include <cmath>
#include <utility>

namespace phasescope {
namespace {

constexpr double kParticleLife = 3200;  // milliseconds
constexpr double kOneRun = 12'000;

}  // namespace

TimePlayer::TimePlayer(const LiveResults& results, QObject* parent) : QObject(parent), results_(results) {
    timer_.setInterval(16);
    clock_.start();
    connect(&timer_, &QTimer::timeout, this, &TimePlayer::tick);
    connect(&results, &LiveResults::snapshotChanged, this, &TimePlayer::followSnapshot);
    followSnapshot();
}

void TimePlayer::toggle() {
    playing_ = !playing_;
    elapsed_ = elapsed_.value_or(0);
    lastTick_ = clock_.elapsed();
    followSnapshot();
}

void TimePlayer::followSnapshot() {
    const SnapshotPtr& snapshot = results_.snapshot();
    if (!snapshot) {
        return;
    }
    if (std::exchange(model_, snapshot->scenario.model) != snapshot->scenario.model ||
        snapshot->orbits.empty()) {
        playing_ = false;
        elapsed_.reset();
    }
    if (const bool moving = playing_ || snapshot->particles; moving != timer_.isActive()) {
        moving ? timer_.start() : timer_.stop();
    }
    emit ticked();
}

void TimePlayer::tick() {
    const qint64 now = clock_.elapsed();
    const qint64 passed = now - std::exchange(lastTick_, now);
    if (playing_) {
        elapsed_ = std::fmod(*elapsed_ + static_cast<double>(passed) / kOneRun, 1.0);
    }
    emit ticked();
}

Overlay TimePlayer::overlay() const {
    const SnapshotPtr& snapshot = results_.snapshot();
    Overlay overlay;
    if (snapshot && elapsed_) {
        overlay.instant = {snapshot->scenario.shownOrbit(),
                           snapshot->scenario.startTime + *elapsed_ * snapshot->scenario.duration};
    }
    if (snapshot && snapshot->particles) {
        overlay.flowPhase = static_cast<double>(clock_.elapsed()) / kParticleLife;
    }
    return overlay;
}

}  // namespace phasescope

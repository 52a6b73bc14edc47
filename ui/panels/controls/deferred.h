#pragma once

#include <functional>

#include <QWidget>

namespace phasescope {

/// Builds its content when it is first shown. Most pages never are, and would only slow the start and every
/// frame.
class Deferred : public QWidget {
public:
    explicit Deferred(std::function<QWidget*()> build);

    void setVisible(bool visible) override;

private:
    std::function<QWidget*()> build_;
};

}  // namespace phasescope

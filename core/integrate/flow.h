#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/expression/evaluator.h"
#include "core/integrate/stepper.h"

namespace phasescope {

/// The equations as the adaptive methods see them. Their clock always runs forward, and a population
/// is replaced by its logarithm, so that it keeps its sign and its relative accuracy however small it gets.
class Flow {
public:
    enum class Coordinate : std::uint8_t {
        Plain,
        Held,     ///< plain, until it reaches 0
        PerHead,  ///< logarithmic, and the model gives its rate per head
        Divided,  ///< logarithmic, and its rate must be divided by it
        Zero,     ///< for good
    };

    Flow(const Model& model, std::span<const double> parameters, const StepOptions& options);
    Flow(OdeSystem system, const StepOptions& options);

    std::size_t dimension() const { return kinds_.size(); }
    const Model* model() const { return model_; }
    double scale(std::size_t i) const { return scales_[i]; }
    Coordinate kind(std::size_t i) const { return kinds_[i]; }
    bool isLogarithmic(std::size_t i) const {
        return kinds_[i] == Coordinate::PerHead || kinds_[i] == Coordinate::Divided;
    }

    void setParameters(std::span<const double> parameters);

    /// Chooses coordinates for an orbit from `state`, and writes its `point` in them. The time is direction ×
    /// clock.
    void chooseCoordinates(std::span<const double> state, double direction, std::span<double> point);
    void toState(std::span<const double> point, std::span<double> state) const;
    /// Positive for as long as a Held variable has not reached 0.
    double clearance(std::size_t i, double coordinate) const {
        return anchors_[i] > 0 ? coordinate : -coordinate;
    }

    void rates(double clock, std::span<const double> point, std::span<double> result);
    /// Row by row. An entry that has no value is 0.
    void jacobian(double clock, std::span<const double> point, std::span<double> result);
    /// An estimate of the Jacobian's spectral radius.
    double fastestRate(double clock, std::span<const double> point);

private:
    double valueOf(std::size_t i, double coordinate) const;
    void loadState(std::span<const double> point);
    void reduce(std::span<double> rates) const;
    void modelJacobian(double clock, std::span<const double> point, std::span<double> result);
    void differenceJacobian(double clock, std::span<const double> point, std::span<double> result);

    const Model* model_ = nullptr;
    OdeSystem system_;
    std::vector<double> parameters_;
    std::optional<Evaluator<double>> rates_;
    std::optional<Evaluator<double>> jacobian_;  ///< made when first needed
    std::vector<bool> inEffect_;
    std::vector<double> scales_;
    std::vector<Coordinate> kinds_;
    std::vector<double> anchors_;  ///< a population is its anchor × exp(coordinate)
    double direction_ = 1;
    std::vector<double> state_, first_, second_, matrix_;  ///< room to work in
};

}  // namespace phasescope

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <gmock/gmock.h>

#include "core/continuation/parameter_map.h"
#include "tests/support/models.h"

namespace phasescope {

inline constexpr std::string_view kEnrichment =
    "x'=r*x*(1-x/K)-a*x*y/(b+x)\ny'=y*(c*x/(b+x)-d)\npar r=1,K=6,a=1,b=1,c=1,d=0.6";
inline constexpr std::string_view kBogdanovTakens = "x'=y\ny'=b1+b2*x+x^2-x*y\npar b1=-0.02,b2=-0.5";
inline constexpr std::string_view kBautin =
    "s=x^2+y^2\nx'=x*(mu+b*s-s^2)-y\ny'=y*(mu+b*s-s^2)+x\npar mu=0.3,b=1";
inline constexpr std::string_view kLorenz = "x'=s*(y-x)\ny'=r*x-y-x*z\nz'=x*y-8*z/3\npar s=10,r=20";

inline Diagram sweepOf(std::string_view text, std::string_view parameter, const Range& range, const Box& box,
                       const DiagramOptions& options = {}) {
    const ModelPtr model = modelFrom(text);
    return findDiagram(*model, model->parameterValues(), {model->findParameter(parameter).value(), range},
                       box, options);
}

/// "transcritical hopf/supercritical"
inline std::string labelsOf(const Diagram& diagram) {
    std::string labels;
    for (const SpecialPoint& point : diagram.points) {
        labels += (labels.empty() ? "" : " ") + std::string(nameOf(point.type));
        if (point.criticality) {
            labels += "/" + std::string(nameOf(*point.criticality));
        }
    }
    return labels;
}

/// "dies-out steady cycles"
inline std::string regimesOf(const Diagram& diagram) {
    std::string names;
    for (const RegimeInterval& interval : diagram.regimes) {
        names += (names.empty() ? "" : " ") + std::string(nameOf(interval.regime.kind));
    }
    return names;
}

}  // namespace phasescope

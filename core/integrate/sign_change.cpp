#include "core/integrate/sign_change.h"

#include <cstdint>

#include <boost/math/tools/toms748_solve.hpp>

namespace phasescope {

double findSignChange(const std::function<double(double)>& function, double from, double to, double atFrom,
                      double atTo) {
    namespace policies = boost::math::policies;
    using Quiet = policies::policy<policies::domain_error<policies::ignore_error>,
                                   policies::evaluation_error<policies::ignore_error>>;
    std::uintmax_t evaluations = 100;
    const boost::math::tools::eps_tolerance<double> tolerance;
    const double found = boost::math::tools::toms748_solve(std::cref(function), from, to, atFrom, atTo,
                                                           tolerance, evaluations, Quiet())
                             .second;
    return found > from && found <= to ? found : to;
}

}  // namespace phasescope

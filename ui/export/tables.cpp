#include "ui/export/tables.h"

#include <ostream>

#include "core/expression/evaluator.h"
#include "core/expression/readable.h"

namespace phasescope {
namespace {

void writeCells(std::ostream& out, std::span<const double> values) {
    for (const double value : values) {
        out << ',' << plainText(value);
    }
}

/// Names of the model language hold no comma or quotation mark.
template <typename Item>
void writeNames(std::ostream& out, const std::vector<Item>& items, const char* suffix = "") {
    for (const Item& item : items) {
        out << ',' << item.name << suffix;
    }
}

}  // namespace

void writeOrbitCsv(std::ostream& out, const Model& model, std::span<const double> parameters,
                   const Orbit& orbit) {
    out << 't';
    writeNames(out, model.variables);
    writeNames(out, model.auxiliaries);
    out << '\n';
    for (std::size_t point = 0; point < orbit.size(); ++point) {
        out << plainText(orbit.times[point]);
        writeCells(out, orbit.state(point));
        if (!model.auxiliaries.empty()) {
            writeCells(out, evaluateLeniently(model.auxiliaryTape, parameters, orbit.state(point),
                                              orbit.times[point]));
        }
        out << '\n';
    }
}

void writeBranchesCsv(std::ostream& out, const Model& model, const Diagram& diagram) {
    out << "branch,kind,stability," << model.parameters[diagram.swept.index].name;
    writeNames(out, model.variables);
    writeNames(out, model.variables, "_min");
    out << ",period\n";
    std::size_t number = 0;
    const auto beginRow = [&](const char* kind, const auto& vertex) {
        out << std::to_string(number) << ',' << kind << ',' << (vertex.stable ? "stable" : "unstable") << ','
            << plainText(vertex.parameter);
    };
    for (const Branch& branch : diagram.branches) {
        ++number;
        for (const BranchVertex& vertex : branch.vertices) {
            beginRow("equilibrium", vertex);
            writeCells(out, vertex.state);
            out << std::string(model.dimension() + 1, ',') << '\n';
        }
    }
    for (const CycleBranch& branch : diagram.cycles) {
        ++number;
        for (const CycleVertex& vertex : branch.vertices) {
            beginRow("cycle", vertex);
            writeCells(out, vertex.max);
            writeCells(out, vertex.min);
            out << ',' << plainText(vertex.period) << '\n';
        }
    }
}

}  // namespace phasescope

#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "core/expression/graph.h"

namespace phasescope {

/// Nodes compiled to a straight list of register instructions; run it with an Evaluator.
/// Immutable, cheap to copy, and independent of the graph that it came from.
class Tape {
public:
    using Register = std::uint32_t;
    struct Instruction {
        Op op;
        Register result, a, b, c;
    };
    struct Input {
        std::size_t index;
        Register target;
    };
    struct Program {
        std::size_t registerCount = 1;  ///< register 0 is the time
        std::vector<std::pair<Register, double>> constants;
        std::vector<Input> parameters;
        std::vector<Input> variables;
        std::vector<Instruction> setup;  ///< needs the parameters alone
        std::vector<Instruction> body;
        std::size_t forcingCount = 0;  ///< the first so many of the body need the time but no variable
        std::vector<Register> outputs;
    };

    Tape() : program_(std::make_shared<Program>()) {}
    Tape(const Graph& graph, std::span<const NodeId> outputs);
    Tape(const Graph& graph, NodeId output) : Tape(graph, std::span(&output, 1)) {}

    std::size_t outputCount() const { return program_->outputs.size(); }
    const Program& program() const { return *program_; }

private:
    std::shared_ptr<const Program> program_;
};

}  // namespace phasescope

#include "core/expression/tape.h"

namespace phasescope {

Tape::Tape(const Graph& graph, std::span<const NodeId> outputs) {
    Program program;
    std::vector<Instruction> forcing;
    std::vector<Register> registers(graph.size());
    for (const NodeId id : graph.reachable(outputs)) {
        const Node node = graph[id];
        if (node.op == Op::Time) {
            continue;
        }
        const auto target = static_cast<Register>(program.registerCount++);
        registers[id] = target;
        if (node.op == Op::Constant) {
            program.constants.emplace_back(target, node.value);
        } else if (node.op == Op::Variable) {
            program.variables.push_back({node.index, target});
        } else if (node.op == Op::Parameter) {
            program.parameters.push_back({node.index, target});
        } else {
            const auto [a, b, c] = node.operands;
            (graph.dependsOnVariables(id) ? program.body
             : graph.dependsOnTime(id)    ? forcing
                                          : program.setup)
                .push_back({node.op, target, registers[a], registers[b], registers[c]});
        }
    }
    program.body.insert(program.body.begin(), forcing.begin(), forcing.end());
    program.forcingCount = forcing.size();
    for (const NodeId id : outputs) {
        program.outputs.push_back(registers[id]);
    }
    program_ = std::make_shared<const Program>(std::move(program));
}

}  // namespace phasescope

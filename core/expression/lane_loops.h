#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>

#include "core/expression/lanes.h"
#include "core/expression/tape.h"

namespace phasescope {

/// One bit for each lane.
using LaneSet = std::uint32_t;
constexpr LaneSet kEveryLane = std::numeric_limits<LaneSet>::max();
static_assert(std::numeric_limits<LaneSet>::digits == Lanes::kCount);

constexpr bool holds(LaneSet lanes, std::size_t lane) {
    return ((lanes >> lane) & 1U) != 0;
}

template <typename Function>
void forLanesIn(LaneSet lanes, Function function) {
    for (; lanes != 0; lanes &= lanes - 1) {
        function(static_cast<std::size_t>(std::countr_zero(lanes)));
    }
}

/// A loop for vector instructions: no lane may read what another writes. It goes by blocks up to the last
/// lane wanted, and so runs in some others too.
template <typename Function>
void acrossLanes(LaneSet wanted, Function function) {
    constexpr std::size_t kBlock = 8;
    const auto count = static_cast<std::size_t>(std::bit_width(wanted));
    for (std::size_t first = 0; first < count; first += kBlock) {
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC ivdep
#pragma GCC unroll 4
#endif
        for (std::size_t offset = 0; offset < kBlock; ++offset) {
            function(first + offset);
        }
    }
}

/// The results mean nothing outside the `wanted` lanes.
inline void runAcrossLanes(std::span<const Tape::Instruction> instructions, Lanes* registers,
                           LaneSet wanted) {
    for (const Tape::Instruction& next : instructions) {
        const Lanes& a = registers[next.a];
        const Lanes& b = registers[next.b];
        Lanes& result = registers[next.result];
        if (next.op == Op::Multiply) {
            acrossLanes(wanted, [&](std::size_t lane) { result[lane] = a[lane] * b[lane]; });
        } else if (next.op == Op::Subtract) {
            acrossLanes(wanted, [&](std::size_t lane) { result[lane] = a[lane] - b[lane]; });
        } else if (next.op == Op::Add) {
            acrossLanes(wanted, [&](std::size_t lane) { result[lane] = a[lane] + b[lane]; });
        } else if (next.op == Op::Divide) {
            acrossLanes(wanted, [&](std::size_t lane) { result[lane] = a[lane] / b[lane]; });
        } else if (next.op == Op::Square) {
            acrossLanes(wanted, [&](std::size_t lane) { result[lane] = a[lane] * a[lane]; });
        } else if (next.op == Op::Negate) {
            acrossLanes(wanted, [&](std::size_t lane) { result[lane] = -a[lane]; });
        } else {
            forLanesIn(wanted, [&](std::size_t lane) {
                result[lane] = compute(next.op, a[lane], b[lane], registers[next.c][lane]);
            });
        }
    }
}

}  // namespace phasescope

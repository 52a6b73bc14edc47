#pragma once

#include <algorithm>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "core/model/diagnostic.h"

namespace phasescope::reading {

/// Unwinds the reading of one statement. It never leaves the reader: Report::attempt() catches it.
struct Refusal {
    Diagnostic diagnostic;
};

[[noreturn]] inline void refuse(DiagnosticCode code, TextSpan span, std::vector<std::string> arguments = {}) {
    throw Refusal{{code, std::move(arguments), span, Severity::Error}};
}

inline void requireWithin(std::size_t count, std::size_t limit, DiagnosticCode code, TextSpan span) {
    if (count > limit) {
        refuse(code, span, {std::to_string(limit)});
    }
}

/// Gathers the diagnostics of one text, up to as many as anyone would read.
class Report {
public:
    void warn(DiagnosticCode code, TextSpan span, std::vector<std::string> arguments = {}) {
        keep(warnings_, {code, std::move(arguments), span, Severity::Warning});
    }

    /// Runs `work`, and notes its refusal if it ends in one.
    template <typename Work>
    void attempt(Work work) {
        try {
            if (errors_.size() < kMostOfEach) {
                work();
            }
        } catch (Refusal& refusal) {
            keep(errors_, std::move(refusal.diagnostic));
        }
    }

    bool failed() const { return !errors_.empty(); }

    std::vector<Diagnostic> diagnostics() const {
        std::vector<Diagnostic> all = errors_;
        all.insert(all.end(), warnings_.begin(), warnings_.end());
        std::ranges::stable_sort(all, {}, [](const Diagnostic& each) {
            return std::tuple(each.severity != Severity::Error, each.span.line, each.span.column);
        });
        return all;
    }

private:
    static constexpr std::size_t kMostOfEach = 20;

    static void keep(std::vector<Diagnostic>& list, Diagnostic diagnostic) {
        if (list.size() < kMostOfEach && std::ranges::find(list, diagnostic) == list.end()) {
            list.push_back(std::move(diagnostic));
        }
    }

    std::vector<Diagnostic> errors_;
    std::vector<Diagnostic> warnings_;
};

}  // namespace phasescope::reading

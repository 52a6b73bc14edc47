#pragma once

#include <string>
#include <vector>

namespace phasescope {

/// A stretch of one line. Lines and columns count from 1, in Unicode characters; line 0 means nowhere.
struct TextSpan {
    int line = 0;
    int column = 0;
    int length = 0;

    bool operator==(const TextSpan&) const = default;
};

enum class Severity { Warning, Error };

/// The comments list each code's arguments.
enum class DiagnosticCode {
    NoEquations,
};

/// A fault in a model's text. ui/text/diagnostic_text.h puts it into words.
struct Diagnostic {
    DiagnosticCode code = DiagnosticCode::NoEquations;
    std::vector<std::string> arguments;
    TextSpan span;
    Severity severity = Severity::Error;

    bool operator==(const Diagnostic&) const = default;
};

}  // namespace phasescope

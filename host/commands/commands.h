#pragma once

#include "host/commands/invocation.h"

/// Each throws UserError if the call or its files are at fault.
namespace nerode::host {

ExitStatus execute(const CheckCommand& command, const CommonFlags& flags);
ExitStatus execute(const GradeCommand& command, const CommonFlags& flags);
ExitStatus execute(const MergeCommand& command, const CommonFlags& flags);
ExitStatus execute(const ExportGradescopeCommand& command, const CommonFlags& flags);
ExitStatus execute(const ExportSlurmCommand& command, const CommonFlags& flags);
ExitStatus execute(const ValidateCommand& command, const CommonFlags& flags);
ExitStatus execute(const CompareCommand& command, const CommonFlags& flags);
ExitStatus execute(const RunCommand& command, const CommonFlags& flags);
ExitStatus execute(const KindsCommand& command, const CommonFlags& flags);
ExitStatus execute(const InitCommand& command, const CommonFlags& flags);
ExitStatus execute(const SolveCommand& command, const CommonFlags& flags);
ExitStatus execute(const ConvertCommand& command, const CommonFlags& flags);
ExitStatus execute(const DrawCommand& command, const CommonFlags& flags);
ExitStatus execute(const ExportSheetCommand& command, const CommonFlags& flags);
ExitStatus execute(const ExportSchemaCommand& command, const CommonFlags& flags);
ExitStatus execute(const ServeCommand& command, const CommonFlags& flags);

}  // namespace nerode::host

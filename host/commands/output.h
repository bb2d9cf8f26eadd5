#pragma once

#include "host/commands/invocation.h"
#include "host/render/data.h"
#include "host/render/page.h"
#include "host/system/files.h"
#include "host/system/phrases.h"
#include "host/system/remark.h"

namespace nerode::host {

/// Prints a command's result to standard output, as JSON or through `render`. JSON takes its pictures away.
template <class Result, class Render>
void print_result(Result&& result, Render&& render, OutputFormat format, Locale locale) {
  if (format == OutputFormat::kJson) {
    if constexpr (requires { drop_pictures(result); }) drop_pictures(result);
    print(stdout, to_json(result));
    return;
  }
  Page page(locale, colour_of(stdout));
  render(result, page);
  print(stdout, page.text());
}

/// To the file `out`, which must not be the `input`, or else to standard output.
inline void write_or_print(std::string_view content, const std::optional<std::string>& out,
                           const Path& input) {
  if (!out || out == "-") return print(stdout, content);
  if (std::error_code ignored; std::filesystem::equivalent(*out, input, ignored))
    throw UserError(say::kInputInTheWay(), *out);
  replace_file(*out, content);
}

}  // namespace nerode::host

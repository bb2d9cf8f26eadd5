#pragma once

#include "host/cli/invocation.h"
#include "host/render/data.h"
#include "host/render/page.h"

namespace nerode::host {

/// Prints a command's result to standard output, as JSON or through `render`.
template <class Result, class Render>
void print_result(const Result& result, Render&& render, OutputFormat format, Locale locale) {
  if (format == OutputFormat::kJson) {
    print(stdout, to_json(result));
    return;
  }
  Page page(locale, colour_of(stdout));
  render(result, page);
  print(stdout, page.text());
}

}  // namespace nerode::host

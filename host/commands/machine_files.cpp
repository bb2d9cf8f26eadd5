#include "host/commands/machine_files.h"

#include "checkers/messages/phrases.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "host/commands/phrases.h"
#include "host/render/messages.h"

namespace nerode::host {

pb::File machine_file(const std::string& path) {
  pb::File file;
  file.set_name(decode_name(path));
  file.set_content(read_file(path));
  return file;
}

ConventionValues conventions_from(const CommonFlags& flags, const Registry& registry) {
  ConventionValues values;
  for (const std::string& setting : flags.conventions) {
    const std::vector<std::string_view> sides = split(setting, '=');
    if (sides.size() != 2) throw UserError(say::kConventionSyntax(setting));
    const std::string key(sides[0]);
    values[key] = sides[1];
    if (const auto fault = registry.convention_fault(key, values[key])) throw UserError(*fault);
  }
  return values;
}

void report_faults(const pb::Response& response, const pb::File& file, Locale locale) {
  const std::vector<Remark> remarks = remarks_about(file, response.faults(), &pb::Fault::message);
  if (response.unsupported()) throw UserError(say::kUnknownFormat(), file.name());
  if (response.body_case() == pb::Response::BODY_NOT_SET && !remarks.empty()) throw UserError(remarks);
  print_remarks(remarks, locale);
}

}  // namespace nerode::host

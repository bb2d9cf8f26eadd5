// `nerode draw`.

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "host/commands/commands.h"
#include "host/commands/machine_files.h"
#include "host/commands/output.h"
#include "host/commands/phrases.h"
#include "host/render/drawings.h"
#include "host/render/messages.h"
#include "host/render/phrases.h"

namespace nerode::host {
namespace {

DrawingFormat format_of(const DrawCommand& command) {
  if (command.format) return *command.format;
  const std::string extension = extension_of(command.out.value_or(""));
  if (extension == "dot" || extension == "gv") return DrawingFormat::kDot;
  if (extension == "tex" || extension == "tikz") return DrawingFormat::kTikz;
  if (extension.empty() || extension == "svg") return DrawingFormat::kSvg;
  throw UserError(say::kDrawUnknownExtension(decode_name(extension)), *command.out);
}

std::string tree_in(DrawingFormat format, const pb::Tree& tree, Locale locale) {
  if (format == DrawingFormat::kDot) return dot_of(tree);
  if (format == DrawingFormat::kTikz) return tikz_of(tree);
  return svg_file(svg_of(tree, say::kPageTree(tree.nodes_size()).text(locale)));
}

std::string graph_in(DrawingFormat format, const pb::Graph& graph, const std::string& file,
                     const CommonFlags& flags) {
  if (format == DrawingFormat::kDot) return dot_of(graph);
  const Message about = say::kPageGraph(graph.nodes_size(), graph.edges_size());
  // Whoever asks for one drawing can wait longer than a class can, and wants it from left to right.
  Layouts layouts(0, {.nodes = 300, .arrows = 600, .width = 1e9, .guard = flags.limits});
  if (layouts.is_too_large(graph)) throw UserError(say::kDrawTooLarge(about), file);
  require_graphviz();
  const std::optional<Layout> layout = layouts.of(graph);
  if (!layout) throw UserError(say::kDrawFailed(), file);
  if (format == DrawingFormat::kTikz) return tikz_of(graph, *layout);
  return svg_file(svg_of(graph, *layout, about.text(flags.locale_or_english())));
}

}  // namespace

std::string drawing_of(const pb::File& machine, const Registry& registry, const CommonFlags& flags,
                       DrawingFormat format, const std::optional<std::string>& word) {
  const Locale locale = flags.locale_or_english();
  pb::Request request = new_request(locale);
  pb::DrawRequest& draw = *request.mutable_draw();
  *draw.mutable_machine() = machine;
  *draw.mutable_conventions() = conventions_from(flags, registry);
  if (word) draw.set_word(decode_name(*word));
  const pb::Response response = registry.reader_of(machine, draw.conventions()).call(request);
  report_faults(response, machine, locale);
  if (response.drawing().has_tree()) return tree_in(format, response.drawing().tree(), locale);
  if (!response.drawing().has_graph()) throw UserError(say::kDrawNoPicture(), machine.name());
  return graph_in(format, response.drawing().graph(), machine.name(), flags);
}

ExitStatus execute(const DrawCommand& command, const CommonFlags& flags) {
  const DrawingFormat format = format_of(command);
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  write_or_print(drawing_of(machine_file(command.machine), registry, flags, format, command.word),
                 command.out, command.machine);
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host

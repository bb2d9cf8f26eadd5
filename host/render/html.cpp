#include "host/render/html.h"

#include <cmark.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/render/drawings.h"
#include "host/render/messages.h"
#include "host/render/phrases.h"
#include "host/render/report.h"

namespace nerode::host {
namespace {

constexpr int kMostTreeNodes = 400;

/// Words such as `<expr>` are meant as they stand.
void show_as_text(cmark_node* raw) {
  cmark_node* text = cmark_node_new(CMARK_NODE_TEXT);
  cmark_node_set_literal(text, cmark_node_get_literal(raw));
  if (cmark_node_get_type(raw) == CMARK_NODE_HTML_BLOCK) {
    cmark_node* paragraph = cmark_node_new(CMARK_NODE_PARAGRAPH);
    cmark_node_append_child(paragraph, text);
    text = paragraph;
  }
  cmark_node_replace(raw, text);
  cmark_node_free(raw);
}

void tame(cmark_node* node) {
  constexpr int kLevelsAbove = 2;
  constexpr int kLowestLevel = 6;
  const cmark_node_type type = cmark_node_get_type(node);
  if (type == CMARK_NODE_HTML_BLOCK || type == CMARK_NODE_HTML_INLINE) {
    show_as_text(node);
  } else if (type == CMARK_NODE_HEADING) {
    cmark_node_set_heading_level(node,
                                 std::min(cmark_node_get_heading_level(node) + kLevelsAbove, kLowestLevel));
  } else if (type == CMARK_NODE_IMAGE) {
    while (cmark_node* child = cmark_node_first_child(node)) cmark_node_insert_before(node, child);
    cmark_node_free(node);
  }
}

std::string scrolling(const std::string& html) {
  return "<div class=\"scroll\">" + html + "</div>\n";
}

std::string heading_row(const google::protobuf::RepeatedPtrField<std::string>& headings,
                        const std::string& first) {
  std::string html = "<thead><tr>" + first;
  for (const std::string& heading : headings) html += element("th", "", sentence_html(heading));
  return html + "</tr></thead>\n";
}

/// Short lines may stand in columns, which wrapping would break.
std::string listing_html(const std::string& text) {
  constexpr std::size_t kLongestUnbroken = 72;
  const auto is_long = [](std::string_view line) { return character_count(line) > kLongestUnbroken; };
  return element("pre", std::ranges::any_of(split_lines(text), is_long) ? "long" : "", escape_html(text)) +
         '\n';
}

std::string table_html(const pb::Table& table) {
  constexpr std::size_t kLongestUnbroken = 48;
  std::string html = table.headings().empty() ? "" : heading_row(table.headings(), "");
  for (const pb::Table::Row& row : table.rows()) {
    html += "<tr>";
    for (const pb::Table::Cell& cell : row.cells()) {
      const bool is_long = character_count(cell.text()) > kLongestUnbroken;
      const char* style = cell.marked() ? (is_long ? "marked text" : "marked") : is_long ? "text" : "";
      html += element("td", style, sentence_html(cell.text()));
    }
    html += "</tr>\n";
  }
  return scrolling(element("table", "grid", html));
}

std::string tape_html(const pb::Trace::Tape& tape) {
  std::string html;
  for (int i = 0; i < tape.cells_size(); ++i)
    html +=
        element("span", std::cmp_equal(i, tape.head()) ? "cell head" : "cell", escape_html(tape.cells(i)));
  // The words beside it say the same.
  return R"(<span class="tape" aria-hidden="true">)" + html + "</span>";
}

std::string trace_html(const pb::Trace& trace, Locale locale) {
  std::string html = heading_row(trace.headings(), element("th", "", say::kHeadingStep().text(locale)));
  std::optional<std::uint64_t> expected;
  for (const pb::Trace::Step& step : trace.steps()) {
    if (expected && step.number() != expected)
      html += fmt::format(R"(<tr><td>⋮</td><td colspan="{}"></td></tr>)", trace.headings_size());
    expected = step.number() + 1;
    html += fmt::format(R"(<tr data-step="{0}"><td>{0}</td>)", step.number());
    for (int i = 0; i < std::max(step.cells_size(), step.tapes_size()); ++i) {
      html += element("td", "",
                      (i < step.tapes_size() ? tape_html(step.tapes(i)) : "") +
                          (i < step.cells_size() ? escape_html(step.cells(i)) : ""));
    }
    html += "</tr>\n";
  }
  return scrolling(element("table", "trace", html));
}

std::string undrawn_html(const pb::Block& block, const Message& reason, Locale locale) {
  Page page(locale, Colour::kOff);
  render_block(block, 0, page);
  return element("p", "faint", sentence_html(reason.text(locale))) +
         element("details", "",
                 element("summary", "", say::kPageAsText().text(locale)) +
                     element("pre", "", escape_html(page.text())));
}

std::string source_html(const pb::Message& message) {
  const SourceExcerpt excerpt = excerpt_of(message);
  std::string html = element("span", "number", std::to_string(message.line())) + escape_html(excerpt.before);
  if (message.column() > 0) {
    const std::string_view character = first_character(excerpt.rest);
    html += element("mark", "",
                    (character.empty() ? " " : escape_html(character)) +
                        R"(<span class="caret" aria-hidden="true">^</span>)");
    html += escape_html(std::string_view(excerpt.rest).substr(character.size()));
  } else {
    html += escape_html(excerpt.rest);
  }
  return element("pre", "source", html);
}

std::string place_html(const pb::Message& message, Locale locale) {
  std::vector<std::string> parts;
  if (!message.file().empty()) parts.push_back(message.file());
  if (message.line() > 0) {
    const Message position = message.column() > 0 ? say::kPageLineAndColumn(message.line(), message.column())
                                                  : say::kPageLine(message.line());
    parts.push_back(position.text(locale));
  }
  return parts.empty() ? "" : ' ' + element("span", "place", '(' + escape_html(join(parts, ", ")) + ')');
}

struct Tone {
  std::string_view style;
  Message tag;
};

Tone tone_of(const pb::Message& message) {
  if (message.severity() == pb::Message::ERROR) return {"error", say::kPageError()};
  if (message.severity() == pb::Message::WARNING) return {"warning", say::kPageWarning()};
  return message.level() == pb::Message::HINT ? Tone{"hint", say::kPageHint()}
                                              : Tone{"note", say::kPageNote()};
}

bool is_at_same_place(const pb::Message& one, const pb::Message& other) {
  return one.line() == other.line() && one.column() == other.column() && one.file() == other.file();
}

bool is_about_score(const pb::Message& message) {
  return message.code().starts_with("score.");
}

/// What the terminal needs in a message, a page may have as a picture too.
bool is_among(const pb::Block& block, const Messages& pictures) {
  const auto equals = [&](const pb::Block& other) {
    return block.content_case() == other.content_case() &&
           block.SerializeAsString() == other.SerializeAsString();
  };
  return std::ranges::any_of(
      pictures, [&](const pb::Message& picture) { return std::ranges::any_of(picture.blocks(), equals); });
}

std::string_view sign_of(pb::Verdict verdict) {
  if (verdict == pb::CORRECT) return "✓";
  if (verdict == pb::WRONG) return "✗";
  if (verdict == pb::INVALID) return "!";
  return verdict == pb::MISSING ? "–" : "?";
}

std::string claims_html(const pb::ProblemResult& result, Locale locale) {
  const auto& claims = result.evidence().claims();
  if (claims.empty()) return "";
  std::string items;
  for (const pb::Claim& claim : claims) {
    items += element("li", claim.holds() ? "holds" : "fails",
                     element("span", "sign", claim.holds() ? "✓" : "✗") + ' ' + sentence_html(claim.text()));
  }
  return element("h3", "", say::kPageChecked().text(locale)) + element("ul", "claims", items) + '\n';
}

}  // namespace

std::string escape_html(std::string_view text) {
  std::string html;
  html.reserve(text.size());
  while (!text.empty()) {
    const char first = text.front();
    const bool is_plain = (first >= ' ' && first <= '~') || first == '\n' || first == '\t';
    const std::string_view character = is_plain ? text.substr(0, 1) : first_character(text);
    text.remove_prefix(character.size());
    if (first == '<' || first == '>') {
      html += first == '<' ? "&lt;" : "&gt;";
    } else if (first == '&' || first == '"') {
      html += first == '&' ? "&amp;" : "&quot;";
    } else {
      // XML, and so SVG, cannot hold the last two code points of the basic plane either.
      const bool fits = is_plain || (is_valid_utf8(character) && !is_control(character) &&
                                     (code_point(character) | 1U) != U'\xFFFF');
      html += fits ? character : "\uFFFD";
    }
  }
  return html;
}

std::string sentence_html(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, '`');
  // With a stray backtick it is not known which of them open.
  if (parts.size() % 2 == 0) return escape_html(text);
  std::string html;
  for (std::size_t i = 0; i < parts.size(); ++i)
    html += i % 2 == 1 ? element("code", "", escape_html(parts[i])) : escape_html(parts[i]);
  return html;
}

std::string markdown_html(std::string_view markdown) {
  const std::unique_ptr<cmark_node, void (*)(cmark_node*)> document(
      cmark_parse_document(markdown.data(), markdown.size(), CMARK_OPT_VALIDATE_UTF8), cmark_node_free);
  const std::unique_ptr<cmark_iter, void (*)(cmark_iter*)> walk(cmark_iter_new(document.get()),
                                                                cmark_iter_free);
  std::vector<cmark_node*> nodes;
  for (cmark_event_type event{}; (event = cmark_iter_next(walk.get())) != CMARK_EVENT_DONE;) {
    if (event == CMARK_EVENT_ENTER) nodes.push_back(cmark_iter_get_node(walk.get()));
  }
  std::ranges::for_each(nodes, tame);
  const std::unique_ptr<char, void (*)(void*)> html(cmark_render_html(document.get(), CMARK_OPT_DEFAULT),
                                                    std::free);
  return html.get();
}

std::string element(std::string_view name, std::string_view classes, std::string_view html) {
  std::string text = "<";
  text += name;
  if (!classes.empty()) text.append(" class=\"").append(classes) += '"';
  return std::move(text.append(">").append(html).append("</").append(name) += '>');
}

std::string verdict_html(const pb::ProblemResult& result, Locale locale) {
  if (is_settled_by_review(result))
    return element("span", "word REVIEWED", say::kVerdictReviewed().text(locale));
  return element(
      "span", "word " + pb::Verdict_Name(result.verdict()),
      std::string(sign_of(result.verdict())) + ' ' + verdict_label(result.verdict()).text.text(locale));
}

std::string Fragments::block(const pb::Block& block) const {
  if (block.has_listing()) return listing_html(block.listing());
  if (block.has_table()) return table_html(block.table());
  if (block.has_trace()) return trace_html(block.trace(), locale_);
  if (block.has_tree()) {
    const Message about = say::kPageTree(block.tree().nodes_size());
    if (block.tree().nodes_size() > kMostTreeNodes)
      return undrawn_html(block, say::kPageTooLarge(about), locale_);
    return scrolling(svg_of(block.tree(), about.text(locale_)));
  }
  if (!block.has_graph()) return "";
  const pb::Graph& graph = block.graph();
  const Message about = say::kPageGraph(graph.nodes_size(), graph.edges_size());
  const std::optional<Layout> layout = layouts_.of(graph);
  if (!layout)
    return undrawn_html(
        block, (layouts_.is_too_large(graph) ? say::kPageTooLarge : say::kPageNotDrawn)(about), locale_);
  const bool has_run = std::ranges::any_of(graph.nodes(), &pb::Graph::Node::steps_size);
  return scrolling(svg_of(graph, *layout, about.text(locale_))) +
         (has_run ? element("p", "legend", say::kPageRunLegend().text(locale_)) : "");
}

std::string Fragments::blocks(const pb::Message& message) const {
  if (message.blocks_size() == 1) return block(message.blocks(0));
  std::string html;
  for (const pb::Block& one : message.blocks()) html += element("div", "", block(one));
  return html.empty() ? html : element("div", "beside", html);
}

std::string Fragments::messages(const Messages& messages) const {
  std::string html;
  const pb::Message* previous = nullptr;
  for (const pb::Message& message : messages) {
    const Tone tone = tone_of(message);
    const bool is_new_place = previous == nullptr || !is_at_same_place(*previous, message);
    html += fmt::format(R"(<div class="message {}"{}><p>{} {}{}</p>)", tone.style,
                        message.line() > 0 ? fmt::format(R"( data-line="{}")", message.line()) : "",
                        element("span", "tag", tone.tag.text(locale_)), sentence_html(message.text()),
                        is_new_place ? place_html(message, locale_) : "");
    if (is_new_place && !message.source_line().empty()) html += source_html(message);
    html += blocks(message) + "</div>\n";
    previous = &message;
  }
  return html;
}

std::string Fragments::pictures(const Messages& pictures) const {
  std::string html;
  for (const pb::Message& picture : pictures)
    html += element("figure", "", element("figcaption", "", sentence_html(picture.text())) + blocks(picture));
  return html.empty() ? html : element("div", "pictures", html) + '\n';
}

std::string Fragments::statement(const pb::Statement& statement) const {
  std::string html;
  for (const pb::Message& part : statement.parts())
    html += element("p", "", sentence_html(part.text())) + blocks(part);
  return html.empty() ? html : element("div", "statement", html) + '\n';
}

std::string Fragments::findings(const pb::ProblemResult& result) const {
  Messages said;
  std::string scoring;
  for (const pb::Message& message : result.messages()) {
    if (is_about_score(message)) {
      scoring += element("p", "", sentence_html(message.text())) + blocks(message);
      continue;
    }
    pb::Message& copy = *said.Add() = message;
    // The verdict names the file.
    if (copy.file() == result.file()) copy.clear_file();
    auto& shown = *copy.mutable_blocks();
    const auto is_repeated = [&](const pb::Block& one) { return is_among(one, result.pictures()); };
    shown.erase(std::remove_if(shown.begin(), shown.end(), is_repeated), shown.end());
  }
  if (!scoring.empty()) scoring.insert(0, element("h3", "", say::kPageScoring().text(locale_)));
  // A lone picture stands beside what is said about it, where there is room.
  const std::string found =
      result.pictures_size() == 1 && !said.empty()
          ? element("div", "findings", element("div", "said", messages(said)) + pictures(result.pictures()))
          : messages(said) + pictures(result.pictures());
  return found + claims_html(result, locale_) + scoring;
}

std::string Fragments::result(const pb::ProblemResult& result) const {
  const bool reviewed = is_settled_by_review(result);
  std::string html = element(
      "p", "verdict " + (reviewed ? "REVIEWED" : pb::Verdict_Name(result.verdict())),
      verdict_html(result, locale_) + ' ' + element("span", "", points_of(result, locale_).text(locale_)) +
          (result.file().empty() ? "" : ' ' + element("span", "place", escape_html(result.file()))));
  if (result.overridden()) html += element("p", "", say::kPointsSetByHand().text(locale_));
  if (!result.comment().empty()) {
    html += element("h3", "", say::kComment().text(locale_)) +
            element("p", "comment", escape_html(result.comment()));
  }
  return element("div", "result", html + '\n' + (reviewed ? pictures(result.pictures()) : findings(result))) +
         '\n';
}

}  // namespace nerode::host

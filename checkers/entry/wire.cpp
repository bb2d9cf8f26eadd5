#include "checkers/entry/wire.h"

#include "checkers/text/strings.h"

namespace nerode {
namespace {

static_assert(static_cast<int>(Severity::kWarning) == pb::Message::WARNING &&
              static_cast<int>(Severity::kNote) == pb::Message::NOTE);
static_assert(static_cast<int>(Level::kCounterexample) == pb::Message::COUNTEREXAMPLE &&
              static_cast<int>(Level::kHint) == pb::Message::HINT);
static_assert(static_cast<int>(RunResult::kAccept) == pb::Run::ACCEPT &&
              static_cast<int>(RunResult::kReject) == pb::Run::REJECT &&
              static_cast<int>(RunResult::kLoop) == pb::Run::LOOP);

struct BlockWriter {
  Locale locale;
  pb::Block& out;

  void operator()(const Listing& listing) const { out.set_listing(listing.text); }

  void operator()(const Table& table) const {
    pb::Table& target = *out.mutable_table();
    for (const Message& heading : table.headings) target.add_headings(heading.text(locale));
    for (const std::vector<Table::Cell>& cells : table.rows) {
      pb::Table::Row& row = *target.add_rows();
      for (const Table::Cell& cell : cells) {
        pb::Table::Cell& written = *row.add_cells();
        written.set_text(cell.text.text(locale));
        written.set_marked(cell.marked);
      }
    }
  }

  void operator()(const Trace& trace) const {
    pb::Trace& target = *out.mutable_trace();
    for (const Message& heading : trace.headings) target.add_headings(heading.text(locale));
    for (const Trace::Step& step : trace.steps) {
      pb::Trace::Step& written = *target.add_steps();
      written.set_number(step.number);
      for (const Message& cell : step.cells) written.add_cells(cell.text(locale));
      for (const Trace::Tape& tape : step.tapes) {
        pb::Trace::Tape& drawn = *written.add_tapes();
        drawn.mutable_cells()->Add(tape.cells.begin(), tape.cells.end());
        drawn.set_head(tape.head);
      }
    }
  }

  void operator()(const Graph& graph) const {
    pb::Graph& target = *out.mutable_graph();
    target.set_directed(graph.directed);
    target.set_upward(graph.upward);
    for (const Graph::Node& node : graph.nodes) {
      pb::Graph::Node& written = *target.add_nodes();
      written.set_label(node.label);
      written.set_start(node.start);
      written.set_accepting(node.accepting);
      written.set_marked(node.marked);
      written.mutable_steps()->Add(node.steps.begin(), node.steps.end());
    }
    for (const Graph::Edge& edge : graph.edges) {
      pb::Graph::Edge& written = *target.add_edges();
      written.set_from(edge.from);
      written.set_to(edge.to);
      written.set_label(edge.label);
      written.set_marked(edge.marked);
      written.mutable_steps()->Add(edge.steps.begin(), edge.steps.end());
    }
  }

  void operator()(const Tree& tree) const {
    for (const Tree::Node& node : tree.nodes) {
      pb::Tree::Node& written = *out.mutable_tree()->add_nodes();
      written.set_label(node.label);
      written.set_depth(node.depth);
      written.set_marked(node.marked);
    }
  }
};

pb::Verdict verdict_for(Verdict verdict) {
  if (verdict == Verdict::kCorrect) return pb::CORRECT;
  if (verdict == Verdict::kWrong) return pb::WRONG;
  return verdict == Verdict::kInvalid ? pb::INVALID : pb::UNDECIDED;
}

/// For pb::Evidence and pb::Claim alike.
template <class Out>
void write_reach(const Reach& reach, Out& out) {
  out.set_proved(reach.certainty == Certainty::kProved);
  out.set_exhaustive_length(reach.exhaustive_length);
  out.set_samples(reach.samples);
}

void write_claim(const Claim& claim, Locale locale, pb::Claim& out) {
  out.set_code(std::string(claim.subject.code()));
  out.set_method(std::string(claim.method.code()));
  out.set_holds(claim.holds);
  out.set_probabilistic(claim.reach.certainty == Certainty::kProbabilistic);
  out.set_text(describe(claim).text(locale));
  write_reach(claim.reach, out);
}

void write_counterexample(const Counterexample& counterexample, pb::Counterexample& out) {
  if (counterexample.type == Counterexample::Input::kWord) {
    out.set_word(counterexample.input);
  } else {
    out.set_instance(counterexample.input);
  }
  out.set_expected(counterexample.expected);
  out.set_actual(counterexample.actual);
  out.set_shortest(counterexample.shortest);
}

}  // namespace

void write_block(const Block& block, Locale locale, pb::Block& out) {
  std::visit(BlockWriter{locale, out}, block);
}

void write_message(const Diagnostic& diagnostic, Locale locale, pb::Message& out) {
  out.set_code(std::string(diagnostic.message.code()));
  out.set_text(diagnostic.message.text(locale));
  out.set_line(diagnostic.position.line);
  out.set_column(diagnostic.position.column);
  out.set_severity(static_cast<pb::Message::Severity>(diagnostic.severity));
  out.set_level(static_cast<pb::Message::Level>(diagnostic.level));
  for (const Block& block : diagnostic.blocks) write_block(block, locale, *out.add_blocks());
}

void write_messages(const std::vector<Diagnostic>& diagnostics, Locale locale,
                    google::protobuf::RepeatedPtrField<pb::Message>& out) {
  for (const Diagnostic& diagnostic : diagnostics) write_message(diagnostic, locale, *out.Add());
}

void write_result(const Outcome& outcome, Locale locale, pb::ProblemResult& out) {
  out.set_verdict(verdict_for(outcome.verdict));
  out.set_score(outcome.verdict == Verdict::kCorrect ? 1 : outcome.partial_credit);
  write_reach(outcome.reach, *out.mutable_evidence());
  for (const Claim& claim : outcome.claims) write_claim(claim, locale, *out.mutable_evidence()->add_claims());
  for (const Counterexample& found : outcome.counterexamples) {
    write_counterexample(found, *out.add_counterexamples());
  }
  write_messages(outcome.messages, locale, *out.mutable_messages());
  write_messages(outcome.pictures, locale, *out.mutable_pictures());
}

void write_run(const Run& run, Locale locale, pb::Run& out) {
  out.set_result(static_cast<pb::Run::Result>(run.result));
  out.set_steps(run.steps);
  out.set_output(run.output);
  if (run.explanation) write_message(*run.explanation, locale, *out.add_messages());
}

}  // namespace nerode

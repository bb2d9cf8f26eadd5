#include "checkers/support/index.h"
#include "plugins/relations/kinds/kinds.h"
#include "plugins/relations/kinds/order/options.pb.h"
#include "plugins/relations/kinds/order/orders.h"
#include "plugins/relations/kinds/order/phrases.h"
#include "plugins/relations/kinds/shared_options.h"

namespace nerode::relations::order_kind {
namespace {

Subset read_subset(const Texts& entries, const Universe& set) {
  if (entries.empty()) return whole_set(set.size());
  const Universe listed = read_set(entries, "subset", {});
  Subset subset;
  reading_option("subset", [&] {
    for (Element element = 0; element < listed.size(); ++element)
      subset.set(set.element({.name = listed.name(element)}));
  });
  return subset;
}

Grader prepare(const options::Order& options, Preparation& preparation) {
  if (!options.has_relation() && !options.has_hasse()) fail_option("relation", say::kRelNoOrder());
  if (options.ask().empty()) fail_option("ask", say::kRelNothingAsked());
  const Stated stated =
      options.has_hasse() ? Stated{"hasse", options.hasse()} : Stated{"relation", options.relation()};
  Poset poset{.set = read_set(options.set(), "set", {stated}), .ask = read_ask(options.ask())};
  const GivenRelation given = read_stated(stated, poset.set, Edges::kAsWritten);
  const Relation loops = identity(poset.set.size());
  const bool is_strict = (given.relation & loops).count() == 0;
  poset.order = is_strict ? given.relation | loops : given.relation;
  if (options.has_hasse()) poset.order = transitive_closure(poset.order | loops);
  if (const auto flaw = flaw_in(poset.order, poset.set, property_named("partial-order", Bearer::kRelation))) {
    const Message complaint = say::kRelNotAnOrder(flaw->reason);
    fail_option(stated.field, options.has_hasse() ? complaint : complaint.followed_by(say::kRelUseHasse()));
  }
  if (options.has_relation()) poset.text = is_strict ? given.text + " ∪ {(x, x) : x ∈ A}" : given.text;
  poset.subset = read_subset(options.subset(), poset.set);
  return present(order_exercise(poset), preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "order",
                    .summary = say::kRelAboutOrder(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "// A line for each part that is asked. A single part needs no name.\n"
                                   "hasse: x < y, x < z\nmaximal: y, z\ngreatest: none\n"},
                   prepare);
}

}  // namespace nerode::relations::order_kind

#include "host/render/graphviz_module.h"

#include <graphviz/gvc.h>
#include <graphviz/gvplugin.h>

#include <array>
#include <map>
#include <memory>

extern "C" {
extern gvplugin_library_t gvplugin_dot_layout_LTX_library;
extern gvplugin_library_t gvplugin_neato_layout_LTX_library;
}

namespace {

/// With no other plugin, Graphviz reads no configuration and measures text by its built-in tables.
GVC_t* new_context() {
  static const std::array<lt_symlist_t, 3> engines{
      {{"gvplugin_dot_layout_LTX_library", &gvplugin_dot_layout_LTX_library},
       {"gvplugin_neato_layout_LTX_library", &gvplugin_neato_layout_LTX_library},
       {}}};
  agseterrf([](auto* /*complaint*/) { return 0; });
  return gvContextPlugins(engines.data(), 0);
}

GVC_t* const context = new_context();

bool read_places(Agraph_t* graph, std::vector<float>& numbers) {
  const boxf box = GD_bb(graph);
  const auto add = [&](pointf point) {
    numbers.push_back(static_cast<float>(point.x - box.LL.x));
    numbers.push_back(static_cast<float>(box.UR.y - point.y));
  };
  add({box.UR.x, box.LL.y});
  std::map<std::size_t, Agedge_t*> edges;
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    add(ND_coord(node));
    for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge))
      edges[AGSEQ(edge)] = edge;
  }
  for (const auto& [number, edge] : edges) {
    if (ED_spl(edge) == nullptr || ED_spl(edge)->size == 0 || ED_spl(edge)->list->size < 4) return false;
    const bezier& curve = *ED_spl(edge)->list;
    numbers.push_back(static_cast<float>(curve.size));
    for (decltype(curve.size) i = 0; i < curve.size; ++i) add(curve.list[i]);
    add(curve.eflag != 0 ? curve.ep : curve.list[curve.size - 1]);
    add(ED_label(edge) != nullptr ? ED_label(edge)->pos : curve.list[0]);
  }
  return true;
}

}  // namespace

bool nerode_place_graph(const char* dot, std::vector<float>& numbers) {
  const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph(agmemread(dot), agclose);
  if (!graph || gvLayout(context, graph.get(), agisdirected(graph.get()) != 0 ? "dot" : "neato") != 0)
    return false;
  const bool whole = read_places(graph.get(), numbers);
  gvFreeLayout(context, graph.get());
  return whole;
}

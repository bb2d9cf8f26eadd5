-- An edge is only looked for with its smaller end first.
function reduce(g)
  local h = { vertices = g.vertices, edges = {}, k = g.k }
  for u, v in all_pairs(g.vertices) do
    if not contains(g.edges, {u, v}) then add_edge(h, u, v) end
  end
  return h
end

-- The graph is not complemented.
function reduce(g)
  local h = { vertices = g.vertices, edges = {}, k = g.k }
  for u, v in all_pairs(g.vertices) do
    if has_edge(g, u, v) then add_edge(h, u, v) end
  end
  return h
end

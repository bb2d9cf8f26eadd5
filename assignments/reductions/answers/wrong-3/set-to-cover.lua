-- The bound counts edges.
function reduce(g)
  return { vertices = g.vertices, edges = g.edges, k = #g.edges - g.k }
end

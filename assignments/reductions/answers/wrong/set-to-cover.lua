-- The bound is kept.
function reduce(g)
  return { vertices = g.vertices, edges = g.edges, k = g.k }
end

-- The bound is off by one.
function reduce(g)
  return { vertices = g.vertices, edges = g.edges, k = #g.vertices - g.k + 1 }
end

function reduce(g)
  return { vertices = g.vertices, edges = g.edges, k = #g.vertices - g.k }
end

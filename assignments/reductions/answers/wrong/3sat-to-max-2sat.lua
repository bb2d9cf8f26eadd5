-- The bound is too low.
function reduce(f)
  local g = new_formula(f.variables)
  for _, clause in ipairs(f.clauses) do
    local a, b, c, w = clause[1], clause[2], clause[3], new_variable(g)
    for _, part in ipairs({{a}, {b}, {c}, {w}, {-a, -b}, {-b, -c}, {-a, -c}, {a, -w}, {b, -w}, {c, -w}}) do
      add_clause(g, part)
    end
  end
  g.k = 6 * #f.clauses
  return g
end

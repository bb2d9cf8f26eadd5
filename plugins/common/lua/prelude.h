#pragma once

#include <string_view>

namespace nerode::lua {

/// The part of the library that is written in Lua, so that its instructions count like the student's.
/// It keeps its own references, because a program may use any of these names for something else.
inline constexpr std::string_view kPrelude = R"lua(
local error, index_of, ipairs, pairs, pcall, same, type = error, index_of, ipairs, pairs, pcall, same, type
local abs, move, pack, seed, unpack = math.abs, table.move, table.pack, math.randomseed, table.unpack

dofile, loadfile, load = nil
string.dump, string.pack, string.packsize, string.unpack = nil
function collectgarbage() return 0 end
function warn() end
seed(0)
function math.randomseed(number) seed(number or 0) end

-- Lua's own would run the handler while instructions are not counted.
function xpcall(body, handler, ...)
  local results = pack(pcall(body, ...))
  if results[1] then return unpack(results, 1, results.n) end
  return false, (handler(results[2]))
end

-- Lua's own picks pivots by the clock. This is a stable merge sort.
local function sort(list, first, last, less)
  if first >= last then return end
  local middle = (first + last) // 2
  sort(list, first, middle, less)
  sort(list, middle + 1, last, less)
  local left, i, j = move(list, first, middle, 1, {}), 1, middle + 1
  while i <= #left do
    if j <= last and less(list[j], left[i]) and not less(left[i], list[j]) then
      list[i + j - middle + first - 2], j = list[j], j + 1
    else
      list[i + j - middle + first - 2], i = left[i], i + 1
    end
  end
end
function table.sort(list, less) sort(list, 1, #list, less or function(a, b) return a < b end) end

local function list_in(owner, field, call)
  local list = type(owner) == "table" and owner[field]
  if type(list) ~= "table" then error(call .. " needs a table with `" .. field .. "` first", 0) end
  return list
end

local function copy(value)
  if type(value) ~= "table" then return value end
  local result = {}
  for key, entry in pairs(value) do result[key] = copy(entry) end
  return result
end
_G.copy = copy

function contains(list, value) return index_of(list, value) ~= nil end

function all_pairs(list)
  if type(list) ~= "table" then error("all_pairs(list) needs a list, not " .. type(list), 0) end
  local i, j, last = 1, 1, #list
  return function()
    j = j + 1
    if j > last then i, j = i + 1, i + 2 end
    if j <= last then return list[i], list[j] end
  end
end

function new_graph() return {vertices = {}, edges = {}} end

function add_vertex(g, v)
  local vertices = list_in(g, "vertices", "add_vertex(g, v)")
  if v == nil then error("in add_vertex(g, v), v is nil", 0) end
  if not index_of(vertices, v) then vertices[#vertices + 1] = v end
  return v
end

function add_edge(g, u, v)
  local edges = list_in(g, "edges", "add_edge(g, u, v)")
  if u == nil or v == nil then error("in add_edge(g, u, v), u or v is nil", 0) end
  edges[#edges + 1] = {u, v}
end

function has_arc(g, u, v) return index_of(list_in(g, "edges", "has_arc(g, u, v)"), {u, v}) ~= nil end

function has_edge(g, u, v)
  local edges = list_in(g, "edges", "has_edge(g, u, v)")
  return (index_of(edges, {u, v}) or index_of(edges, {v, u})) ~= nil
end

function neighbors(g, v)
  local result = {}
  for _, edge in ipairs(list_in(g, "edges", "neighbors(g, v)")) do
    local other = same(edge[1], v) and edge[2] or same(edge[2], v) and edge[1]
    if other and not index_of(result, other) then result[#result + 1] = other end
  end
  return result
end
neighbours = neighbors

function new_formula(variables) return {variables = variables or 0, clauses = {}} end

function new_variable(f)
  if type(f) ~= "table" or not f.variables then error("new_variable(f) needs a formula", 0) end
  f.variables = f.variables + 1
  return f.variables
end

function add_clause(f, ...)
  local clauses, literals, clause = list_in(f, "clauses", "add_clause(f, ...)"), pack(...), {}
  if type(literals[1]) == "table" and literals.n == 1 then literals = pack(unpack(literals[1])) end
  for i = 1, literals.n do
    local literal = literals[i]
    if type(literal) ~= "number" then
      error("in add_clause(f, ...), literal " .. i .. " is " .. type(literal) .. " and not a number", 0)
    end
    clause[i] = literal
    if f.variables and abs(literal) > f.variables then f.variables = abs(literal) end
  end
  clauses[#clauses + 1] = clause
end
)lua";

}  // namespace nerode::lua

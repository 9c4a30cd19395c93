import { sumBy, type SqlDialect } from "./dialects";
import { numberIn, type ResultRow } from "./measures";
import {
  checkOptions,
  levelsRule,
  optional,
  type SqlOptions,
  type SqlQueryOptions,
} from "./options";
import { idStep, type SqlNode, type SqlLinks } from "./protocol";
import { runQuery, type Query } from "./query";
import { groupBy, Ranking } from "./ranking";

/** The options of a flow, whose `levels` are its stages. */
export interface SqlFlowOptions<
  Dialect extends SqlDialect = SqlDialect,
> extends SqlOptions<Dialect> {
  /** Whether a name is one node in all the stages, as a chord diagram needs. Default `false`. */
  sharedNodes?: boolean;
}

/** A flow that stays in its database. */
export interface SqlFlow {
  readonly levels: readonly string[];
  /** The links between each stage and the next, with their nodes, from one query. */
  links(options?: SqlQueryOptions): Promise<SqlLinks>;
}

/** Makes a flow of a table's columns. Each row passes through all of them. */
export function sqlFlow<Dialect extends SqlDialect>(options: SqlFlowOptions<Dialect>): SqlFlow {
  checkOptions("sqlFlow", options, {
    levels: levelsRule(2),
    sharedNodes: optional("true or false", (flag) => typeof flag === "boolean"),
  });
  const { levels, limit = 20, sharedNodes = false } = options;
  const shape = { levels, limit, sharedNodes };
  return {
    levels,
    async links(request) {
      const { query, rows } = await runQuery(options, request, (query) => linksSql(query, shape));
      return readLinks(rows, query, shape);
    },
  };
}

type Shape = Required<Pick<SqlFlowOptions, "levels" | "limit" | "sharedNodes">>;

/** A table of the numbers from 0, in one column. */
const counting = (length: number, alias: string): string =>
  Array.from({ length }, (_, i) => `SELECT ${i} AS ${alias}`).join(" UNION ALL ");

/** Each step is read once, since ClickHouse runs a `WITH` clause again for every use. */
function linksSql(query: Query, { levels, limit, sharedNodes }: Shape): string {
  const { measures, statement } = query;
  const hops = levels.slice(1);
  const endAt = (side: number): string =>
    `CASE h._hop ${hops.map((_, hop) => `WHEN ${hop} THEN g._c${hop + side}`).join(" ")} END`;

  const pairs = `SELECT h._hop AS _step, ${endAt(0)} AS _a, ${endAt(1)} AS _b, ${measures.from("g")}
    FROM (${query.groups(levels)}) AS g CROSS JOIN (${counting(hops.length, "_hop")}) AS h
    GROUP BY _step, _a, _b`;
  const names = ["g._a", "g._b"].map(statement.dialect.tidy);
  const links = query.netted(
    pairs,
    ["_step", "_a", "_b"],
    sharedNodes ? names : ["g._step", ...names],
  );
  // A pair is listed once for each of its ends, so that one ranking serves what enters and what leaves.
  const ends = `SELECT p.*, d._side AS _end, ${sharedNodes ? "0" : "p._step + d._side"} AS _stage,
      ${statement.dialect.tidy("CASE d._side WHEN 0 THEN p._a ELSE p._b END")} AS _name
    FROM (${links}) AS p CROSS JOIN (${counting(2, "_side")}) AS d`;
  const rankedEnds = `SELECT s.*,
      dense_rank() OVER (PARTITION BY s._stage ORDER BY s._total DESC, s._name) AS _rank
    FROM (SELECT e.*, ${sumBy(`e.${measures.size}`, ["e._stage", "e._name"])} AS _total
    FROM (${ends}) AS e) AS s`;
  const rankedPairs = `SELECT r._step, r._a, r._b, ${measures.from("r", true)},
      max(CASE r._end WHEN 0 THEN r._rank END) AS _ra, max(CASE r._end WHEN 1 THEN r._rank END) AS _rb
    FROM (${rankedEnds}) AS r GROUP BY r._step, r._a, r._b`;
  return `SELECT q._step AS _from_stage, ${measures.from("q")},
      least(q._ra, ${limit + 1}) AS _from_place, least(q._rb, ${limit + 1}) AS _to_place,
      CASE WHEN q._ra <= ${limit} THEN q._a ELSE '' END AS _from,
      CASE WHEN q._rb <= ${limit} THEN q._b ELSE '' END AS _to
    FROM (${rankedPairs}) AS q GROUP BY q._step, _from_place, _to_place, _from, _to`;
}

function readLinks(
  rows: readonly ResultRow[],
  query: Query,
  { levels, limit, sharedNodes }: Shape,
): SqlLinks {
  const rankings = (sharedNodes ? [""] : levels).map(() => new Ranking(limit));
  const pairs = rows.map((row) => {
    const hop = numberIn(row, "_from_stage");
    const [stage, next] = sharedNodes ? [0, 0] : [hop, hop + 1];
    const [from, to] = [numberIn(row, "_from_place"), numberIn(row, "_to_place")];
    rankings[stage]!.add(from, query.nameIn(levels[hop]!, row._from));
    rankings[next]!.add(to, query.nameIn(levels[hop + 1]!, row._to));
    return { row, stage, next, from, to };
  });

  const stages = rankings.map((ranking, column) => {
    const nodeAt = (rank: number): SqlNode => {
      const named = ranking.named(rank);
      if (sharedNodes) return { id: idStep(named), ...named };
      return { id: `${levels[column]}/${idStep(named)}`, ...named, column };
    };
    return new Map(ranking.ranks.map((rank) => [rank, nodeAt(rank)]));
  });

  pairs.sort((a, b) => a.stage - b.stage || a.from - b.from || a.to - b.to);
  const links = groupBy(pairs, ({ stage, from, to }) => `${stage} ${from} ${to}`);
  return {
    nodes: stages.flatMap((nodes) => [...nodes.values()]),
    links: [...links.values()].map((group) => {
      const { stage, next, from, to } = group[0]!;
      return {
        from: stages[stage]!.get(from)!.id,
        to: stages[next]!.get(to)!.id,
        ...query.measures.read(group.map(({ row }) => row)),
      };
    }),
  };
}

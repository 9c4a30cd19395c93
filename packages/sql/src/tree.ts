import { pathCondition } from "./conditions";
import { sumBy, type SqlDialect } from "./dialects";
import { numberIn } from "./measures";
import { checkOptions, type SqlOptions, type SqlQueryOptions } from "./options";
import { OTHER, type SqlChild, type SqlKey } from "./protocol";
import { runQuery, type Query } from "./query";
import { groupBy, Ranking } from "./ranking";
import { SqlRequestError } from "./request-error";

/** How many further queries a path of bare names may cost. */
const MAX_LOOKUPS = 8;

/** A hierarchy that stays in its database. */
export interface SqlTree {
  readonly levels: readonly string[];
  /**
   * The children of the node at a path, largest first and "Other" last, from one query. Each step is
   * a row's `key ?? name`. "Other" by its name alone costs one more query, and so do negative values.
   */
  children(path?: readonly SqlKey[], options?: SqlQueryOptions): Promise<SqlChild[]>;
}

/** Makes a tree of a table's columns. */
export function sqlTree<Dialect extends SqlDialect>(options: SqlOptions<Dialect>): SqlTree {
  checkOptions("sqlTree", options);
  const { levels, limit = 200 } = options;

  async function childrenAt(path: unknown, request?: SqlQueryOptions): Promise<SqlChild[]> {
    let level = 0;
    const ask = (isDeep: boolean): ReturnType<typeof runQuery> =>
      runQuery(options, request, (query) => {
        const place = pathCondition(query.statement, levels, path);
        level = place.level;
        const columns = levels.slice(level, isDeep ? undefined : level + 1);
        const names = columns.map((column, i) => query.tidied(column, `g._c${i}`));
        const leaves = query.netted(query.groups(columns, place.condition), ["_c0"], names);
        const children = `SELECT l._c0 AS _c0, ${query.measures.from("l")} FROM (${leaves}) AS l GROUP BY l._c0`;
        return largest(query, isDeep ? children : leaves, limit);
      });
    // Signs cancel within a leaf only, so negative rows call for the costlier grouping by every level.
    const first = await ask(false);
    const isEnough = level + 1 === levels.length || !first.query.measures.hasNegatives(first.rows);
    const { query, rows } = isEnough ? first : await ask(true);

    const byRank = groupBy(rows, (row) => numberIn(row, "_place"));
    const ranking = new Ranking(limit);
    for (const [rank, group] of byRank)
      for (const row of group) ranking.add(rank, query.nameIn(levels[level]!, row._spelling));
    return ranking.ranks.map((rank) => ({
      ...ranking.named(rank),
      ...query.measures.read(byRank.get(rank)!),
      hasChildren: rank > limit || level + 1 < levels.length,
    }));
  }

  /** The bare name "Other" may be the table's own or the rest of a level. Only its siblings tell. */
  async function withKeys(path: readonly SqlKey[], request?: SqlQueryOptions): Promise<SqlKey[]> {
    if (path.filter((step) => step === OTHER).length > MAX_LOOKUPS)
      throw new SqlRequestError(
        `The path is too deep: it names "Other" over ${MAX_LOOKUPS} times. Give each row's key instead.`,
      );
    const keys: SqlKey[] = [];
    for (const step of path) {
      const siblings = step === OTHER ? await childrenAt(keys, request) : [];
      keys.push(siblings.find(({ name }) => name === OTHER)?.key ?? step);
    }
    return keys;
  }

  return {
    levels,
    children: async (path = [], request) =>
      childrenAt(Array.isArray(path) ? await withKeys(path, request) : path, request),
  };
}

/** Ranks the groups by the size of their name, and merges all that rank below the limit. */
function largest({ statement, measures }: Query, groups: string, limit: number): string {
  return `SELECT least(r._rank, ${limit + 1}) AS _place,
      CASE WHEN r._rank <= ${limit} THEN r._c0 ELSE '' END AS _spelling, ${measures.from("r")}
    FROM (SELECT s.*, dense_rank() OVER (ORDER BY s._total DESC, s._name) AS _rank
    FROM (SELECT n.*, ${sumBy(`n.${measures.size}`, ["n._name"])} AS _total
    FROM (SELECT g.*, ${statement.dialect.tidy("g._c0")} AS _name
    FROM (${groups}) AS g) AS n) AS s) AS r
    GROUP BY _place, _spelling`;
}

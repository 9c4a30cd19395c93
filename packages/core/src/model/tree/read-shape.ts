import { need } from "../optional";
import { textOf } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { applyFilter } from "../table/filter";
import { tidyTable } from "../table/tidy-table";
import { namesFromPath, readGroups } from "./read-groups";
import { readNested, type FlatTree } from "./read-nested";
import { readParents } from "./read-parents";
import { EVERY_ROW, type Select, type Selection } from "./select-rows";
import { ownRowsUnder, type ParentValues } from "./parent-values";
import type { TreeBuilder } from "./tree-builder";
import type { TreeShape } from "./tree-shape";

/** Gives the builder the nodes that rows of a shape spell out, less those that are filtered out. */
export function readShape(
  builder: TreeBuilder,
  shape: TreeShape,
  flat: FlatTree,
  options: ReadOptions & { pathSeparator: string; parentValues?: ParentValues },
  selectRows: Select,
): void {
  const { fields } = builder;
  const { rows } = fields;
  const { filter, diagnostics, parentValues } = options;
  const numberOf = builder.readValue?.numberOf;
  const select = (parents: readonly number[]): Selection =>
    filter
      ? selectRows(applyFilter(filter, rows, fields, diagnostics, parents), parents)
      : EVERY_ROW;

  switch (shape) {
    case "nested":
      return readNested(builder, flat, select(flat.parents!));
    case "parent":
      return readParents(builder, fields.reader("parent")!, selectRows);
    case "outline": {
      const { outlineParents, parentsThatPass } = need(options);
      const cellOf = fields.reader("outline", []) ?? fields.reader("name")!;
      const nameOf = fields.reader("name") ?? cellOf;
      const cells = rows.map((row) => textOf(cellOf(row)));
      const listed = outlineParents(cells);
      const passes = filter && applyFilter(filter, rows, fields, diagnostics, listed);
      const parents = passes ? parentsThatPass(cells, listed, passes) : listed;
      const selection = passes ? selectRows(passes, parents) : EVERY_ROW;
      return readNested(builder, { rows, parents }, selection, (row) => textOf(nameOf(row)).trim());
    }
    case "path": {
      const { keeps } = select(rows.map(() => -1));
      const namesOf = namesFromPath(fields.reader("path")!, options.pathSeparator);
      const labelOf = fields.isMapped("name") ? fields.reader("name") : undefined;
      return readGroups(builder, { namesOf, keeps }, labelOf);
    }
    case "levels": {
      const rules = { numberOf, ownRows: parentValues && ownRowsUnder(parentValues) };
      const levels = fields.readers("levels");
      const table = tidyTable(fields, levels, options, rules);
      builder.categories?.noteLevels(levels, table.namesOf, rows);
      return readGroups(builder, table);
    }
    case "list": {
      const nameOf = fields.reader("name");
      const table = tidyTable(fields, nameOf ? [nameOf] : [], options, {
        numberOf: nameOf && numberOf,
      });
      if (nameOf && options.fillDown) return readGroups(builder, table);
      return readNested(builder, flat, { ...EVERY_ROW, keeps: table.keeps }, nameOf);
    }
  }
}

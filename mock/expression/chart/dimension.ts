import { Field } from '../../model/field.ts';
import { gather, sequence } from '../../model/int-arrays.ts';
import { Selection } from '../../model/selection.ts';
import { SymbolTable } from '../../model/symbol-table.ts';
import { TupleIndex } from '../../model/tuple-index.ts';
import type { Expression } from '../syntax/ast.ts';
import type { Calculation } from './calculation.ts';
import { checkCells } from './check-cells.ts';
import { valueListField } from './functions/value-lists.ts';
import { type Frame, readField } from './join/frame.ts';
import { Joiner } from './join/joiner.ts';
import { RowScope } from './row-scope.ts';

/** What a cube groups by, or a list object lists. */
export interface Dimension {
  /** Holds the values, tags and format. A calculated dimension has one of its own. */
  readonly field: Field;
  /** The fields that its value follows from, and that selecting in it selects in. */
  readonly sources: readonly Field[];
  /** Rows with no value in it are left out of the cube, and out of its totals. */
  readonly suppressNull?: boolean;
  /** Several of the field's values may give one element, as with Others. */
  readonly merges?: boolean;
  /** The element number, or -1, for each row of a frame that has the sources. */
  elementsOf(frame: Frame): Int32Array;
}

export const fieldDimension = (field: Field): Dimension => ({
  field,
  sources: [field],
  elementsOf: (frame) => readField(frame, field),
});

/**
 * Reads an entry of `qFieldDefs`: a field's name, or an expression. An unknown field gives a
 * warning and a dimension that is always null, so the cube has one row with the grand total.
 */
export function compileDimension(calculation: Calculation, definition: string): Dimension {
  const { model, deadline } = calculation.context;
  deadline.check();
  const text = model.field(definition) ? definition : calculation.expand(definition).trim();
  const node: Expression =
    !model.field(text) && /^[=["]|\(/.test(text)
      ? calculation.parse(text)
      : { kind: 'name', name: text, quoted: true, start: 0, end: text.length };
  const field = node.kind === 'name' ? model.field(node.name) : valueListField(node, calculation);
  return field ? fieldDimension(field) : calculatedDimension(calculation, node, definition);
}

function calculatedDimension(calculation: Calculation, node: Expression, name: string): Dimension {
  const scope = new RowScope(calculation, calculation.set, calculation.set);
  const evaluate = scope.compile(node);
  const { deadline, limits } = calculation.context;
  const sources = [...scope.fields];
  const symbols = new SymbolTable();
  const combinations = new TupleIndex(sources.length);
  let elements = new Int32Array(0);

  function elementsOf(frame: Frame): Int32Array {
    const ids = combinations.add(
      sources.map((field) => readField(frame, field)),
      frame.count,
    );
    const known = elements;
    if (combinations.size > known.length) {
      const stored = combinations.columns;
      const columns = new Map(sources.map((field, index) => [field, stored[index]!]));
      scope.bind({ count: combinations.size, columns });
      const step = deadline.steps(combinations.size - known.length);
      elements = sequence(combinations.size).map((id) => {
        if (id < known.length) return known[id]!;
        step();
        scope.row = id;
        return symbols.intern(evaluate());
      });
    }
    return gather(elements, ids);
  }

  // Going through all the data first keeps the element numbers the same under any selection.
  const all = new Joiner(new Selection(), calculation.maxRows).combinations(sources);
  const mostCombinations = sources.reduce((count, { size }) => count * (size + 1), 1);
  if (sources.length > 1)
    checkCells(Math.min(all.count, mostCombinations) * sources.length, limits);
  elementsOf(all);
  return { field: new Field({ name, symbols }, 'calculated'), sources, elementsOf };
}

import { escapeStep, isRecord, type JsonRecord, member, setMember } from '../../spec/json.ts';
import { merged } from '../../spec/merged.ts';
import { toNumber, toText } from '../expression/coerce.ts';
import type { LayoutContext } from './layout-context.ts';
import { renderers } from './renderers.ts';
import { wireNumber } from './wire.ts';

export type Place = Omit<LayoutContext, 'custom'>;

/** A property as the layout shows it: expressions evaluated and definitions computed, at any depth. */
export function renderValue(value: unknown, place: Place): unknown {
  if (Array.isArray(value))
    return value.map((item, index) => renderValue(item, below(place, index)));
  if (!isRecord(value)) return value;
  const { doc, state } = place;
  const { qStringExpression: text, qValueExpression: num } = value;
  if (text !== undefined) {
    const expression = expressionOf(text);
    return expression && (toText(doc.evaluate(expression, state), doc.locale) ?? '-');
  }
  if (num !== undefined)
    return wireNumber(toNumber(doc.evaluate(expressionOf(num), state), doc.locale));
  return renderMembers(value, place);
}

export function renderMembers(properties: JsonRecord, outer: Place): JsonRecord {
  const { qStateName } = properties;
  const place =
    typeof qStateName === 'string' && qStateName ? { ...outer, state: qStateName } : outer;
  const layout: JsonRecord = {};
  for (const [name, value] of Object.entries(properties)) {
    if (name === 'qLayoutExclude' || value === undefined) continue;
    const here = below(place, name);
    const isDefinition =
      name.endsWith('Def') && Object.hasOwn(place.doc.services.spec.types.anywhere, name);
    if (!isDefinition || !isRecord(value)) setMember(layout, name, renderValue(value, here));
    else {
      const render = member(renderers, name);
      if (render) layout[name.slice(0, -'Def'.length)] = render(value as never, contextAt(here));
      else
        place.doc.services.warn(
          `${name} is accepted but not computed, so layouts lack its result.`,
        );
    }
  }
  return layout;
}

export const contextAt = (place: Place): LayoutContext =>
  merged(place, {
    custom: (definition: object) => renderMembers(customMembers(definition), place),
  });

const customMembers = (definition: object): JsonRecord =>
  Object.fromEntries(Object.entries(definition).filter(([name]) => !/^q([A-Z]|n[A-Z])/.test(name)));

const below = (place: Place, step: string | number): Place => ({
  ...place,
  path: `${place.path}/${escapeStep(step)}`,
});

function expressionOf(definition: unknown): string {
  const expression = isRecord(definition) ? definition.qExpr : definition;
  return typeof expression === 'string' ? expression : '';
}

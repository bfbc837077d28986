import {
  CUSTOM_VALUE,
  type EnumMember,
  type MethodDescriptor,
  ref,
  refName,
  type Schema,
  type SpecDocument,
  spellings,
} from '../document.ts';
import { mapMembers, member } from '../json.ts';
import { corrections, DOUBLE, unlistedMembers } from './corrections.ts';
import { envelopeSchemas, notificationSchemas } from './envelope.ts';
import type { PublishedDocument, PublishedMethod, PublishedSchema } from './published.ts';

/** Qlik's OpenRPC dialect as valid JSON Schema, without prose, corrected to match the wire. */
export function fromPublished(published: PublishedDocument): SpecDocument {
  const types = published.components?.schemas ?? {};
  // An older version may lack a type that a correction names.
  const canResolve = (schema: Schema): boolean =>
    !schema.$ref || Object.hasOwn(types, refName(schema)!);

  function convert(schema: PublishedSchema, at: string): Schema {
    let result = convertShape(schema, at);
    // Zero, false and empty are every member's default, so only other values are kept.
    if (schema.default) result = { ...result, default: schema.default };
    for (const { change } of corrections.filter((correction) => correction.at.includes(at))) {
      if (!change.$ref) result = { ...result, ...change };
      else if (canResolve(change)) result = change;
    }
    return result;
  }

  function convertShape(schema: PublishedSchema, at: string): Schema {
    const { $ref, type, format, items, properties, oneOf } = schema;
    if ($ref) return { $ref };
    if (oneOf) return convertEnum(oneOf);
    if (type === 'number') return DOUBLE;
    if (type === 'integer') return { type, format: format ?? 'int32' };
    if (type === 'array') return { type, items: convert(items ?? {}, `${at}[]`) };
    if (!properties) return type ? { type } : {};
    const members = mapMembers(properties, (value, name) => convert(value, `${at}.${name}`));
    for (const [name, unlisted] of Object.entries(member(unlistedMembers, at) ?? {})) {
      if (canResolve(unlisted.items ?? unlisted)) members[name] ??= unlisted;
    }
    return { type: 'object', properties: members };
  }

  function convertMethod({ name, params = [], result }: PublishedMethod): MethodDescriptor {
    const schema = convert({ type: 'object', properties: {}, ...result?.schema }, `${name}:result`);
    const required = requiredResults(schema.properties ?? {});
    return {
      name,
      params: params.map((param) => ({
        name: param.name,
        ...(param.required && { required: true }),
        schema: convert(param.schema, `${name}.${param.name}`),
      })),
      result: { name: 'result', schema: required.length ? { ...schema, required } : schema },
    };
  }

  const anywhere = Object.values(types).flatMap((type) => type.additionalProperties?.anyOf ?? []);
  const customValue: Schema = {
    properties: Object.fromEntries(
      anywhere.map(({ name, schema }) => [name, convert(schema, name)]),
    ),
    additionalProperties: ref(CUSTOM_VALUE),
    items: ref(CUSTOM_VALUE),
  };
  const schemas = mapMembers(types, (type, name) => {
    const schema = convert(type, name);
    if (!type.additionalProperties?.anyOf) return schema;
    const own = type.additionalProperties.anyOf.map((pair) => pair.name);
    const definitions = own.map((key) => [
      key,
      { ...customValue.properties![key], 'x-unfilled': true },
    ]);
    return {
      ...schema,
      properties: { ...schema.properties, ...Object.fromEntries(definitions) },
      additionalProperties: ref(CUSTOM_VALUE),
    };
  });

  return {
    openrpc: published.openrpc,
    info: { title: 'QIX', version: published.info?.version ?? 'unknown' },
    methods: published.methods.map(convertMethod),
    components: {
      schemas: { ...schemas, [CUSTOM_VALUE]: customValue, ...envelopeSchemas },
      errors: Object.fromEntries(
        Object.entries(published.components?.errors ?? {}).flatMap(([name, { code, message }]) =>
          code === undefined ? [] : [[name, { code, message: message ?? name }]],
        ),
      ),
    },
    'x-notifications': notificationSchemas,
  };
}

function convertEnum(branches: NonNullable<PublishedSchema['oneOf']>): Schema {
  const members = branches.map(
    ({ title, description, 'x-qlik-const': value }, index): EnumMember => ({
      short: title,
      ...(description &&
        description !== title &&
        /^\w+$/.test(description) && { long: description }),
      value: value ?? index,
    }),
  );
  return { type: 'string', enum: [...new Set(members.flatMap(spellings))], 'x-members': members };
}

/**
 * Nothing is required in the published document, so `{}` would pass for any result. A handle and
 * a method's only result are required here, unless they are of a type that engines leave out
 * when it is false or empty.
 */
function requiredResults(members: Readonly<Record<string, Schema>>): string[] {
  const entries = Object.entries(members);
  return entries
    .filter(
      ([, schema]) =>
        refName(schema) === 'ObjectInterface' ||
        (entries.length === 1 && schema.type !== 'boolean' && schema.type !== 'string'),
    )
    .map(([name]) => name);
}

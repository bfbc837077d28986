import { ref, type Schema } from '../document.ts';

/** Where the wire differs from the published schema. A key is `Type`, `Type.member` or `Class.Method.param`. */
interface Correction {
  readonly at: readonly string[];
  /** Merged over the published schema; a `$ref` replaces it. */
  readonly change: Schema;
  readonly reason: string;
}

const enumParam = (type: string, ...at: string[]): Correction => ({
  at,
  change: ref(type),
  reason: 'Published as plain text, with the allowed values in the description alone.',
});

export const corrections: readonly Correction[] = [
  {
    at: ['ObjectInterface.qType'],
    change: { type: ['string', 'null'] },
    reason: 'Null when the object does not exist (documented).',
  },
  {
    at: ['ObjectInterface.qHandle'],
    change: { type: ['integer', 'null'] },
    reason: 'Null when the object does not exist (documented).',
  },
  {
    at: ['ObjectInterface'],
    change: { required: ['qType', 'qHandle'] },
    reason: 'Present in every recording, and clients cannot use a reply without them.',
  },
  {
    at: ['StringExpression', 'ValueExpression'],
    change: { 'x-shorthand': 'qExpr' },
    reason: 'The abbreviated syntax, a bare string (documented).',
  },
  {
    at: ['StringExpr', 'ValueExpr'],
    change: { 'x-shorthand': 'qv' },
    reason: 'Property panels write a bare string here (inferred).',
  },
  {
    at: ['GenericObject.BeginSelections.qPaths'],
    change: { 'x-shorthand': true },
    reason: "The manual's example passes one path as a bare string (documented).",
  },
  {
    at: ['JsonObject', 'LayoutExclude', 'EmbeddedSnapshot', 'NxMetaDef', 'NxMeta'],
    change: { 'x-opaque': true },
    reason: 'They hold whatever the client put there, paths under the names of definitions too.',
  },
  {
    at: [
      'GenericObjectEntry.qEmbeddedSnapshotRef',
      'NxInlineMeasureDef.qNumFormat',
      'NxAttrExprDef.qNumFormat',
      'NxAppProperties.qUsage',
      'NxLibraryDimensionDef.qOrigin',
      'NxLibraryMeasureDef.qOrigin',
      'GenericVariableProperties.qConstraints',
    ],
    change: { 'x-unfilled': true },
    reason: 'Absent from stored properties that did not set it (recorded).',
  },
  {
    at: ['ListObjectDef.qAutoSortByState', 'NxTreeDataOption.qTreeLevels'],
    change: { 'x-unfilled': true },
    reason: 'Its mere presence changes the result, so it cannot be a default (inferred).',
  },
  enumParam('NxDataReductionMode', 'GenericObject.GetHyperCubeReducedData.qReductionMode'),
  enumParam('NxExportFileType', 'GenericObject.ExportData.qFileType'),
  enumParam('NxExportState', 'GenericObject.ExportData.qExportState'),
  enumParam('NxMatchingFieldMode', 'Doc.GetMatchingFields.qMatchingFieldMode'),
  enumParam('FunctionGroup', 'Global.GetFunctions.qGroup'),
  enumParam(
    'BNFType',
    'Global.GetBNF.qBnfType',
    'Global.GetBaseBNF.qBnfType',
    'Global.GetBaseBNFHash.qBnfType',
    'Global.GetBaseBNFString.qBnfType',
  ),
];

/** By type, the members that engines send and the published schema lacks (recorded). */
export const unlistedMembers: Readonly<Record<string, Readonly<Record<string, Schema>>>> = {
  NxFieldDescription: { qSrcTables: { type: 'array', items: { type: 'string' } } },
  HyperCube: {
    qDynamicScript: { type: 'array', items: { type: 'string' } },
    qExpansionState: { type: 'array', items: ref('ExpansionData') },
  },
  ListObject: { qOtherTotalSpec: ref('OtherTotalSpecProp') },
};

/**
 * Names that a client may put among its own properties, and that no type describes. Qlik's charts
 * write the first (recorded); the second is the path that the group methods' documentation gives.
 */
export const UNTYPED_MEMBERS: readonly string[] = ['qUndoExclude', 'qNxGroupDef'];

/** A double that is no finite number travels as text (recorded for NaN). */
export const DOUBLE: Schema = {
  type: ['number', 'string'],
  format: 'double',
  pattern: '^(NaN|[-+]?Infinity)$',
};

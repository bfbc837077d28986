import { beforeAll, expect, it } from 'vitest';
import { createGenerators } from 'qixkit/generators';
import { defaultSpec, loadSpec } from 'qixkit/spec';
import { methodSweeps, typeSweeps } from '../generators/sweeps.ts';
import {
  describeEvidence,
  evidenceFiles,
  evidenceJson,
  evidenceText,
} from '../support/evidence.ts';
import { differences } from './published-differences.ts';

const [download] = evidenceFiles('openrpc', /\.json$/);

const at =
  (aspect, ...places) =>
  (found) =>
    found.aspect === aspect && places.includes(found.place);
const changed = (aspect, theirs, ours) => (found) =>
  found.aspect === aspect && found.theirs === theirs && found.ours === ours;
const schemaAt = (document, place) => {
  const [type, member] = place.split('.');
  return document.components.schemas[type].properties[member];
};

/** Every difference from the download has one of these reasons, and every reason is in use. */
const reasons = {
  'A double that is not finite travels as text': changed('type', 'number', 'number|string'),
  'A missing object has null for its type and handle': at(
    'type',
    'ObjectInterface.qType',
    'ObjectInterface.qHandle',
  ),
  'Nothing is required there, so {} would pass for a handle or a result': ({
    aspect,
    place,
    theirs,
  }) => aspect === 'required' && !theirs && /^ObjectInterface$|\(\)\.result$/.test(place),
  'A bare integer parameter or result is taken as an int32': (found) =>
    changed('format', undefined, 'int32')(found) && found.place.includes('()'),
  'A bare number parameter is taken as a double': (found) =>
    changed('format', undefined, 'double')(found) && found.place.includes('()'),
  'An enum parameter is plain text there, with its values in the description': (
    { aspect, place, theirs, ours },
    published,
  ) => {
    if (aspect !== 'type' || theirs !== 'string' || !place.includes('().')) return false;
    const [method, param] = place.split('().');
    const { params } = published.methods.find(({ name }) => name === method);
    const { description } = params.find(({ name }) => name === param);
    return published.components.schemas[ours].oneOf.every(({ title }) =>
      description.includes(`* ${title}`),
    );
  },
  "An enum's first member is its default unless we name another": ({
    aspect,
    place,
    theirs,
    ours,
  }) => {
    if (aspect !== 'default' || ours !== undefined) return false;
    const first = defaultSpec.types.resolve(schemaAt(defaultSpec.document, place))[
      'x-members'
    ]?.[0];
    return first?.short === theirs || first?.long === theirs;
  },
  'Blob is another name for a string': changed('type', 'Blob', 'string'),
  'Messages are prose, so most of ours follow from the name of the error': ({ aspect }) =>
    aspect === 'message',
  'GenericErrors is a list of the other errors, not an error': at(
    'presence',
    'errors.GenericErrors',
  ),
  'The frames and custom values are not described there': at(
    'presence',
    ...'CustomValue RpcRequest RpcResponse RpcError RpcPush RpcNotification RpcPatch'.split(' '),
  ),
  "Qlik's clients call it, though no document lists it": at(
    'presence',
    'Global.GetConfiguration()',
  ),
  'Engines send it, though no document lists it': at(
    'presence',
    'NxFieldDescription.qSrcTables',
    'HyperCube.qDynamicScript',
    'HyperCube.qExpansionState',
    'ListObject.qOtherTotalSpec',
  ),
  'Ours is a later version of the API': (found) =>
    found.theirs === undefined &&
    at(
      'presence',
      'BookmarkFieldVerifyResultState.SEARCH_NO_MATCH',
      'BookmarkFieldVerifyWarning.qMissingDuals',
      'BookmarkFieldVerifyWarning.qTotalMissing',
      'DataTable.qLogicalName',
      'DataTableEx.qLogicalName',
      'Doc.CheckExpression().qStrictFieldValidation',
      'DoReloadExResult.qNbrOfLoadedRows',
      'DoReloadExResult.qNbrOfStoredRows',
      'FileType.GOOGLE_SHEET',
      'GenericBookmark.GetSetAnalysis()',
      'NxGroupDef.qIncludeOrphanGroups',
      'NxOrigin',
      'UsageEnum.DIRECT_QUERY_MODE',
      ...['Dimension', 'DimensionDef', 'Measure', 'MeasureDef'].map(
        (kind) => `NxLibrary${kind}.qOrigin`,
      ),
      ...[
        'GENERIC_WRITE_OPERATIONS_LIMIT_REACHED',
        'APP_SOFT_DELETED',
        'RELOAD_EXIT_ERROR',
      ].flatMap((name) => [`errors.LOCERR_${name}`, `NxLocalizedErrorCode.LOCERR_${name}`]),
    )(found),
};

describeEvidence("the built-in schema beside Qlik's", () => {
  let published, found;
  beforeAll(() => {
    published = evidenceJson(download);
    found = differences(published, defaultSpec.document);
  });

  it('has every type of the reference', () => {
    const reference = evidenceText('../reference/qix-schemas.txt');
    const names = [...reference.matchAll(/^schemas (\w+)/gm)].map(([, name]) => name);
    expect(names).toHaveLength(326);
    expect(defaultSpec.types.names).toEqual(expect.arrayContaining(names));
  });

  it('has every method', () => {
    const names = published.methods.map(({ name }) => name);
    expect(names).toHaveLength(336);
    expect([...defaultSpec.methods.keys()]).toEqual(expect.arrayContaining(names));
  });

  it('differs only for a listed reason', () => {
    const isExplained = (one) =>
      Object.values(reasons).some((explains) => explains(one, published));
    expect(found.filter((one) => !isExplained(one))).toEqual([]);
  });

  it.each(Object.entries(reasons))('still differs because: %s', (_reason, explains) => {
    expect(found.some((one) => explains(one, published))).toBe(true);
  });

  it('would show a changed member, format, default, enum value, parameter order or code', () => {
    const other = structuredClone(published);
    const { schemas, errors } = other.components;
    schemas.NxPage.properties.qDepth = { type: 'integer' };
    schemas.NxPage.properties.qTop.format = 'int64';
    schemas.NxPage.properties.qLeft.default = 7;
    schemas.NxHypercubeMode.oneOf[1]['x-qlik-const'] = 9;
    other.methods.find(({ name }) => name === 'Doc.GetField').params.reverse();
    errors.LOCERR_GENERIC_ABORTED.code = 16;
    expect(differences(other, defaultSpec.document)).toHaveLength(found.length + 7);
  });
});

describeEvidence("generators for Qlik's download", () => {
  let spec, generators;
  beforeAll(() => {
    spec = loadSpec(evidenceText(download));
    generators = createGenerators(spec);
  });

  it.each(Object.entries({ ...typeSweeps, ...methodSweeps }))('%s', (_title, faultsOf) => {
    expect(faultsOf(spec, generators)).toEqual([]);
  });
});

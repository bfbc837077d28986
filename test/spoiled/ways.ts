// The ways to spoil an engine. Each gives a defect for `spoiler`; `on` is a pattern of methods.

export const ANY = /./;
export const DEFINES = /\.(Create\w+|GetOrCreateObject|Set(Properties|FullPropertyTree))$/;
export const SHOWS_CUBE = /Object\.Get(Layout|HyperCubeData)$/;
export const SHOWS_LIST = /Object\.Get(Layout|ListObjectData)$/;
export const SELECTS = /\.(LowLevel|Toggle)?Select\w*$/;

/** The objects, at any depth, that have this member. */
function having(value, key, found = []) {
  if (typeof value !== 'object' || value === null) return found;
  if (Object.hasOwn(value, key)) found.push(value);
  for (const part of Object.values(value)) having(part, key, found);
  return found;
}

/** Changes the frames that come back, or drops one by returning null. */
export const frames = (on, reply) => ({ on, reply });

/** Changes results. A delta that holds a whole value is changed alike, so that the two agree. */
export const gives = (on, change) =>
  frames(on, ({ result, delta }, call) => {
    if (!result || !call.isValid) return;
    if (!delta) return void change(result, call);
    const lists = Object.entries(result);
    if (!lists.every(([, patches]) => patches[0]?.path === '/')) return;
    const whole = Object.fromEntries(lists.map(([name, [{ value }]]) => [name, value]));
    change(whole, call);
    for (const [name, [patch]] of lists) patch.value = whole[name];
  });

/** Changes each part of a result that has this member. */
export const givesEach = (on, key, change) =>
  gives(on, (result, call) => having(result, key).forEach((part) => change(part, call)));

export const drops = (on, key) => givesEach(on, key, (part) => delete part[key]);

export const offBy = (on, key, amount) =>
  givesEach(on, key, (part) => {
    if (typeof part[key] === 'number') part[key] += amount;
  });

/** Changes the cells of straight data pages. */
export const cells = (on, change) =>
  givesEach(on, 'qMatrix', ({ qMatrix }) => qMatrix.flat().forEach(change));

/** Changes the parameters of valid requests, however they were sent. */
export const hears = (on, change) => ({
  on,
  request(frame, call) {
    if (!call.isValid) return;
    const params = structuredClone(call.params);
    change(params, call);
    if (JSON.stringify(params) !== JSON.stringify(call.params)) frame.params = params;
  },
});

export const hearsEach = (on, key, change) =>
  hears(on, (params) => having(params, key).forEach(change));

/** Treats a parameter as false, zero or empty. */
export const ignores = (on, key) =>
  hearsEach(on, key, (part) => {
    const blanks = { boolean: false, number: 0, string: '', object: undefined };
    part[key] = Array.isArray(part[key]) ? [] : blanks[typeof part[key]];
  });

/** Keeps a member of a definition and shows it in the properties, but calculates without it. */
export function disregards(key) {
  const aside = `setAside_${key}`;
  const { request } = hearsEach(DEFINES, key, (part) => {
    if (!part[key] || part[key].length === 0) return;
    part[aside] = part[key];
    delete part[key];
  });
  const { reply } = givesEach(ANY, aside, (part, { method }) => {
    if (method.includes('Propert')) part[key] = part[aside];
    delete part[aside];
  });
  const onDefinitions = (frame, call) => void (DEFINES.test(call.method) && request(frame, call));
  return { on: /\.(Create|Get|Set)/, request: onDefinitions, reply };
}

/** Runs another method of the same class, with the same parameters. */
export const confuses = (on, method) => ({
  on,
  request: (frame, { isValid }) => void (isValid && (frame.method = method)),
});

/** Answers some requests without running them. */
const intercepts = (on, when, answer) => ({
  on,
  request(frame, call) {
    call.isIntercepted = when(call, frame);
    if (!call.isIntercepted) return;
    Object.assign(frame, { handle: -1, method: 'EngineVersion', params: [], delta: false });
  },
  reply(frame, call) {
    if (!call.isIntercepted) return;
    delete frame.result;
    Object.assign(frame, answer);
  },
});

/** Reports success and does nothing. */
export const skips = (on, result = {}) => intercepts(on, (call) => call.isValid, { result });

export const refuses = (on, when) =>
  intercepts(on, when, {
    error: { code: -32602, parameter: 'JSON type error', message: 'Invalid method parameter(s)' },
  });

/** Changes errors. */
export const errors = (on, change) =>
  frames(on, (frame) => void (frame.error && change(frame.error, frame)));

export const recodes = (on, code, wrongCode) =>
  errors(on, (error) => {
    if (error.code === code) error.code = wrongCode;
  });

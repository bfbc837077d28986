import { documented, type Evidence, inferred, recorded } from '../case/define-case.ts';

export const coreGuide = (section: string): Evidence =>
  documented(`Qlik Core: QIX API, ${section}`);
export const cloudGuide = (section: string): Evidence =>
  documented(`Qlik Cloud: JSON-RPC API overview, ${section}`);
export const reference = (entry: string): Evidence => documented(`QIX API reference: ${entry}`);
export const manual = (example: string): Evidence =>
  documented(`Qlik Sense for developers: Engine API example "${example}"`);
export const enigmaTests = (file: string): Evidence =>
  documented(`enigma.js integration tests: ${file}`);
export const corectl = (output: string): Evidence => recorded(`corectl: ${output}`);
export const enigmaGo = (output: string): Evidence => recorded(`enigma-go: ${output}`);
export const jsonRpc = (section: string): Evidence =>
  inferred(`JSON-RPC 2.0, ${section}; Qlik calls its protocol a superset`);
export const layouts = (what: string): Evidence => recorded(`published layouts: ${what}`);
export const notebook = recorded('a published notebook, through a Windows proxy');
export const help = (topic: string): Evidence => documented(`Qlik Sense help: ${topic}`);
export const scriptReference = (entry: string): Evidence =>
  documented(`Qlik script reference: ${entry}`);
export const corectlTests = documented('corectl integration tests');
export const invalidation = coreGuide('Request and response');
export const deltaCache = documented(
  'enigma.js keeps its delta cache by handle, method and member',
);
export const eitherForm = documented('the guides send parameters by name, enigma.js by position');
export const unicode = documented('RFC 8259: the protocol is JSON, whose strings are Unicode');
export const pushes = inferred('frames with handle lists only are recorded; their trigger is not');

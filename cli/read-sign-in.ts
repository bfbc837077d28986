import type { Target } from '../suites/client/endpoint.ts';
import type { Inputs } from './check-outputs.ts';
import type { SignInFlags } from './engine-options.ts';
import { readInput } from './files.ts';

export const signInFiles = ({ ca, cert, key }: SignInFlags): Inputs => [ca, cert, key];

/** How the flags say to sign in to an engine. `prefix` is how their names start. */
export async function readSignIn(flags: SignInFlags, prefix = '--'): Promise<Omit<Target, 'url'>> {
  const [ca, cert, key] = await Promise.all(signInFiles(flags).map(readPem));
  if (key && !cert) throw new Error(`${prefix}key needs ${prefix}cert`);
  if (cert && !(key ?? cert).includes('PRIVATE KEY')) {
    throw new Error(
      `${flags.key ?? flags.cert}: no private key; name the certificate's with ${prefix}key`,
    );
  }
  const headers = Object.fromEntries((flags.header ?? []).map((text) => parseHeader(text, prefix)));
  // One file may hold both the certificate and its key.
  return { headers, apiKey: flags.apiKey, ca, cert, key: key ?? cert };
}

async function readPem(file: string | undefined): Promise<Buffer | undefined> {
  if (file === undefined) return undefined;
  const content = await readInput(file);
  if (!content.includes('-----BEGIN ')) throw new Error(`${file}: not a PEM file`);
  return content;
}

function parseHeader(text: string, prefix: string): [string, string] {
  const colon = text.indexOf(':');
  // The text is not quoted, since it may well be a secret.
  if (colon < 1) throw new Error(`${prefix}header takes 'Name: value'`);
  return [text.slice(0, colon).trim(), text.slice(colon + 1).trim()];
}

import { matchesWildcard } from '../../../expression/wildcard.ts';
import type { Mapping } from './mapping.ts';

/** Field names are case-sensitive, but a pattern with a wildcard is not. */
export const matchesField = (name: string, pattern: string): boolean =>
  /[*?]/.test(pattern) ? matchesWildcard(name, pattern) : name === pattern;

/** A setting for the fields that match a pattern. The last statement to match a field wins. */
class FieldSetting<Setting> {
  readonly #byPattern = new Map<string, Setting>();

  set(patterns: readonly string[], setting: Setting): void {
    for (const pattern of patterns) {
      this.#byPattern.delete(pattern);
      this.#byPattern.set(pattern, setting);
    }
  }

  of(name: string): Setting | undefined {
    return [...this.#byPattern].findLast(([pattern]) => matchesField(name, pattern))?.[1];
  }
}

/** What earlier statements have said about the fields of later loads. */
export class FieldRules {
  readonly aliases = new Map<string, string>();
  readonly qualified = new FieldSetting<boolean>();
  readonly nullAsValue = new FieldSetting<boolean>();
  readonly mapped = new FieldSetting<Mapping | undefined>();
  readonly searchable = new FieldSetting<boolean>();
  /** The text function that FORCE applies to every value. */
  forcedCase: 'upper' | 'lower' | 'capitalize' | undefined;

  storedName(loadedName: string, table: string): string {
    const name = this.aliases.get(loadedName) ?? loadedName;
    return this.qualified.of(name) ? `${table}.${name}` : name;
  }
}

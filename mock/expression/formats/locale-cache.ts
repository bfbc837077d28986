import type { Locale } from '../locale.ts';

/** Patterns can come from data, so a cache starts afresh when it grows past this. */
const MAX_ENTRIES = 1000;
const MAX_KEY_LENGTH = 4096;

/** Remembers what `build` makes for a locale, for as long as that locale lives. */
export function perLocale<Built>(build: (locale: Locale) => Built): (locale: Locale) => Built {
  const cache = new WeakMap<Locale, Built>();
  return (locale) => {
    let built = cache.get(locale);
    if (built === undefined) cache.set(locale, (built = build(locale)));
    return built;
  };
}

/** Remembers what `build` makes for a locale and a key, such as a pattern. */
export function perLocaleAndKey<Built>(): (
  locale: Locale,
  key: string,
  build: () => Built,
) => Built {
  const cacheOf = perLocale(() => new Map<string, Built>());
  return (locale, key, build) => {
    if (key.length > MAX_KEY_LENGTH) return build();
    const cache = cacheOf(locale);
    let built = cache.get(key);
    if (built === undefined) {
      if (cache.size >= MAX_ENTRIES) cache.clear();
      cache.set(key, (built = build()));
    }
    return built;
  };
}

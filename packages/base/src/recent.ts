// The default targets are all of one simple form, and loading browserslist for them would take a
// good part of a cached build.

type Agents = Record<string, { versions: (string | null)[] }>;

const QUERY = /^last ([1-5]) (chrome|edge|firefox|ios|opera|safari) versions?$/i;

/** The oldest version of each engine, if every query is like `last 2 Chrome versions`. */
export function recentVersions(queries: unknown): Record<string, string> | undefined {
  if (!Array.isArray(queries) || queries.length === 0) return undefined;
  const versions = new Map<string, string>();
  for (const query of queries) {
    const [, count, name] = QUERY.exec(String(query).toLowerCase()) ?? [];
    if (!name || versions.has(name)) return undefined;
    const { agents } = require('caniuse-lite/dist/unpacker/agents') as { agents: Agents };
    // The last three places are for versions that are not out yet.
    const released = agents[name === 'ios' ? 'ios_saf' : name].versions
      .slice(0, -3)
      .filter(Boolean);
    const [major, minor = 0] = String(released.at(-Number(count)))
      .split('-')[0]
      .split('.');
    versions.set(name, `${major}.${minor}.0`);
  }
  return Object.fromEntries([...versions].sort());
}

/** The first major version of each engine that has all of ES2021's syntax. */
const ES2021: Record<string, number | undefined> = {
  chrome: 85,
  edge: 85,
  firefox: 79,
  ios: 14,
  opera: 71,
  safari: 14,
};

/** Whether all of the engines are known to run ES2021. */
export const areRecent = (versions: Record<string, string>): boolean =>
  Object.keys(versions).length > 0 &&
  Object.entries(versions).every(
    ([engine, version]) => parseInt(version) >= (ES2021[engine] ?? Infinity),
  );

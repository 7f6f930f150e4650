import semver from 'semver';
import releases from './releases.json';

function latest(range) {
  if (!semver.validRange(range)) return [400, { error: `"${range}" is not a version range` }];
  const versions = releases.map(({ version }) => version);
  const best = semver.maxSatisfying(versions, range);
  const release = releases.find(({ version }) => version === best);
  return release ? [200, release] : [404, { error: `No release matches ${range}` }];
}

/** The status and the body for a request's URL. */
export function route(url) {
  const [path, query] = url.split('?');
  if (path === '/releases') return [200, releases];
  if (path === '/releases/latest') return latest(new URLSearchParams(query).get('range') ?? '*');
  return [404, { error: 'Not found' }];
}

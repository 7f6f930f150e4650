import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

const ownClaim = (location: string): string => join(`${location}.writers`, String(process.pid));

/** Gives up this process's claim to the cache at `location`. */
export const release = (location: string): void => rmSync(ownClaim(location), { force: true });

/**
 * Claims the cache at `location` for this process, or gives the claim that stands in the way. Each
 * process signs before it looks, so of two that start together at most one goes on.
 */
export function claim(location: string): string | undefined {
  const own = ownClaim(location);
  const folder = join(own, '..');
  mkdirSync(folder, { recursive: true });
  writeFileSync(own, '');
  for (const name of readdirSync(folder)) {
    const other = join(folder, name);
    if (other === own || !/^[1-9]\d*$/.test(name)) continue;
    if (isRunning(Number(name))) {
      release(location);
      return other;
    }
    rmSync(other, { force: true });
  }
  return undefined;
}

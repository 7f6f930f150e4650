import type { Middleware } from '@neutrino-kit/core';
import { react as preset, type ReactOptions } from './react';

export type { ReactOptions } from './react';

/** Builds a React application: all that `web()` does, with JSX and Fast Refresh. */
export default function react(options?: ReactOptions): Middleware {
  return preset(options);
}

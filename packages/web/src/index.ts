import type { Middleware } from '@neutrino-kit/core';
import type { WebOptions } from './options';
import { web as preset } from './web';

export { webSchema, type WebOptions } from './options';

/** Builds a web application: scripts, styles, images, fonts and a page for each main. */
export default function web(options?: WebOptions): Middleware {
  return preset(options);
}

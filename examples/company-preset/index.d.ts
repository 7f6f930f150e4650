import type { Middleware } from '@neutrino-kit/core';

declare namespace acme {
  interface Options {
    /** The product's name, for the titles of its pages. */
    product: string;
    /** The KiB that a page may load before the build fails. @default 300 */
    budget?: number;
    /** More variables that code may read from `process.env`. @default ['ACME_API'] */
    env?: string[];
  }
}

/** Builds a React app the Acme way. */
declare function acme(options: acme.Options): Middleware;

export = acme;

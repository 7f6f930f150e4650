// Compiled in a consumer's folder. The expected errors show that the types have not become `any`.
import Config from '@neutrino-kit/chain';
import neutrino, { type Middleware } from '@neutrino-kit/core';
import eslint from '@neutrino-kit/eslint';
import jest from '@neutrino-kit/jest';
import react, { type ReactOptions } from '@neutrino-kit/react';
import typescript from '@neutrino-kit/typescript';
import type { Configuration } from 'webpack';

const options: ReactOptions = { html: { title: 'Shop' } };
const own: Middleware = ({ config }) => {
  config.devtool('source-map').devServer.port(3000);
  // @ts-expect-error There is no such mode.
  config.mode('fast');
};

export const built: Configuration = neutrino({
  use: [react(options), jest(), typescript(), eslint(), own],
}).webpack();
export const chained: Configuration = new Config().entry('index').add('./src').end().toConfig();

// @ts-expect-error A path is a string.
react({ publicPath: 1 });

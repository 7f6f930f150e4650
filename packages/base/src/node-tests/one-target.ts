import { ConfigurationError, type Handler } from '@neutrino-kit/core';

/** The `combine` of an adapter whose tool runs one configuration at a time. */
export const oneTarget =
  (tool: string, adapter: string): Handler['combine'] =>
  (results) => {
    if (results.length === 1) return results[0].result;
    const names = results.map(({ neutrino }) => neutrino.name);
    throw new ConfigurationError(
      `${tool} tests one target a run, but ${names.join(' and ')} use ${adapter}(). Give each a config file that calls neutrino(undefined, { target: '${names[0]}' }).${adapter}().`,
    );
  };

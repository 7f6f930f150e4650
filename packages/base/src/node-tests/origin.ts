import type { Settings } from '../runtime/test-settings';

/** Where settings came from. */
export interface Origin {
  file: string | undefined;
  caller: string | undefined;
  mode: string;
  target: string | undefined;
}

const known = new Map<string, Settings>();
const keyOf = ({ file, caller, mode, target }: Origin): string =>
  JSON.stringify([file ?? caller, mode, target]);

/** Keeps settings that JSON cannot hold, for the compiler that runs in this process. */
export const remember = (origin: Origin, settings: Settings): void =>
  void known.set(keyOf(origin), settings);

/** The settings that this process has made from that origin. */
export const recall = (origin: Origin): Settings | undefined => known.get(keyOf(origin));

import { ConfigurationError } from '../errors';
import type { PresetInfo } from '../middleware';
import type { Frame } from './runner';

const TWO_TARGETS = `Declare two targets instead:

  module.exports = [
    { name: 'client', options: { mains: { index: 'client' } }, use: [react()] },
    { name: 'server', options: { mains: { index: 'server' } }, use: [node()] },
  ];`;

const within = (frame: Frame | undefined, outer: Frame): boolean =>
  frame !== undefined && (frame === outer || within(frame.parent, outer));

const label = ({ name, owner }: Frame): string =>
  owner === name ? name : `${name} (inside ${owner})`;

/** The presets that one config has used. */
export class UsedPresets {
  readonly #used: { info: PresetInfo; frame: Frame }[] = [];

  has(name: string): boolean {
    return this.#used.some(({ info }) => info.name === name);
  }

  /** Throws if the preset was used before, or another of its kind that it is not a part of. */
  add(info: PresetInfo, frame: Frame): void {
    const twin = this.#used.find((used) => used.info.name === info.name);
    if (twin && !info.repeatable) {
      throw new ConfigurationError(
        `${info.name} is used twice: as ${label(twin.frame)} at ${twin.frame.place}, and as ` +
          `${label(frame)} at ${frame.place}. Keep one, and give it the options of both.`,
      );
    }
    const rival = this.#used.find(
      (used) => info.kind && used.info.kind === info.kind && !within(frame, used.frame),
    );
    if (rival) {
      throw new ConfigurationError(
        `${label(rival.frame)} and ${label(frame)} are both ${info.kind} presets, and one config can ` +
          `have only one. ${info.kind === 'build' ? TWO_TARGETS : 'Remove one of them.'}`,
      );
    }
    this.#used.push({ info, frame });
  }
}

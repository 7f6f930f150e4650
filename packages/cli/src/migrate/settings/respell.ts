import type { Node } from '@babel/types';
import {
  applyRow,
  noticeOf,
  respell,
  type Finding,
  type Place,
  type Settings,
} from '@neutrino-kit/base';
import type { Edit, Offer, Path, Source } from '../code/source';
import { isOpaque, Literals, Unknowable } from './literal';

/** The settings after a finding; `undefined` where the source alone does not tell. */
function attempt(finding: Finding): Settings | undefined {
  const { row, key, settings } = finding;
  if (row.refused || row.effect || (row.change && isOpaque(settings[key]))) return undefined;
  const after = applyRow(finding);
  // Such a row found nothing to attach the value to, but the rest of the config may supply it.
  const isLost =
    row.change &&
    settings[key] !== false &&
    Object.keys(after).every((name) => name !== key && after[name] === settings[name]);
  return isLost ? undefined : after;
}

function unlessUnknowable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    // A value of the wrong type is for the build to report.
    if (error instanceof Unknowable || error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Applies the table of older settings to literals in a file. */
export class Respeller {
  readonly literals: Literals;
  readonly #source: Source;
  readonly #offer: Offer;

  constructor(source: Source, offer: Offer) {
    this.literals = new Literals(source);
    this.#source = source;
    this.#offer = offer;
  }

  /** An object literal of settings. `old` says that the current tool never read it. */
  object(place: Place, path: Path | undefined, old = false): void {
    if (!path?.isObjectExpression()) return;
    const before = this.literals.readProperties(path.node);
    this.each(place, before, (after) => this.literals.edits(path.node, before, after), old);
  }

  /** One setting, whose value can change where it stands, and whose key cannot. */
  value(place: Place, key: string, node: Node | null | undefined): void {
    if (!node) return;
    const before = this.literals.read(node);
    this.each(place, { [key]: before }, (after) =>
      Object.keys(after).join() === key ? this.literals.edits(node, before, after[key]) : undefined,
    );
  }

  /** Offers the edits for each finding by itself. */
  each(
    place: Place,
    before: Settings,
    write: (after: Settings) => Edit[] | undefined,
    old = false,
  ): void {
    const circumstances = { root: this.#source.plan.root, old };
    const walk = (visit: (finding: Finding) => Settings): Settings | undefined =>
      unlessUnknowable(() => respell(place, before, circumstances, visit));
    const findings: Finding[] = [];
    walk((finding) => (findings.push(finding), finding.settings));

    for (const finding of findings) {
      const result = unlessUnknowable(() => attempt(finding));
      const after =
        result &&
        walk(({ row, key, settings }) =>
          row === finding.row && key === finding.key && settings === finding.settings
            ? result
            : settings,
        );
      this.#offer(after && unlessUnknowable(() => write(after)), noticeOf(finding));
    }
  }
}

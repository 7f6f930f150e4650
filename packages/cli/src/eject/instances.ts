import { isDeepStrictEqual } from 'node:util';
import type { Place } from '../tree/describe';
import { call, render, type Tree } from '../tree/tree';
import { gap, gapIn } from './marks';

type Maker = new (...args: unknown[]) => object;

/** An instance's fields, with each function as its source. */
const outline = (instance: object): unknown[] =>
  Object.entries(instance).map(([key, value]) => [
    key,
    typeof value === 'function' ? String(value) : value,
  ]);

/** Arguments from which the class makes an equal instance: none, one of its fields, or all of them. */
function argumentsOf(instance: object, Class: Maker): unknown[] | undefined {
  const fields = Object.values(instance).filter((field) => typeof field !== 'function');
  const guesses = [[], ...fields.map((field) => [field]), [{ ...instance }], fields];
  return guesses.find((args) => {
    try {
      const made = new Class(...args);
      // A constructor makes its functions anew. They may hide an argument, so none may be missing.
      const isComplete = args.length >= Math.max(Class.length, 1);
      return (
        isDeepStrictEqual(made, instance) ||
        (isComplete && isDeepStrictEqual(outline(made), outline(instance)))
      );
    } catch {
      return false;
    }
  });
}

/** An instance that the chain was handed ready-made, such as `use(new Plugin(options))`. */
export function describeInstance(instance: object, place: Place): Tree {
  if (instance instanceof URL) return call('new URL', place.describe(instance.href));
  // Bytes in a config are most often a private key.
  if (Buffer.isBuffer(instance)) return gap(place.keys, 'it is a Buffer, which may hold a secret');

  const Class = instance.constructor as Maker;
  const source = Function.prototype.toString.call(Class);
  // Private fields cannot be compared, and a class of Node or of the kit is not a plugin.
  const isComparable = 'apply' in instance && !/\bthis\.#|\[native code\]/.test(source);
  const args = isComparable ? argumentsOf(instance, Class) : undefined;
  const maker = args && render(place.describe(Class));
  if (args && maker && !gapIn(maker))
    return call(`new (${maker})`, ...args.map((arg, index) => place.describe(arg, String(index))));
  const fix = 'apply' in instance ? `; write use(${Class.name}, [options]) to have it ejected` : '';
  return gap(place.keys, `it is a ready-made ${Class.name}, whose arguments are not known${fix}`);
}

import { OLDER_SETTINGS } from '@neutrino-kit/base';
import { rewrite } from '../code/source';
import { keyOf, methodCall, moduleOf } from '../code/syntax';
import type { Plan } from '../plan';
import { dropBabelPlugins } from './babel';
import { respellChainCall, respellPlugin } from './chain';
import { respellLoaderCall, respellLoaderObject, type WillHave } from './loaders';
import { respellPreset } from './presets';
import { Respeller } from './respell';

/** Respells the older tools' settings in a config, a middleware or a tool's stub. */
export function respellSettings(
  plan: Plan,
  file: string,
  { willHave, presets }: { willHave: WillHave; presets: ReadonlySet<string> },
): void {
  const usesReact = presets.has('react') || presets.has('react/components');
  rewrite(plan, file, (source, offer) => {
    const respeller = new Respeller(source, offer);
    const context = { respeller, source, willHave };
    let altersResult = false;
    source.visit({
      CallExpression(call) {
        respellPreset(respeller, call);
        respellChainCall(respeller, source, call);
        respellLoaderCall(context, call);
        respellPlugin(respeller, source, call);
        const { target, method } = methodCall(call) ?? {};
        const isAdapter =
          method === 'webpack' &&
          target?.isCallExpression() &&
          moduleOf(target.get('callee')) === '@neutrino-kit/core';
        altersResult ||=
          Boolean(isAdapter) && !/^(Assignment|Array|ExportDefault)/.test(call.parent.type);
      },
      NewExpression: (path) => respellPlugin(respeller, source, path),
      ObjectExpression: (path) => respellLoaderObject(context, path),
      ArrayExpression: (path) => dropBabelPlugins(source, offer, path, usesReact),
    });
    if (!altersResult) return;

    const { webpack } = OLDER_SETTINGS;
    source.visit({
      ObjectExpression: (path) => respeller.object(webpack, path),
      AssignmentExpression({ node: { left, right } }) {
        const key = keyOf(left);
        const outer = keyOf(left.type === 'MemberExpression' ? left.object : undefined) ?? '';
        const place = Object.hasOwn(webpack.within ?? {}, outer)
          ? webpack.within?.[outer]
          : webpack;
        if (key) respeller.value(place as typeof webpack, key, right);
      },
    });
    if (plan.old) {
      offer(
        undefined,
        "It changes the result of .webpack(), where nothing is translated. Check the change against webpack 5, or move it into the config's middleware.",
      );
    }
  });
}
